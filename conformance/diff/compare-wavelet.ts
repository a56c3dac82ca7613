// Each operation on one wavelet becomes a law, so that its cases are drawn, sorted by mode and shrunk as any law's are.
import { runCheck } from '../../properties/engine/run.js';
import { UnsupportedCase } from '../../properties/engine/signals.js';
import type { Case } from '../../properties/laws/case.js';
import { settingOf } from '../../properties/laws/cases.js';
import { domainOf } from '../../properties/laws/declared.js';
import {
  fewLengths,
  leadingModes,
  noise,
  noiseCases,
  specialCases,
  telltaleLengths,
} from '../../properties/laws/examples.js';
import type { Law, Setting } from '../../properties/laws/law.js';
import type { Session } from '../../properties/laws/session.js';
import { type LawOptions, runLaw } from '../suite/run-law.js';
import { jointHello } from './common.js';
import { compareTables } from './compare-tables.js';
import { bridgeOf, compareForward, compareInverse } from './compare-transforms.js';
import { Comparison, type Requirement } from './comparison.js';
import type { DiffResult } from './documents.js';
import type { Both, Side } from './sides.js';
import { type Transform, TRANSFORMS } from './transforms.js';

export interface WaveletOptions extends LawOptions {
  requirement: Requirement;
  /** Try every operation in every mode, and a long signal. Otherwise only one level gets every mode. */
  thorough: boolean;
}

const LONG = 4098;

function examplesOf({ operations, variants }: Transform, setting: Setting, thorough: boolean): Case[] {
  const { wavelet, modes, takesOneSample } = setting;
  const lengths = fewLengths(setting);
  if (operations[0] === 'dwt') {
    return [
      ...noiseCases(setting, modes, [...(takesOneSample ? [1] : []), ...lengths]),
      ...noiseCases(setting, leadingModes(setting), [
        ...telltaleLengths(setting),
        ...(thorough ? [LONG] : []),
      ]),
      ...specialCases(setting, modes[0]),
    ];
  }
  return (thorough ? modes : leadingModes(setting)).flatMap((mode) =>
    variants.flatMap((variant) => {
      const sizes = variant.shape ? [variant.shape[0] * variant.shape[1]] : lengths.slice(thorough ? 0 : -2);
      return sizes.map((length) => ({ wavelet, mode, ...variant, signal: noise(length) }));
    }),
  );
}

function lawOf(comparison: Comparison, transform: Transform, direction: number, thorough: boolean): Law {
  const operation = transform.operations[direction];
  const bridges = new Map<string, ReturnType<typeof bridgeOf>>();
  function bridge(input: Case) {
    const key = `${input.mode} ${input.levels}`;
    const known = bridges.get(key) ?? bridgeOf(comparison.sides, transform, input);
    bridges.set(key, known);
    return known;
  }
  return {
    id: `diff.${operation}`,
    statement: `Both sides give the same ${operation}.`,
    fault: 'the outputs differ',
    operations: [operation],
    shortest: transform.operations[0] === 'dwt' ? 1 : 2,
    examples: (setting) => examplesOf(transform, setting, thorough),
    async measure(input) {
      if (input.signal.length === 1 && input.mode.endsWith('reflect'))
        throw new UnsupportedCase('one sample has no mirror image');
      return (direction === 0 ? compareForward : compareInverse)(input, { comparison, transform, bridge });
    },
  };
}

/** One result for each operation that both sides have. `session` is that of the first. */
export async function* compareWavelet(
  sides: Both<Side>,
  session: Session,
  options: WaveletOptions,
): AsyncGenerator<DiffResult> {
  const { requirement, thorough } = options;
  const [{ wavelet, profile }] = sides;
  const hasTable = ({ library, wavelet }: Side) =>
    typeof wavelet === 'string' && domainOf(library.hello, 'filters', wavelet);
  if (sides.every(hasTable)) {
    const comparison = new Comparison(sides, requirement);
    const check = { examples: [{ wavelet }], measure: () => compareTables(comparison) };
    const result = await runCheck(check, { ...options, property: 'diff.filters' });
    yield comparison.conclude(result.outcome === 'fail' ? { cause: 'the tables differ', ...result } : result);
  }
  for (const transform of TRANSFORMS) {
    for (const [direction, operation] of transform.operations.entries()) {
      const hello = jointHello(sides, operation);
      const comparison = new Comparison(sides, requirement);
      const law = lawOf(comparison, transform, direction, thorough);
      const setting = hello && settingOf(law, hello, profile);
      if (!setting) continue;
      const { result, stopped, breakdown } = await runLaw(law, session, [setting], options);
      yield comparison.conclude(result);
      if (stopped) throw stopped;
      // A wavelet that hangs is asked no more, so that the others still get their turn.
      if (breakdown?.cost === Infinity) return;
    }
  }
}
