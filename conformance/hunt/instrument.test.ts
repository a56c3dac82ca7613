import { expect, test } from 'vitest';
import { DOUBLES } from '../../properties/hunt/precision/arithmetic.js';
import { extendedPrecision } from '../../properties/hunt/precision/extended.js';
import { Runtime, unwrapped } from '../../properties/hunt/precision/runtime.js';
import { instrument, RUNTIME } from './instrument.js';

const extended = extendedPrecision();
const wrapped = (body) => `// own\nfunction main() { ${body} }`;
const native = (body) => new Function(`${wrapped(body)}; return main()`)();
const run = (body, arithmetic) =>
  unwrapped(
    new Function(RUNTIME, `${instrument(wrapped(body), () => 'own')}; return main()`)(
      new Runtime(arithmetic, () => undefined),
    ),
  );

test.each([
  'const a = [1, 2]; let i = 0; a[i++] += 5; return `${a} ${i}`',
  'class A { #x = 1 / 4; f() { this.#x *= 3; return this.#x; } } return new A().f()',
  'const { x = 1 / 8, Math: m = 2 } = {}; return JSON.stringify({ x, m, y: 1 / 10 })',
  'return typeof missing + typeof (1 / 3) + typeof null + (1 / 3).toFixed(2) + 1 / 10',
  'return String(2n ** 70n - 1n) + (true + 1) + ("a" < "b") + (null == undefined)',
  'return [0 / 0, 1 / 0, -1 / 0, Math.sqrt(-1), Math.max(), Math.max(1, NaN), (-8) ** 0.5, 1e308 * 10, 2 ** -2000].join()',
  'return [-7.5 % 2, 7 % -2, Math.round(-2.5), Math.ceil(1 / 3), Math.floor(-1 / 3), Math.atan2(0, -1) > 3].join()',
  'const a = new Float64Array(4); a.subarray(1, 3).fill(2); a.set([7], 3); return a.sort().join() + (a instanceof Float64Array)',
  'const a = [1 / 3, 1 / 7]; return [a.indexOf(Math.min(...a)), [0.5].includes(1 / 2), Number.isFinite(a[0])].join()',
])('rewriting keeps the meaning of: %s', (body) => {
  expect(run(body, DOUBLES)).toBe(native(body));
  expect(run(body, extended)).toBe(native(body));
});

test.each([
  '0.1 + 0.2 - 0.3',
  'Math.SQRT2 ** 2 - 2',
  'Math.sin(Math.PI)',
  'Math.exp(Math.log(1 / 7)) * 7 - 1',
  '4 * Math.atan(1 / 5) - Math.atan2(1, 239) - Math.PI / 4',
  'Math.acos(-0.5) - 4 * Math.asin(0.5)',
  'Math.tan(Math.PI / 3) - Math.hypot(1, Math.SQRT2)',
  'Math.cbrt(-2) ** 3 + Math.log2(4) + Math.log10(1000) - 3',
  'Math.cosh(0.3) ** 2 - Math.sinh(0.3) ** 2 - Math.pow(3, -2) * 9',
])('%s is exactly zero in extended precision', (formula) => {
  expect(run(`return Math.abs(${formula})`, extended)).toBe(0);
});

test('extended precision keeps a difference of 1e-40, also through a typed array', () => {
  expect(
    run('const a = Float64Array.from([1 / 3]); a[0] += 1e-40; return (a[0] - 1 / 3) * 1e40', extended),
  ).toBeCloseTo(1, 12);
  expect(run('return 1 + 1e-40 > 1 && Math.floor(1 - 1e-40) === 0', extended)).toBe(true);
});
