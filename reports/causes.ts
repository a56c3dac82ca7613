// The cause of a failed law: `what is wrong (where, where); what else is wrong`. No parenthesis means everywhere.
import { groupBy } from '../src/arrays.js';

export interface Fault {
  label: string;
  parts?: string[];
}

const PART =
  /^(?:[a-z-]+|(?:odd|even) lengths|lengths \d+ modulo \d+|signals shorter than the filter|one level|several levels)$/;

export const faultsOf = (cause = ''): Fault[] =>
  cause.split('; ').map((text) => {
    const [, label, list = ''] = /^(.*) \(([^()]*)\)$/s.exec(text) ?? [];
    const parts = list.split(', ');
    return parts.every((part) => PART.test(part)) ? { label, parts } : { label: text };
  });

/** One entry for each label, with the parts of all that have it. */
export const causeOf = (faults: readonly Fault[]): string =>
  [...groupBy(faults, ({ label }) => label)]
    .map(([label, group]) => {
      const parts = [...new Set(group.flatMap((fault) => fault.parts ?? []))].sort();
      return group.every((fault) => fault.parts) ? `${label} (${parts.join(', ')})` : label;
    })
    .join('; ');

/** The first release named the law that failed where later ones name the operation. Its files still hold those labels. */
const FIRST_RELEASE =
  /^(?:mode \S+ gives wrong bands|a polynomial leaves detail|the (?:(?:multilevel |stationary |complex |two-dimensional )?transform|(?:stationary )?round trip|inverse|bands) (?:is|does|do|gives|differs|along|of one) )/;

export const isOfFirstRelease = ({ label }: Fault): boolean => FIRST_RELEASE.test(label);

/** Whether nothing is wrong in `cause` that was not in `earlier`. */
export const isWithin = (cause: string | undefined, earlier: string | undefined): boolean =>
  faultsOf(cause).every(({ label, parts }) =>
    faultsOf(earlier).some(
      (old) =>
        isOfFirstRelease(old) ||
        (old.label === label && (!old.parts || (parts?.every((part) => old.parts?.includes(part)) ?? false))),
    ),
  );
