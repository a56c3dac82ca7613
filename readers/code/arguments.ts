import type { Language } from '../syntax/languages.js';
import { cannot, numbersOf, type Tensor, type Value } from './values.js';

export interface Call {
  values: Value[];
  /** Takes a named argument. One that no function takes makes the call unreadable. */
  named(key: string): Value | undefined;
  language: Language;
}

export type Known = (call: Call) => Value;

export function argumentsOf({ values }: Call, least: number, most = least): Tensor[] {
  if (values.length < least || values.length > most)
    throw cannot('a function has arguments that are not understood');
  return values.map(numbersOf);
}

export const only = (call: Call): Tensor => argumentsOf(call, 1)[0];
