// What the languages mean by the same tree, and how a file's language is told.

export type Grammar =
  | 'c'
  | 'java'
  | 'python'
  | 'rust'
  | 'go'
  | 'javascript'
  | 'csharp'
  | 'matlab'
  | 'julia'
  | 'r'
  | 'fortran'
  | 'verilog'
  | 'vhdl'
  | 'json'
  | 'notation'
  | 'none';

export interface Language {
  /** To follow "read as". */
  title: string;
  grammar: Grammar;
  /** It matches a comment, or a continuation with its line end. */
  skipped: RegExp;
  /** The index of an array's first element. */
  first: 0 | 1;
  /** `1/2` is 0. */
  dividesIntegers?: boolean;
  /** `h(1)` is an element. */
  roundSubscripts?: boolean;
  columnMajor?: boolean;
  /** `*` between arrays is the product of matrices. */
  hasMatrixAlgebra?: boolean;
  /** After `g = h` both names stand for one array. */
  sharesArrays?: boolean;
  /** A name that a function assigns is its own, with no declaration. */
  hasImplicitLocals?: boolean;
}

const skipping = (...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join('|'));

const [HASH, SLASHES, PERCENT, BANG] = [/#.*/, /\/\/.*/, /%.*/, /!.*/];
const STARRED = /\/\*[^]*?(?:\*\/|$)/;
const BACKSLASH = /\\[ \t]*\n/;

const BRACED = { skipped: skipping(SLASHES, STARRED, BACKSLASH), first: 0, dividesIntegers: true } as const;
const NUMERICAL = { first: 1, columnMajor: true, hasImplicitLocals: true } as const;

export const C: Language = { ...BRACED, title: 'C', grammar: 'c' };
export const JAVA: Language = { ...BRACED, title: 'Java', grammar: 'java', sharesArrays: true };
export const CSHARP: Language = {
  ...JAVA,
  title: 'C#',
  grammar: 'csharp',
  skipped: skipping(SLASHES, STARRED, HASH),
};
export const RUST: Language = { ...BRACED, title: 'Rust', grammar: 'rust' };
export const GO: Language = { ...JAVA, title: 'Go', grammar: 'go' };
export const JAVASCRIPT: Language = {
  ...JAVA,
  title: 'JavaScript',
  grammar: 'javascript',
  dividesIntegers: false,
};
export const VERILOG: Language = { ...BRACED, title: 'Verilog', grammar: 'verilog' };
export const VHDL: Language = {
  ...BRACED,
  title: 'VHDL',
  grammar: 'vhdl',
  skipped: skipping(/--.*/, STARRED),
  roundSubscripts: true,
};

export const PYTHON: Language = {
  title: 'Python',
  grammar: 'python',
  skipped: skipping(HASH, BACKSLASH),
  first: 0,
  sharesArrays: true,
  hasImplicitLocals: true,
};

export const R: Language = { ...NUMERICAL, title: 'R', grammar: 'r', skipped: HASH };

export const MATLAB: Language = {
  ...NUMERICAL,
  title: 'MATLAB',
  grammar: 'matlab',
  skipped: skipping(/[%#]\{[ \t]*\n[^]*?(?:[%#]\}|$)/, PERCENT, HASH, /\.\.\.(?![ \t]*,).*\n?/),
  roundSubscripts: true,
  hasMatrixAlgebra: true,
};

export const JULIA: Language = {
  ...NUMERICAL,
  title: 'Julia',
  grammar: 'julia',
  skipped: skipping(/#=[^]*?(?:=#|$)/, HASH),
  hasMatrixAlgebra: true,
  sharesArrays: true,
};

export const FORTRAN: Language = {
  title: 'Fortran',
  grammar: 'fortran',
  skipped: skipping(BANG, HASH, /&[ \t]*(?:!.*)?\n(?:[ \t]*(?:!.*)?\n){0,99}[ \t]*&?/),
  first: 1,
  dividesIntegers: true,
  roundSubscripts: true,
  columnMajor: true,
};

export const JSON_TEXT: Language = { title: 'JSON', grammar: 'json', skipped: BRACED.skipped, first: 0 };

/** What people type or paste with no language in mind, what NumPy prints, and the lists of YAML and TOML. */
export const NOTATION: Language = {
  title: 'lists and formulas',
  grammar: 'notation',
  skipped: skipping(HASH, SLASHES, PERCENT, BANG, STARRED, BACKSLASH),
  first: 0,
  roundSubscripts: true,
};

/** Of a language with no grammar here, the plain lists of numbers are read. */
const foreign = (...comments: RegExp[]): Language => ({
  title: 'plain lists in source code',
  grammar: 'none',
  skipped: skipping(...comments),
  first: 0,
});

const BY_NAME: [RegExp, Language][] = [
  [/^(c|h|cc|cpp|cxx|c\+\+|hh|hpp|hxx|cu|cuh|cl|ino|inl|ipp|tcc|tpp|glsl|frag|hlsl|metal)$/, C],
  [/^(java|pde)$/, JAVA],
  [/^(cs|csharp)$/, CSHARP],
  [/^(rs|rust)$/, RUST],
  [/^go$/, GO],
  [/^([cm]?[jt]s|javascript|typescript)$/, JAVASCRIPT],
  [/^(py|pyx|python)$/, PYTHON],
  [/^r$/, R],
  [/^(m|matlab|octave)$/, MATLAB],
  [/^(jl|julia)$/, JULIA],
  [/^(f|for|f77|f90|f95|f03|f08|fortran)$/, FORTRAN],
  [/^(s?vh?|(system)?verilog)$/, VERILOG],
  [/^vhdl?$/, VHDL],
  [/^(scala|kts?|swift|dart|groovy|php|zig|d|sc[ie])$/, foreign(SLASHES, STARRED)],
  [/^(rb|p[lm]|nim|exs?)$/, foreign(HASH)],
  [/^(lua|hs|ad[abs])$/, foreign(/--\[\[[^]*?(?:\]\]|$)/, /\{-[^]*?(?:-\}|$)/, /--.*/)],
  [/^(ml|fsx?|pas|wl)$/, foreign(SLASHES, /\(\*[^]*?(?:\*\)|$)/)],
  [/^(vb|bas)$/, foreign(/'.*/, / _\n/)],
  [/^pro$/, foreign(/\$[ \t]*(?:;.*)?\n/, /;.*/)],
];

/** By a file's extension, or the word after a Markdown fence. */
export const languageNamed = (name: string): Language | undefined =>
  BY_NAME.find(([pattern]) => pattern.test(name))?.[1];

const MARKS: [RegExp, Language][] = [
  [/^[ \t]*(endmodule\b|localparam\b|`define )|\d's?[hd][\da-f]/m, VERILOG],
  [/^[ \t]*(library ieee|constant \w+ *:[^=\n]+:=)/im, VHDL],
  [
    /^[ \t]*(real|double precision|complex)\b.{0,200}::|\(\/[ \t]*[-+&\d.]|^[ \t]+(data [\w(].{0,80}\/|parameter ?\(|real\*\d)/im,
    FORTRAN,
  ],
  [/^package \w+$|\](float(32|64)|int\d*)\{/m, GO],
  [/^[ \t]*(import \w+( as \w+)?$|from [\w.]+ import |def \w+\(.*:$)|\b(np|numpy|torch)\.\w/m, PYTHON],
  [/\b(let|const|static) (mut )?\w+: &?\[+[fi](16|32|64)|\bvec!\[/, RUST],
  [/^using System\b|\bnew ?\[\] ?\{|\breadonly (double|float)\[/m, CSHARP],
  [/\b(double|float) ?(\[ ?\])+ ?[\w{]|^package [\w.]+;|\bfinal (double|float)\b/m, JAVA],
  [
    /^#[ \t]*(define|include|ifndef|pragma) |\b(double|float|int|short|u?int\d+_t)\b[^\n=]{0,80}(=|\]\s*\{)|\bstd::|^(static |const |typedef )*(struct|void) \w|^(double|float) .*;$/m,
    C,
  ],
  [/<-|(?<![\w.])c\([^()]{0,80},/, R],
  [/^[ \t]*(using [A-Z]|const \w+(::\S+)? = .{0,80}(√|(?<!\.)sqrt))|\bFloat(32|64)\b|#=/m, JULIA],
  [/^[ \t]*(export )?(const|let|var) \w|\bMath\./m, JAVASCRIPT],
  [/^[ \t]*(function\b|%)|[^,\s][ \t]*\.\.\.[ \t]*$|,[ \t]*\.\.\.[ \t]*$|\]'?;|\b(fliplr|zeros)\(/m, MATLAB],
];

/** For standard input, and a file whose name does not tell. */
export const languageOf = (text: string): Language =>
  MARKS.find(([mark]) => mark.test(text))?.[1] ?? NOTATION;

/** The text with every character but the line ends turned into a space, so that offsets stay. */
export const blanked = (text: string): string => text.replace(/[^\n]+/g, (run) => ' '.repeat(run.length));

/** What `#if 0` switches off is a comment. */
const DEAD_CODE = /^#if 0\b.*\n(?:(?![ \t]*#[ \t]*(?:if|el|endif)).*\n){0,5000}#(?:endif|else)/gm;

export const withoutDeadCode = (text: string): string => text.replace(DEAD_CODE, blanked);

const STRINGS = /"""[^]*?"""|'''[^]*?'''|"(?:[^"\\\n]|\\.){0,2000}"|(?<![\w\])}.'])'(?:[^'\\\n]|\\.){0,200}'/;

/** The text with its comments and strings blanked. */
export const bareCode = (text: string, { skipped }: Language): string =>
  text.replace(new RegExp(`${STRINGS.source}|${skipped.source}`, 'g'), blanked);
