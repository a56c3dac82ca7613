import type { Grammar } from './languages.js';
import { parseJson, parseNotation } from './notation.js';
import { block, type Node } from './tree.js';

type Parse = (text: string) => Node;

/** Each is loaded when a file first needs it. */
export const GRAMMARS: Record<Grammar, () => Promise<Parse>> = {
  c: async () => (await import('./c.js')).parse,
  java: async () => (await import('./java.js')).parse,
  python: async () => (await import('./python.js')).parse,
  rust: async () => (await import('./rust.js')).parse,
  go: async () => (await import('./go.js')).parse,
  javascript: async () => (await import('./javascript.js')).parse,
  csharp: async () => (await import('./csharp.js')).parse,
  matlab: async () => (await import('./matlab.js')).parse,
  julia: async () => (await import('./julia.js')).parse,
  r: async () => (await import('./r.js')).parse,
  fortran: async () => (await import('./fortran.js')).parse,
  verilog: async () => (await import('./hardware.js')).parseVerilog,
  vhdl: async () => (await import('./hardware.js')).parseVhdl,
  json: async () => parseJson,
  notation: async () => parseNotation,
  none: async () => () => block([], 0),
};
