import { tabulate } from '../arrays.js';
import { dwt, idwt } from './one-level.js';
import type { Scheme } from './scheme.js';

type Rows = number[][];

export const transposed = (rows: Rows): Rows =>
  tabulate(rows[0]?.length ?? 0, (column) => rows.map((row) => row[column]));

/** One level along an axis: 0 filters each column, and 1 each row. */
export function dwtAxis(image: Rows, axis: number, scheme: Scheme): Rows[] {
  if (axis === 0) return dwtAxis(transposed(image), 1, scheme).map(transposed);
  const lines = image.map((row) => dwt(row, scheme));
  return tabulate(scheme.dilation, (band) => lines.map((line) => line[band]));
}

/** The inverse of `dwtAxis` on an image with `length` samples along the axis. */
export function idwtAxis(bands: Rows[], axis: number, length: number, scheme: Scheme): Rows {
  if (axis === 0) return transposed(idwtAxis(bands.map(transposed), 1, length, scheme));
  return bands[0].map((_, row) =>
    idwt(
      bands.map((band) => band[row]),
      length,
      scheme,
    ),
  );
}

/** Band `dilation i + j` has filter i along axis 0 and filter j along axis 1. */
export const dwt2 = (image: Rows, scheme: Scheme): Rows[] =>
  dwtAxis(image, 0, scheme).flatMap((half) => dwtAxis(half, 1, scheme));

/** The inverse of `dwt2`. */
export function idwt2(bands: Rows[], [rows, columns]: readonly number[], scheme: Scheme): Rows {
  const { dilation } = scheme;
  const halves = tabulate(dilation, (i) =>
    idwtAxis(bands.slice(dilation * i, dilation * (i + 1)), 1, columns, scheme),
  );
  return idwtAxis(halves, 0, rows, scheme);
}
