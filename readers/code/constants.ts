import { exact, type Quantity } from '../quantity.js';
import { JULIA, type Language } from '../syntax/languages.js';

const CONSTANTS: [RegExp, Quantity][] = [
  [/^((m_)?pi|π)$/i, exact(Math.PI)],
  [/^(m_sqrt2|sqrt_?2)$/i, exact(Math.SQRT2)],
  [/^((m_)?sqrt1_2|frac_1_sqrt_2)$/i, exact(Math.SQRT1_2)],
  [/^(M_)?SQRT_?3$/, exact(Math.sqrt(3))],
  [/^M_PI_2$/, exact(Math.PI / 2)],
  [/^M_PI_4$/, exact(Math.PI / 4)],
  [/^(true|True|TRUE)$/, exact(1)],
  [/^(false|False|FALSE)$/, exact(0)],
  [/^nan$/i, exact(NaN)],
  [/^inf(inity)?$/i, exact(Infinity)],
];

export function constant(name: string, language: Language): Quantity | undefined {
  const unit =
    language === JULIA
      ? /^im$/
      : language.roundSubscripts && !language.dividesIntegers
        ? /^[ij]$/
        : /^(I|_Complex_I)$/;
  return unit.test(name) ? exact(0, 1) : CONSTANTS.find(([pattern]) => pattern.test(name))?.[1];
}
