import type { Complex, Scalar } from '../documents.js';

export const real = (a: Scalar): number => (typeof a === 'number' ? a : a.re);
export const imaginary = (a: Scalar): number => (typeof a === 'number' ? 0 : a.im);
export const complex = (re: number, im = 0): Complex => ({ re, im });

/** The plainest JSON form of re + i im: a bare number when it is real, and never a negative zero. */
export const scalar = (re: number, im: number): Scalar => (im === 0 ? re + 0 : { re: re + 0, im });

/** The complex number with this modulus and angle. */
export const polar = (radius: number, angle: number): Complex =>
  complex(radius * Math.cos(angle), radius * Math.sin(angle));

/** exp(2 pi i k / n), exact at the quarter turns. */
export function rootOfUnity(k: number, n: number): Complex {
  const quarters = Math.round((4 * k) / n);
  const { re, im } = polar(1, (Math.PI * (4 * k - quarters * n)) / (2 * n));
  const turn = ((quarters % 4) + 4) % 4;
  if (turn % 2 === 0) return turn === 0 ? complex(re, im) : complex(-re, 0 - im);
  return turn === 1 ? complex(0 - im, re) : complex(im, -re);
}

/** The absolute value of a real or complex number. */
export const modulus = (a: Scalar): number => Math.hypot(real(a), imaginary(a));
export const argument = (a: Scalar): number => Math.atan2(imaginary(a), real(a));
export const conjugate = (a: Scalar): Complex => complex(real(a), -imaginary(a));
export const plus = (a: Scalar, b: Scalar): Complex =>
  complex(real(a) + real(b), imaginary(a) + imaginary(b));
export const minus = (a: Scalar, b: Scalar): Complex =>
  complex(real(a) - real(b), imaginary(a) - imaginary(b));

export const times = (a: Scalar, b: Scalar): Complex =>
  complex(real(a) * real(b) - imaginary(a) * imaginary(b), real(a) * imaginary(b) + imaginary(a) * real(b));

export function over(a: Scalar, b: Scalar): Complex {
  const scale = Math.max(Math.abs(real(b)), Math.abs(imaginary(b)));
  const re = real(b) / scale;
  const im = imaginary(b) / scale;
  const size = scale * (re * re + im * im);
  return complex((real(a) * re + imaginary(a) * im) / size, (imaginary(a) * re - real(a) * im) / size);
}

/** a to a whole power, negative or not. */
export function power(a: Scalar, exponent: number): Complex {
  const x = real(a);
  const y = imaginary(a);
  let re = 1;
  let im = 0;
  for (let i = Math.abs(exponent); i > 0; i--) {
    const next = re * x - im * y;
    im = re * y + im * x;
    re = next;
  }
  return exponent < 0 ? over(1, complex(re, im)) : complex(re, im);
}
