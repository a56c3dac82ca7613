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
  high: /^(hi|high|highpass|hipass|hp|hpf|hochpass)$/,
};
const SIDES = {
  analysis: /^(dec|decom|decomp|decompose|decomposition|analysis|ana|forward|fwd)$/,
  synthesis: /^(rec|recon|reconstruct|reconstruction|synthesis|syn|synth|inverse|inv|backward)$/,
};
const FILLER = /^(pass|filt(er)?s?|coef+s?|coefficients|taps)$/;

export const wordsOf = (name = ''): string[] =>
  name
    .replace(/ \(line \d+\)$/, '')
    .replace(/(De)C(om)|(Re)C(on)/, '$1$3c$2$4')
    .replace(/([a-z\d])([A-Z][a-z])|([a-z])([A-Z])/g, '$1$3 $2$4')
    .toLowerCase()
    .replace(/(?<![a-z])([lh]) ?(p|o|i|ow|igh)(?=filt|coef)/, '$1$2 ')
    .replace(/(?<![a-z])(lo|hi|lp|hp)([dr])(?![a-z])/, '$1 $2')
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);

/** Reads `dec_lo`, `Hi_R`, `LoD`, `db4.analysisLowPass` and the like. */
export function roleOf(name = ''): Role {
  const words = wordsOf(name);
  const role: Omit<Role, 'stem'> = {};
  const rest = words.filter((word, k) => {
    const band = (['low', 'high'] as const).find((key) => BANDS[key].test(word));
    // MATLAB's D and R count only after Lo or Hi.
    const letter =
      /^(lo|hi|lp|hp)$/.test(words[k - 1] ?? '') && /^[dr]$/.test(word)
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

/** Words that tell the filters of one bank apart, although books differ on which is which. */
export const SLOT =
  /^([hgf][012]?t?|[hgl][dr]|[dri][hgl]|[ldri]|(lo|hi|lp|hp)[012]|d[lh]pf|dual|primal|tilde|wavelet|phi|psi|approx|detail|smooth|[as]f)$/;

/** A wavelet's own name, as in `db4`, `Symlet 8` or `CDF97`. */
export const namesWavelet = (name = ''): boolean =>
  /(?<![a-z])(db|sym|la|fk) ?\d|daub|symm?let|coif|haar|bior|rbio|cdf ?\d|legall|meyer|dmey|battle|lemarie|beyl|vaid|wavelet|qmf|cqf|q-?shift/.test(
    wordsOf(name).join(' '),
  );

export const namesPair = (name = ''): boolean =>
  /bior|rbio|cdf ?\d|legall|antonini/.test(wordsOf(name).join(' '));

/** Whether it is called what filters are called. */
export const namesFilter = (name = ''): boolean =>
  namesWavelet(name) ||
  wordsOf(name).some(
    (word) => SLOT.test(word) || FILLER.test(word) || BANDS.low.test(word) || BANDS.high.test(word),
  );

export const namesHighPass = (name = ''): boolean =>
  roleOf(name).band === 'high' ||
  wordsOf(name).some((word) => /^([di]?g[\ddrt]*|h1|psi|wavelet|detail)$/.test(word));
