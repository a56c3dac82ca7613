// What the name of an array says about its place in a bank.
import type { Side } from '../../src/diagnosis/table.js';

export interface Role {
  /** The rest of the name, which the filters of one bank share. */
  stem: string;
  band?: 'low' | 'high';
  side?: Side;
}

const BANDS = {
  low: /^(lo|low|lowpass|lp|lpf|scaling|tiefpass)$/,
  high: /^(hi|high|highpass|hp|hpf|hochpass)$/,
};
const SIDES = {
  analysis: /^(dec|decomp|decomposition|analysis|ana|forward|fwd)$/,
  synthesis: /^(rec|recon|reconstruction|synthesis|syn|synth|inverse|inv)$/,
};
const FILLER = /^(pass|filter|filters|coeffs?|coefficients|taps)$/;

/** Reads `dec_lo`, `Hi_R`, `LoD`, `db4.analysisLowPass` and the like. */
export function roleOf(name = ''): Role {
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/\b(lo|hi)([dr])\b/, '$1 $2')
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);
  const role: Omit<Role, 'stem'> = {};
  const rest = words.filter((word, k) => {
    const band = (['low', 'high'] as const).find((key) => BANDS[key].test(word));
    // MATLAB's D and R count only after Lo or Hi.
    const letter =
      /^(lo|hi)$/.test(words[k - 1] ?? '') && /^[dr]$/.test(word)
        ? word === 'd'
          ? 'analysis'
          : 'synthesis'
        : undefined;
    const side = (['analysis', 'synthesis'] as const).find((key) => SIDES[key].test(word)) ?? letter;
    Object.assign(role, band && { band }, side && { side });
    return !band && !side && !FILLER.test(word);
  });
  return { stem: rest.join(' '), ...role };
}
