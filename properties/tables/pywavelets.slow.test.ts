import { expect, test } from 'vitest';
import { runProgram } from '../../testing/cli.js';
import { requires } from '../../testing/requires.js';
import { checkTables } from './check-tables.js';

test("PyWavelets' tables get their verdicts by measurement", async (context) => {
  const script =
    'import pywt, json; print(json.dumps([[n, w.filter_bank, w.orthogonal] for n in pywt.wavelist(kind="discrete") for w in [pywt.Wavelet(n)]]))';
  const tables: [string, number[][], boolean][] = JSON.parse(
    (await runProgram(requires(context, 'pywt'), ['-c', script])).stdout,
  );
  const verdicts = new Map(
    tables.map(([name, filters, orthogonal]) => {
      const bank = { dilation: 2, analysis: filters.slice(0, 2), synthesis: filters.slice(2) };
      return [name, checkTables(bank, { claims: { orthogonal, is: name } }).subject.verdict];
    }),
  );
  expect(verdicts.size).toBe(106);
  expect([...verdicts].filter(([name, verdict]) => /^(db|coif)/.test(name) && verdict !== 'pass')).toEqual(
    [],
  );
  expect([...verdicts].filter(([, verdict]) => verdict === 'fail')).toEqual([['dmey', 'fail']]);
  expect(verdicts.get('sym20')).toBe('imprecise');
});
