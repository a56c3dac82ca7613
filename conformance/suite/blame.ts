// One cause is one finding. A failure takes the cause of a plainer case that fails too.
import { runCase } from '../../properties/engine/run-case.js';
import { agreement, bothWays, causeOf } from '../../properties/laws/agreement.js';
import { noise } from '../../properties/laws/calls/arrays.js';
import { baseOf } from '../../properties/laws/calls/declared.js';
import { type Case, caseOf } from '../../properties/laws/cases/case.js';
import type { Connection } from '../../properties/laws/connection.js';
import { schemesOf } from '../../properties/laws/conventions/conventions.js';
import { type Trial, unmeasured } from '../../properties/laws/law.js';
import type { Result } from '../../src/documents.js';
import { bandLength } from '../../src/transforms/scheme.js';
import type { Standard } from '../../src/verdict/judge.js';

/** One level of the base transform, at each length that the case passes through; and the case in its plainest form. */
function plainerCases({ call, input, profile, model }: Trial): Case[] {
  const { transform, mode, levels, axes, shape } = call;
  const base = baseOf(profile.transforms, transform, mode);
  const plain = { ...call, precision: transform.precisions[0], layout: undefined };
  const [scheme] = model ? schemesOf(model.conventions, mode) : [];
  const lengths = new Set<number>();
  for (
    let depth = 0, sides = axes.map((axis) => shape[axis]);
    depth < levels && base !== transform && base.released?.rank === 1;
    depth++
  ) {
    sides.forEach((side) => lengths.add(side));
    sides = sides.map((side) => (scheme ? bandLength(scheme, 0, side) : Math.ceil(side / profile.dilation)));
  }
  const lines = [...lengths]
    .filter((length) => length > 1)
    .flatMap((length) => {
      const line = {
        ...plain,
        transform: base,
        precision: base.precisions[0],
        levels: 1,
        shape: [length],
        axes: [0],
        fineFirst: undefined,
      };
      return [input.signal, noise(length)].map((signal) => caseOf(line, { signal }));
    });
  const differs = plain.precision !== call.precision || call.layout;
  return [
    ...lines,
    ...(differs ? [input, { signal: noise(input.signal.length) }].map((like) => caseOf(plain, like)) : []),
  ];
}

export interface Beneath {
  cause: string;
  /** It is the case itself whose bands or round trip are wrong. */
  same: boolean;
}

export async function causeBeneath(
  connection: Connection,
  input: Case,
  failure: Result,
  standard: Standard,
): Promise<Beneath | undefined> {
  const trial = await connection.trial(input);
  const { signal, factor = 1 } = input;
  const threw = failure.worst === undefined;
  const measure = async (one: Case) => {
    const other = await connection.trial(one);
    if (threw || failure.cause === causeOf(trial, 'inverse')) return bothWays(other);
    const residuals = await agreement(other, await other.forward());
    return residuals.length > 0 ? residuals : Promise.reject(unmeasured());
  };
  const scaled = Array.isArray(signal)
    ? signal.map((value) => factor * value)
    : { ...signal, scale: factor * (signal.scale ?? 1) };
  const own = [input, ...(factor === 1 ? [] : [{ ...input, signal: scaled, factor: undefined }])];
  for (const candidate of [...plainerCases(trial), ...own]) {
    const outcome = await runCase({ measure }, candidate, standard);
    if (outcome.verdict === 'stopped') return undefined;
    const cause =
      'error' in outcome ? threw && (outcome.error as { label?: string }).label : outcome.residual.cause;
    if (outcome.verdict === 'fail' && cause) return { cause, same: own.includes(candidate) };
  }
  return undefined;
}
