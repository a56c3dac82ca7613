import * as fc from 'fast-check';
import { real, reals } from '../../generators/real.js';
import { dot, maxDifference } from '../../src/arrays.js';
import type { MatrixPolynomial } from '../../src/banks/polyphase.js';
import { twoBandBank } from '../../src/banks/two-band.js';
import { circulantUnitary } from '../../src/charina/abcd.js';
import { constructCharina } from '../../src/charina/construct.js';
import { charinaExample, fourTapFamily } from '../../src/charina/examples.js';
import { roundings } from '../../src/charina/identities.js';
import { masksOf } from '../../src/charina/masks.js';
import { sixTapMap } from '../../src/charina/six-taps.js';
import { distance, multiply } from '../../src/linalg/arithmetic.js';
import { fromRows } from '../../src/linalg/matrix.js';
import { regularFilter } from '../../src/steffen/regular.js';
import type { Residual } from '../../src/verdict/residual.js';
import { theorem } from '../property.js';
import { charina } from '../sources.js';

export const familyMembers = () => fc.record({ b: real({ min: 0, max: 1 }), sign: fc.constantFrom(-1, 1) });

/** The real masks p and q of a scalar map with two bands. */
export const scalarMasks = (map: MatrixPolynomial): number[][] =>
  masksOf(map, 1).map((mask) => mask.map(({ re }) => re[0]));

/** The masks are this scaling filter and its alternating flip (4), up to the sign of q. */
export function hasFilter(map: MatrixPolynomial, lowPass: readonly number[]): Residual[] {
  const actual = scalarMasks(map);
  return twoBandBank(lowPass).analysis.map((taps, i) => {
    const sign = i === 0 || dot(taps, actual[i]) > 0 ? 1 : -1;
    const expected = taps.map((tap) => sign * tap * Math.SQRT1_2);
    const value = maxDifference(actual[i], expected);
    return { name: `the mask ${'pq'[i]}`, value, size: roundings(map), expected, actual: actual[i] };
  });
}

export const daubechies = (order: number): number[] => regularFilter({ bands: 2, order });

/** The k-th sum rule of p and the k-th moment of q, on the support scaled to [0, 1]. */
export function scalarRules(map: MatrixPolynomial, k: number): Residual[] {
  const [p, q] = scalarMasks(map);
  const powers = p.map((_, n) => (n / (p.length - 1)) ** k);
  const alternating = powers.map((power, n) => (n % 2 === 0 ? power : -power));
  return [
    { name: `the sum rule of degree ${k}`, value: dot(alternating, p), size: roundings(map) },
    { name: `the moment of degree ${k}`, value: dot(powers, q), size: roundings(map) },
  ];
}

export const scalarProjections = theorem({
  id: 'charina.scalar-projections',
  source: charina('(24)'),
  statement:
    'Every real scalar wavelet of degree 1 has B = B_+ or B_- for some b from 0 to 1, where B = F_1 U, unless B is 0 or I.',
  generator: real({ min: 0, max: Math.PI }),
  subject: { constructCharina },
  async measure(angle, { constructCharina }) {
    const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
    const map = await constructCharina({ bands: 2, multiplicity: 1, projections: [[[cosine, sine]]] });
    // sqrt(b - b^2) with 1 - b taken as sin^2, which does not cancel.
    const corner = Math.sign(cosine) * Math.sqrt(cosine ** 2 * sine ** 2);
    const printed = fromRows([
      [cosine ** 2, corner],
      [corner, 1 - cosine ** 2],
    ]);
    const value = distance(multiply(map[1], circulantUnitary(map)), printed);
    return { name: 'F_1 U - B', value, size: roundings(map) };
  },
});

export const haar = theorem({
  id: 'charina.haar',
  source: charina('section 4.1.1'),
  statement: 'B = I and b = 1 both give the Haar wavelet, delayed by two taps and by one.',
  examples: [
    {
      span: [
        [1, 0],
        [0, 1],
      ],
      delay: 2,
    },
    { span: charinaExample('haar').projections[0], delay: 1 },
  ],
  subject: { constructCharina },
  async measure({ span, delay }, { constructCharina }) {
    const map = await constructCharina({ bands: 2, multiplicity: 1, projections: [span] });
    const [p, q] = scalarMasks(map);
    const box = [0, 1, 2, 3].map((n) => (n === delay || n === delay + 1 ? 0.5 : 0));
    const steps = box.map((tap, n) => (n % 2 === 0 ? tap : -tap));
    return [
      { name: 'the mask p', value: maxDifference(p, box), size: roundings(map) },
      { name: 'the mask q', value: maxDifference(q, steps), size: roundings(map) },
    ];
  },
});

export const d4 = theorem({
  id: 'charina.d4',
  source: charina('(25)'),
  statement:
    'In the family (24) the second sum rule and moment are both 2b - 3/2, so only b = 3/4 has them. It is D4, reversed for B_+.',
  generator: familyMembers(),
  examples: [
    { b: 3 / 4, sign: -1 },
    { b: 3 / 4, sign: 1 },
  ],
  subject: { constructCharina },
  async measure({ b, sign }, { constructCharina }) {
    const map = await constructCharina(fourTapFamily(b, sign));
    // The rules are taken on [0, 1] here and on [0, 3] in the paper.
    const rules = scalarRules(map, 1).map((rule) => ({ ...rule, value: rule.value - (2 * b - 3 / 2) / 3 }));
    if (b !== 3 / 4) return rules;
    return [...rules, ...hasFilter(map, sign < 0 ? daubechies(2) : daubechies(2).toReversed())];
  },
});

export const sixTapRules = theorem({
  id: 'charina.six-tap-rules',
  source: charina('section 4.2'),
  statement: 'The F_1 and F_2 of section 4.2 give three sum rules and three vanishing moments for any F_0.',
  generator: reals(4),
  subject: { sixTapMap },
  async measure([p0, p1, q0, q1], { sixTapMap }) {
    const map = await sixTapMap(p0, p1, q0, q1);
    // The taps are sums of up to six times the parameters.
    return [0, 1, 2].flatMap((k) => scalarRules(map, k)).map((rule) => ({ ...rule, conditioning: 6 }));
  },
});

export const d6 = theorem({
  id: 'charina.d6',
  source: charina('section 5'),
  statement: 'Two factors B_- with b = 5/4 - sqrt(10)/8 and b = sqrt(10)/8 multiply to D6.',
  examples: [charinaExample('d6')],
  subject: { constructCharina },
  measure: async (parameters, { constructCharina }) =>
    hasFilter(await constructCharina(parameters), daubechies(3)),
});
