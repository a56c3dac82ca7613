import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { multiwaveletBanks, unitaryFilters } from '../../generators/families.js';
import { prove } from '../../properties/hunt/proof/prove.js';
import { packageFile } from '../../readers/package-files.js';
import { conjectureFile } from '../../testing/conjectures.js';
import { readSource } from './bundle.js';
import { proveErrata } from './errata.js';
import { FALSE, TRUE_OR_UNKNOWN } from './fixtures/traps.js';
import { rebuildExactly } from './rebuild-exactly.js';

const rebuilt = (path) => readSource(path).then(rebuildExactly);
let traps, inputs;
beforeAll(async () => {
  traps = await rebuilt('conformance/hunt/fixtures/traps.ts');
  inputs = await rebuilt('conformance/hunt/fixtures/inputs.ts');
});

const attempt = (provable, input, drawn = []) =>
  prove(provable, input, { drawn: new Set(drawn), below: 0 }, () => {});

test.for(Object.entries(TRUE_OR_UNKNOWN))('nothing is proved through %s', async ([name, [, step]]) => {
  expect(await attempt(traps, { name, x: 0.1 })).toEqual({ obstacle: expect.stringContaining(step) });
});

test.for(Object.entries(FALSE))('the margin of %s is enclosed', async ([name, [, margin]]) => {
  const { proof, obstacle } = await attempt(traps, { name, x: 0.1 });
  expect(obstacle).toBeUndefined();
  const [low, high] = proof.enclosure;
  expect([low <= margin, margin <= high, (high - low) / -margin < 1e-10]).toEqual([true, true, true]);
});

test('the natives are as they were after a proof', async () => {
  const before = [Array.prototype.indexOf, Boolean, Set.prototype.add];
  await attempt(traps, { name: 'a set', x: 0.1 });
  expect([Array.prototype.indexOf, Boolean, Set.prototype.add]).toEqual(before);
});

describe('an input', () => {
  const on = (name, ...rest) => attempt((runtime) => inputs(runtime)[name], ...rest);
  const [taps] = fc.sample(unitaryFilters({ taps: 8, order: 2 }), { seed: 1, numRuns: 1, unbiased: true });
  const point = [Math.SQRT1_2, Math.sqrt(0.5) + 2e-16];

  test('of a family stands for an exact member, whose energy is 1', async () => {
    expect((await on('first', taps)).proof.distance).toBeLessThan(1e-14);
    expect((await on('energy', taps)).obstacle).toMatch(/enclosure of `margin` is from -\S+e-1\d\d to 0/);
    expect((await on('given', taps)).obstacle).toMatch(/fails the precondition/);
  });

  test('that is a copy of a member, or a changed one, stands for nothing', async () => {
    expect((await on('energy', [...taps])).obstacle).toMatch(/may have been rounded/);
    const [changed] = fc.sample(
      unitaryFilters({ taps: 8 }).map((own) => own.reverse()),
      { seed: 1, numRuns: 1, unbiased: true },
    );
    expect((await on('energy', changed)).obstacle).toMatch(/may have been rounded/);
  });

  test('has no enclosure of the wavelets that complete a multiwavelet', async () => {
    const [bank] = fc.sample(multiwaveletBanks({ taps: 2 }), { seed: 1, numRuns: 1, unbiased: true });
    expect((await on('wavelet', bank)).obstacle).toMatch(/wavelets that complete/);
  });

  test('is moved onto independent constraints, if its numbers were drawn', async () => {
    expect((await on('circle', point, point)).proof.enclosure).toEqual([-0.707106781187, -0.707106781186]);
    expect((await on('circle', point)).obstacle).toMatch(/may have been rounded/);
    for (const name of ['twice', 'missed'])
      expect((await on(name, point, point)).obstacle).toMatch(/dependent or singular/);
  });
});

test('another package has no enclosure', async () => {
  const file = conjectureFile(
    `import { isDeepStrictEqual } from 'node:util'; export default { holds: (x) => isDeepStrictEqual(x / 3, 1) };`,
  );
  await expect(rebuilt(file)).rejects.toThrow('`node:util` has no enclosure');
});

test('an erratum whose printed statement is true is not proved', async () => {
  const proofs =
    await proveErrata(`import { erratum } from ${JSON.stringify(packageFile('dist/properties/erratum.js'))};
    const claiming = (id, square) => erratum({
      id, corrected: { subject: {} },
      printed: { counterexample: 2, measure: (x) => ({ name: 'the gap', value: 1e12 * (Math.sqrt(x) ** 2 - square) }) },
    });
    export default [claiming('true', 2), claiming('false', 2.5)];`);
  expect(Object.fromEntries(proofs)).toEqual({
    true: { obstacle: 'no residual is certainly above rounding' },
    false: { proof: { name: 'the gap', atLeast: 4.99e11 } },
  });
});
