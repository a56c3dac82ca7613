// What two libraries both declare.
import { DIRECTIONS } from '../../properties/laws/calls/declared.js';
import { RELEASED } from '../../properties/laws/calls/released.js';
import type { Connection } from '../../properties/laws/connection.js';
import { sampleBank } from '../../properties/laws/laws/custom.js';
import { OPERATION_NAMES } from '../../properties/laws/library.js';
import type { Bank, DeclaredWavelet, Hello } from '../../src/documents.js';
import { someOf } from '../../src/text.js';
import { MODES } from '../../src/transforms/boundaries.js';
import { customForms } from '../suite/custom-forms.js';
import { CONSTRUCTIONS } from './constructions.js';
import { type Both, mapBoth } from './sides.js';

const SYNONYMS = new Map([
  ['haar', 'db1'],
  ['sym2', 'db2'],
  ['sym3', 'db3'],
]);

const identityOf = ({ name, claims }: DeclaredWavelet): string => claims?.is ?? name;
const familyOf = (wavelet: DeclaredWavelet): string =>
  SYNONYMS.get(identityOf(wavelet)) ?? identityOf(wavelet);

/** One name is one wavelet, unless the claims of both say otherwise and there is a better match. */
function partnerOf(
  wavelet: DeclaredWavelet,
  others: readonly DeclaredWavelet[],
): DeclaredWavelet | undefined {
  const namesake = others.find(({ name }) => name === wavelet.name);
  const conflicts = namesake?.claims?.is && wavelet.claims?.is && familyOf(namesake) !== familyOf(wavelet);
  if (namesake && !conflicts) return namesake;
  return (
    others.find((other) => identityOf(other) === identityOf(wavelet)) ??
    others.find((other) => familyOf(other) === familyOf(wavelet)) ??
    namesake
  );
}

/** The names of each wavelet of the first library and its partner in the second. */
export const commonWavelets = ([first, second]: Both<Hello>): Both<string>[] =>
  (first.wavelets ?? []).flatMap((wavelet) => {
    const partner = partnerOf(wavelet, second.wavelets ?? []);
    return partner ? [[wavelet.name, partner.name] as Both<string>] : [];
  });

/** One unitary bank with no symmetry, in the form that each library stores. Undefined where they share no band count. */
export async function customBanks(connections: Both<Connection>): Promise<Both<Bank> | undefined> {
  const [first, second] = await Promise.all(mapBoth(connections, customForms));
  for (const form of first) {
    const other = second.find(({ dilation }) => dilation === form.dilation);
    if (other) return mapBoth([form, other], ({ unitary, dilation }) => unitary(sampleBank(dilation, 2)));
  }
  return undefined;
}

/** What is declared and not compared, in a sentence for each library. */
export function leftOut(
  hellos: Both<Hello>,
  labels: Both<string>,
  paired: Both<ReadonlySet<string>>,
): string[] {
  const modesOf = ({ modes = ['periodization'] }: Hello) => MODES.filter((mode) => modes.includes(mode));
  const isCompared = (name: string) => [...OPERATION_NAMES, ...CONSTRUCTIONS.keys()].includes(name);
  const own = hellos.flatMap((hello, k) => {
    const other = hellos[1 - k];
    const isPaired = (operation: string) =>
      DIRECTIONS.some((direction) => direction === operation) ||
      RELEASED.some(
        ({ forward, inverse }) =>
          paired[k].has(forward) &&
          [forward, inverse].some((one) => one === operation) &&
          (operation === forward || hasInverse),
      );
    const hasInverse = other.operations.some((name) => /^(i|waverec)/.test(name));
    const lists = {
      wavelets: (hello.wavelets ?? [])
        .filter((wavelet) => !partnerOf(wavelet, other.wavelets ?? []))
        .map(({ name }) => name),
      operations: hello.operations.filter((name) => !other.operations.includes(name) && !isPaired(name)),
      transforms: (hello.transforms ?? []).map(({ name }) => name).filter((name) => !paired[k].has(name)),
      modes: modesOf(hello).filter((mode) => !modesOf(other).includes(mode)),
    };
    const parts = Object.entries(lists).filter(([, names]) => names.length > 0);
    const words = parts.map(([what, names]) => `${what} ${someOf(names, 3)}`);
    if (hello.customBanks && !other.customBanks) words.push('custom banks');
    return words.length > 0 ? [`Only in ${labels[k]}, so not compared: ${words.join('; ')}.`] : [];
  });
  const others = hellos[0].operations.filter(
    (name) => !isCompared(name) && hellos[1].operations.includes(name),
  );
  const note = `Not compared, as there is no one right answer: ${someOf(others, 3)}. Check those with wavecheck run.`;
  return others.length > 0 ? [...own, note] : own;
}
