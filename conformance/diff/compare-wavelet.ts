// Each operation on one wavelet becomes a law, so that its cases are drawn, sorted by mode and shrunk as any law's are.
import { runCheck } from '../../properties/engine/run.js';
import { UnsupportedCase } from '../../properties/engine/signals.js';
import { arrayOf } from '../../properties/laws/calls/call.js';
import { type Direction, DIRECTIONS, offers } from '../../properties/laws/calls/declared.js';
import { octaves } from '../../properties/laws/cases/classes.js';
import type { TransformLaw } from '../../properties/laws/law.js';
import { BOUNDARIES } from '../../src/transforms/boundaries.js';
import { noCoverage } from '../suite/coverage.js';
import { type LawOptions, runLaw } from '../suite/run-law.js';
import { compareTables } from './compare-tables.js';
import { compareCalls } from './compare-transforms.js';
import { Comparison, type Requirement } from './comparison.js';
import type { DiffResult } from './documents.js';
import { counterpart, type Pair, pairsOf } from './pairs.js';
import { type Both, mapBoth, type Side } from './sides.js';

export interface WaveletOptions extends LawOptions {
  requirement: Requirement;
}

const LONGER = octaves(7, 12);

function idOf({ name, transforms }: Pair, direction: Direction): string {
  const released = transforms.find((transform) => transform.name === name)?.released;
  if (released && direction !== 'gradient') return `diff.${released[direction]}`;
  return `diff.${name}${direction === 'forward' ? '' : `.${direction}`}`;
}

function lawOf(comparison: Comparison, pair: Pair, direction: Direction): TransformLaw {
  const { joint, transforms } = pair;
  const [, other] = comparison.sides;
  const isPlain = pair.name === 'dwt';
  return {
    id: idOf(pair, direction),
    statement: 'Both sides give the same.',
    direction,
    shortest: isPlain ? 1 : 2,
    takes: () => true,
    classes: ({ size }, { strength }) => ({
      size: [...(isPlain ? [[1, 1] as const] : []), ...size, ...(strength > 1 ? LONGER : [])],
      precision: joint.precisions,
      layout: [undefined, ...joint.layouts],
    }),
    each: isPlain ? ['mode', 'size', 'form', 'signal'] : ['dimensions', 'depth'],
    pairs: true,
    async measure(trial) {
      const { input, call } = trial;
      if (input.signal.length === 1 && BOUNDARIES[call.mode].needsTwo)
        throw new UnsupportedCase('one sample has no mirror image');
      const precision = counterpart(call.precision, transforms);
      const second = await other.connection.trial({
        ...input,
        wavelet: other.wavelet,
        transform: transforms[1].name,
        precision,
        after: undefined,
      });
      // Both get numbers that either can carry.
      const carried = ({ data }: typeof trial.array) => [...data.subarray(0, input.signal.length)];
      const array = joint.integers ? arrayOf({ ...call, transform: joint }, carried(trial.array)) : undefined;
      const trials = mapBoth([trial, second], (one) => one.with({ array }));
      return compareCalls(direction, trials, comparison);
    },
  };
}

/** One result for each operation that both sides have. */
export async function* compareWavelet(
  sides: Both<Side>,
  options: WaveletOptions,
): AsyncGenerator<DiffResult> {
  const { requirement, thorough } = options;
  const [{ wavelet, profile, connection, library }] = sides;
  if (
    sides.every(
      (side) => typeof side.wavelet === 'string' && offers(side.library.hello, 'filters', side.wavelet),
    )
  ) {
    const comparison = new Comparison(sides, requirement);
    const result = await runCheck(
      { examples: [{ wavelet }], measure: () => compareTables(comparison) },
      { ...options, property: 'diff.filters' },
    );
    yield comparison.conclude(result.outcome === 'fail' ? { cause: 'the tables differ', ...result } : result);
  }
  for (const pair of pairsOf(mapBoth(sides, (side) => side.profile.transforms))) {
    for (const direction of DIRECTIONS.filter((one) => pair.joint.domains[one].size > 0)) {
      const comparison = new Comparison(sides, requirement);
      const wavelets = [{ ...profile, transforms: [pair.joint] }];
      const setting = {
        wavelets,
        large: false,
        strength: thorough ? (2 as const) : (0 as const),
        effort: 1,
        packed: library.hello.packed,
      };
      const context = { connection, options, reported: new Set<string>(), coverage: noCoverage() };
      const { result, stopped, breakdown } = await runLaw(
        lawOf(comparison, pair, direction),
        setting,
        context,
      );
      yield comparison.conclude(result);
      if (stopped) throw stopped;
      // A wavelet that hangs is asked no more, so that the others still get their turn.
      if (breakdown?.cost === Infinity) return;
    }
  }
}
