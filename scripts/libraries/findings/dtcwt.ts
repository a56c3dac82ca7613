import type { Fault } from '../fault.js';

export const dtcwt: Fault[] = [
  {
    title: 'Three q-shift tables leave detail on a constant',
    status:
      'Not documented. The manual promises no vanishing moment, and the tables do invert; but their high-pass filters do not sum to 0.',
    outcome: 'fail',
    explains: /^filter.low-pass on qshift_(c|d|32)(-b)?$/,
    code: `import dtcwt, numpy
for name in "qshift_06", "qshift_c", "qshift_d", "qshift_32":
    detail = dtcwt.Transform1d(qshift=name).forward(numpy.ones(64), 2).highpasses[1]
    print(name, "%.0e" % abs(detail).max())`,
    prints: /^qshift_06 .e(-1\d|\+00)\nqshift_c .e-0[3-6]\nqshift_d .e-0[3-6]\nqshift_32 .e-0[3-6]$/,
  },
  {
    title: 'The q-shift tables have fewer good digits than they carry',
    status: 'Not documented; the manual states no accuracy.',
    outcome: 'imprecise',
    explains: /^filter.* on qshift_([a-d]|32)(-b)?$/,
    code: `from dtcwt.coeffs import qshift
print("%.1e" % abs(qshift("qshift_b")[4].sum()))`,
    prints: /^9.3e-07$/,
  },
];
