import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { READ_LIMITS } from '../limits.js';
import { readCoefficients } from '../read.js';

const workbook = (sheet: string | Uint8Array) =>
  zipSync(
    {
      'xl/workbook.xml': strToU8('<workbook><sheets><sheet name="Taps" r:id="one"/></sheets></workbook>'),
      'xl/_rels/workbook.xml.rels': strToU8(
        '<Relationships><Relationship Id="one" Target="worksheets/sheet1.xml"/></Relationships>',
      ),
      'xl/worksheets/sheet1.xml': typeof sheet === 'string' ? strToU8(sheet) : sheet,
    },
    { level: 1 },
  );
const sheetOf = (cells: string[]) =>
  `<worksheet><sheetData>${cells.map((cell, k) => `<row r="${k + 1}"><c r="B${k + 1}">${cell}</c></row>`).join('')}</sheetData></worksheet>`;
const good = workbook(sheetOf(['<v>0.483</v>', '<f>B1+0.3535</f><v>0.8365</v>', '<v>0.2241</v>']));

test('a column gives its numbers at their cells, and a formula its saved value', async () => {
  expect((await readCoefficients(good, 'a.xlsx')).arrays).toMatchObject([
    { values: [0.483, 0.8365, 0.2241], place: { line: 1, column: 2 } },
  ]);
});

test.for([
  ['cut short', () => good.subarray(0, -30), /cut short|damaged/],
  ['deeply nested', () => workbook('<a>'.repeat(1e4) + '</a>'.repeat(1e4)), /nested more than 64/],
  ['over-compressed', () => workbook(new Uint8Array(READ_LIMITS.bytes + 1)), /32 MiB/],
  [
    'with an entity',
    () => workbook(`<!DOCTYPE a [<!ENTITY e "1">]>${sheetOf(['<v>&e;</v>'])}`),
    /no sound XML/,
  ],
] as const)('a workbook that is %s is refused', ([, bytes, message]) =>
  expect(readCoefficients(bytes(), 'a.xlsx')).rejects.toThrow(message),
);
