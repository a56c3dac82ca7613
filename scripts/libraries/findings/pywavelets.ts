import type { Fault } from '../fault.js';

export const pywt: Fault[] = [
  {
    title: 'dmey is flagged orthogonal, and is not',
    status:
      'Documented in part. PyWavelets names the family an FIR approximation of the Meyer wavelet, so the taps are as meant; only the flag `orthogonal` promises more. The same in 1.10.0.',
    outcome: 'fail',
    explains: /^filter.* on dmey$/,
    code: `import pywt
w = pywt.Wavelet("dmey")
print(w.orthogonal, "%.1e" % (sum(tap**2 for tap in w.dec_lo) - 1))`,
    prints: /^True 2.2e-03$/,
  },
  {
    title: 'bior5.5 and rbio5.5 declare 5 and 5 vanishing moments, and have 6 and 4',
    status:
      'Not documented. The library takes both figures from the name, which for this pair does not give the moments; the taps are right. The same in 1.10.0.',
    outcome: 'fail',
    explains: /^filter.moments on (bior|rbio)5.5$/,
    code: `import pywt
w = pywt.Wavelet("bior5.5")
moments = lambda taps: next(p for p in range(9) if abs(sum(t * k**p for k, t in enumerate(taps))) > 1e-4)
print(w.vanishing_moments_psi, w.vanishing_moments_phi, moments(w.dec_hi), moments(w.rec_hi))`,
    prints: /^5 5 6 4$/,
  },
  {
    title: 'A custom bank of odd length comes back shifted',
    status:
      'Known to the maintainers, who list the padding of odd-length banks as a bug. The same in 1.10.0.',
    outcome: 'fail',
    explains: /^transform.custom-odd-length on/,
    code: `import pywt
a, b, c, d = pywt.Wavelet("haar").filter_bank
w = pywt.Wavelet(filter_bank=[[0] + a, [0] + b, c + [0], d + [0]])
print(pywt.idwt(*pywt.dwt([1, 2, 3, 4], w, "periodization"), w, "periodization").round(9))`,
    prints: /^\[2. 3. 4. 1.\]$/,
  },
  {
    title: 'One sample hangs in the modes reflect and antireflect',
    status:
      'Fixed in part. From 1.2.0 `dwt` refuses such a signal with an error, but `downcoef` still hangs in 1.10.0.',
    outcome: 'fail',
    explains: /^transform.one-sample-mirrored on/,
    code: `import pywt, signal
signal.alarm(2)
print(pywt.downcoef("a", [1], "db1", "reflect"))`,
    prints: /SIGALRM/,
  },
  {
    title: 'The symlets and three biorthogonal pairs have fewer good digits than they print',
    status: "Tolerated: the library's own tests of its tables allow 5e-11. The same in 1.10.0.",
    outcome: 'imprecise',
    explains: /^filter.* on (sym\d+|(bior|rbio)(4.4|5.5|6.8))$/,
    code: `import pywt
for name in "db20", "sym20", "bior4.4":
    w = pywt.Wavelet(name)
    print(name, "%.1e" % abs(sum(a * b for a, b in zip(w.dec_lo, w.rec_lo[::-1])) - 1))`,
    prints: /^db20 .*(e-1[56]|e\+00)\nsym20 1.4e-11\nbior4.4 .*e-13$/,
  },
];
