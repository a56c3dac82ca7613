// What differs between the languages, as far as arrays of numbers are concerned.

export interface Language {
  /** To follow "read as". */
  title: string;
  /** Sticky. It matches a comment, or a continuation with its line end. */
  skipped: RegExp;
  blocks: 'braces' | 'indentation' | 'keywords' | 'none';
  /** The index of an array's first element. */
  first: 0 | 1;
  /** A statement runs on to its semicolon. */
  needsSemicolons?: boolean;
  /** `1/2` is 0. */
  dividesIntegers?: boolean;
  /** Spaces separate the entries of a list, and semicolons its rows. */
  spacedLists?: boolean;
  /** `4√2` is a product. */
  juxtaposes?: boolean;
  /** `h(1)` is an element. */
  roundSubscripts?: boolean;
  /** `^` is a power, not an exclusive or. */
  caretRaises?: boolean;
  columnMajor?: boolean;
}

const skipping = (...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join('|'), 'y');

const [HASH, SLASHES, PERCENT, BANG] = [/#.*/, /\/\/.*/, /%.*/, /!.*/];
const STARRED = /\/\*[^]*?(?:\*\/|$)/;
const BACKSLASH = /\\[ \t]*\n/;

export const C: Language = {
  title: 'C',
  skipped: skipping(SLASHES, STARRED, BACKSLASH),
  blocks: 'braces',
  first: 0,
  needsSemicolons: true,
  dividesIntegers: true,
};
export const JAVASCRIPT: Language = { title: 'JavaScript', skipped: C.skipped, blocks: 'braces', first: 0 };
export const PYTHON: Language = {
  title: 'Python',
  skipped: skipping(HASH, BACKSLASH),
  blocks: 'indentation',
  first: 0,
};
export const R: Language = {
  title: 'R',
  skipped: skipping(HASH),
  blocks: 'braces',
  first: 1,
  caretRaises: true,
  columnMajor: true,
};

export const MATLAB: Language = {
  title: 'MATLAB',
  skipped: skipping(/[%#]\{[ \t]*\n[^]*?(?:[%#]\}|$)/, PERCENT, HASH, /\.\.\.(?![ \t]*,).*\n?/),
  blocks: 'keywords',
  first: 1,
  spacedLists: true,
  roundSubscripts: true,
  caretRaises: true,
  columnMajor: true,
};

export const JULIA: Language = {
  ...MATLAB,
  title: 'Julia',
  skipped: skipping(/#=[^]*?(?:=#|$)/, HASH),
  roundSubscripts: false,
  juxtaposes: true,
};

export const FORTRAN: Language = {
  title: 'Fortran',
  skipped: skipping(BANG, HASH, /&[ \t]*(?:!.*)?\n(?:[ \t]*(?:!.*)?\n){0,99}[ \t]*&?/),
  blocks: 'keywords',
  first: 1,
  dividesIntegers: true,
  roundSubscripts: true,
  columnMajor: true,
};

export const JSON_TEXT: Language = {
  title: 'JSON',
  skipped: skipping(SLASHES, STARRED),
  blocks: 'none',
  first: 0,
};

/** What people type or paste with no language in mind, what NumPy prints, and the lists of YAML and TOML. */
export const NOTATION: Language = {
  title: 'lists and formulas',
  skipped: skipping(HASH, SLASHES, PERCENT, BANG, STARRED, BACKSLASH),
  blocks: 'none',
  first: 0,
  spacedLists: true,
  juxtaposes: true,
  roundSubscripts: true,
  caretRaises: true,
};

const BY_NAME: [RegExp, Language][] = [
  [/^(c|h|cc|cpp|cxx|c\+\+|hh|hpp|hxx|cu|cuh|ino)$/, C],
  [/^java$/, { ...C, title: 'Java' }],
  [/^(cs|csharp)$/, { ...C, title: 'C#' }],
  [/^(rs|rust)$/, { ...C, title: 'Rust' }],
  [/^([cm]?[jt]s|javascript|typescript)$/, JAVASCRIPT],
  [/^(py|pyx|python)$/, PYTHON],
  [/^r$/, R],
  [/^(m|matlab|octave)$/, MATLAB],
  [/^(jl|julia)$/, JULIA],
  [/^(f|for|f77|f90|f95|f03|f08|fortran)$/, FORTRAN],
];

/** By a file's extension, or the word after a Markdown fence. */
export const languageNamed = (name: string): Language | undefined =>
  BY_NAME.find(([pattern]) => pattern.test(name))?.[1];

const MARKS: [RegExp, Language][] = [
  [
    /^[ \t]*(real|double precision|complex)\b.{0,200}::|\(\/[ \t]*[-+&\d.]|^[ \t]+(data [\w(].{0,80}\/|parameter ?\(|real\*\d)/im,
    FORTRAN,
  ],
  [/^[ \t]*(import \w+( as \w+)?$|from [\w.]+ import |def \w+\(.*:$)|\b(np|numpy|torch)\.\w/m, PYTHON],
  [
    /^#[ \t]*(define|include|ifndef|pragma) |\b(double|float|int|short|u?int\d+_t)\b[^\n=]{0,80}(=|\]\s*\{)|\bstd::|^(static |const |typedef )*(struct|void) \w|^(double|float) .*;$|\b(let|const|static) \w+: &?\[f(32|64)/m,
    { ...C, title: 'C or Java' },
  ],
  [/<-|(?<![\w.])c\([^()]{0,80},/, R],
  [/^[ \t]*(using [A-Z]|const \w+(::\S+)? = .{0,80}(√|(?<!\.)sqrt))|\bFloat(32|64)\b|#=/m, JULIA],
  [/^[ \t]*(export )?(const|let|var) \w|\bMath\./m, JAVASCRIPT],
  [/^[ \t]*(function\b|%)|[^,\s][ \t]*\.\.\.[ \t]*$|,[ \t]*\.\.\.[ \t]*$|\]'?;|\b(fliplr|zeros)\(/m, MATLAB],
];

/** For standard input, and a file whose name does not tell. */
export const languageOf = (text: string): Language =>
  MARKS.find(([mark]) => mark.test(text))?.[1] ?? NOTATION;
