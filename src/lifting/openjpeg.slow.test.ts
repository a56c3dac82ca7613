// A lossless codestream, decoded without its r finest levels, is the low band of r levels of the reversible 5/3.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { scratchFolder } from '../../testing/cli.js';
import { requires } from '../../testing/requires.js';
import { analyzeTree, lowBandOnly } from '../transforms/tree.js';
import { JPEG_2000 } from './jpeg2000.js';
import { liftingLevel } from './lift.js';

/** The codec takes this from each 16-bit sample before it transforms them. */
const LEVEL_SHIFT = 2 ** 15;

/** Of both signs, and small enough that the decoder clips no low band. */
function noise(shape) {
  const count = shape[0] * shape[1];
  const samples = fc.sample(fc.noBias(fc.integer({ min: -2000, max: 2000 })), {
    numRuns: count,
    seed: count,
  });
  return { shape, data: Float64Array.from(samples) };
}

function writePgm(path, { shape: [rows, columns], data }) {
  const samples = Buffer.alloc(2 * data.length);
  data.forEach((sample, k) => samples.writeUInt16BE(sample + LEVEL_SHIFT, 2 * k));
  writeFileSync(path, Buffer.concat([Buffer.from(`P5\n${columns} ${rows}\n65535\n`), samples]));
}

function readPgm(path) {
  const bytes = readFileSync(path);
  const [header, columns, rows] = /^P5\n(?:#.*\n)*(\d+) (\d+)\n65535\n/.exec(bytes.toString('latin1'));
  const sample = (_, k) => bytes.readUInt16BE(header.length + 2 * k) - LEVEL_SHIFT;
  return { shape: [Number(rows), Number(columns)], data: Array.from({ length: rows * columns }, sample) };
}

function decodedLowBand(image, levels, [top, left]) {
  const cwd = scratchFolder();
  const call = (program, line) => execFileSync(program, line.split(' '), { cwd, stdio: 'pipe' });
  writePgm(join(cwd, 'image.pgm'), image);
  call('opj_compress', `-i image.pgm -o image.j2k -n ${levels + 1} -d ${left},${top}`);
  call('opj_decompress', `-i image.j2k -o low.pgm -r ${levels}`);
  return readPgm(join(cwd, 'low.pgm'));
}

function lowBand(image, levels, origin, axes = [0, 1]) {
  const level = liftingLevel(JPEG_2000.get('jpeg2000-5/3'), { integers: true });
  const plan = { level, levels, axes, origin: axes.map((axis) => origin[axis]) };
  const [{ shape, data }] = analyzeTree(image, lowBandOnly, plan);
  return { shape, data: Array.from(data, (sample) => sample + 0) };
}

const SHAPES = [
  [16, 16],
  [17, 23],
  [33, 8],
  [8, 9],
];

it.for([
  [0, 0],
  [0, 1],
  [1, 0],
  [1, 1],
  [2, 5],
  [7, 4],
])("from row %i and column %i, the 5/3 gives OpenJPEG's low band bit for bit", (origin, context) => {
  requires(context, 'openjpeg');
  for (const image of SHAPES.map(noise)) {
    for (const levels of [1, 2, 3]) {
      expect(lowBand(image, levels, origin), `${image.shape.join(' x ')}, depth ${levels}`).toEqual(
        decodedLowBand(image, levels, origin),
      );
    }
  }
});

it('the comparison tells the order of the axes, and the parity of the origin', (context) => {
  requires(context, 'openjpeg');
  const image = noise([16, 16]);
  const decoded = decodedLowBand(image, 1, [0, 0]);
  for (const other of [lowBand(image, 1, [0, 0], [1, 0]), lowBand(image, 1, [0, 1])]) {
    expect(other.shape).toEqual(decoded.shape);
    expect(other.data).not.toEqual(decoded.data);
  }
});
