// Where in an image the error lies.
import { type Content, markup } from './markup.js';

interface ErrorMap {
  band?: number[][];
  shape: number[];
  /** The largest error in each cell, in tenths of the worst. */
  cells: number[][];
}

const MOST_CELLS = 64;
const SIDE = 256;

function errorMapIn(actual: unknown): ErrorMap | undefined {
  const { cells, shape } = (actual as { errorMap?: Partial<ErrorMap> } | undefined)?.errorMap ?? {};
  const isList = (list: unknown, isItem: (item: unknown) => boolean) =>
    Array.isArray(list) && list.length > 0 && list.length <= MOST_CELLS && list.every(isItem);
  const isNumbers = (list: unknown) => isList(list, Number.isFinite);
  return isNumbers(shape) && isList(cells, isNumbers)
    ? (actual as { errorMap: ErrorMap }).errorMap
    : undefined;
}

export function errorMapView(actual: unknown): Content {
  const map = errorMapIn(actual);
  if (!map) return undefined;
  const { band, shape, cells } = map;
  const [rows, columns] = [cells.length, cells[0].length];
  const [height, width] = shape
    .slice(-2)
    .map((side) => Math.max(24, (SIDE * side) / Math.max(...shape.slice(-2))));
  const marks = cells.flatMap((row, i) =>
    row.map(
      (tenths, j) =>
        tenths > 0 &&
        markup`<rect x="${j}" y="${i}" width="1" height="1" fill-opacity="${0.2 + 0.08 * tenths}"/>`,
    ),
  );
  const what = `${band ? `band ${JSON.stringify(band)}` : 'the array'}, ${shape.join(' x ')}`;
  const caption = `Where the error lies in ${what}${shape.length > 2 ? ', over its last two axes' : ''}. Index 0 is at the top left, and stronger is worse.`;
  return markup`<figure><svg role="img" aria-label="${caption}" width="${width}" height="${height}" viewBox="0 0 ${columns} ${rows}"
    preserveAspectRatio="none" shape-rendering="crispEdges" class="error-map">${marks}</svg><figcaption>${caption}</figcaption></figure>`;
}
