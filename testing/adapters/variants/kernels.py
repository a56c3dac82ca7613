"""One level of each kind of transform, along the last axis and in the precision of the data."""
import numpy as np


def mirrored(t, n):
    """Times t, reflected about the end samples of a signal of n samples."""
    period = max(2 * n - 2, 1)
    return np.minimum(t % period, -t % period)


def sources(t, n, mode, bands):
    """The extension at times t outside the signal, as pairs of indices and weights to be summed."""
    one, nearest = np.ones(len(t)), np.clip(t, 0, n - 1)
    if mode == "zero":
        return [(nearest, 0 * one)]
    if mode == "periodic":
        return [(t % n, one)]
    if mode == "periodization":
        return [(np.minimum(t % (n + -n % bands), n - 1), one)]
    if mode in ("symmetric", "antisymmetric"):
        u = t % (2 * n)
        return [(np.minimum(u, 2 * n - 1 - u), np.where((u >= n) & (mode == "antisymmetric"), -one, one))]
    if mode == "constant" or n == 1:
        return [(nearest, one)]
    if mode == "reflect":
        return [(mirrored(t, n), one)]
    if mode == "smooth":
        distance = abs(t - nearest) * one
        return [(nearest, 1 + distance), (np.where(t < 0, 1, n - 2), -distance)]
    if mode == "antireflect":
        turns, u = np.divmod(t, 2 * n - 2)
        back = (u >= n) * one
        return [(mirrored(t, n), 1 - 2 * back), (0 * t + n - 1, 2 * (turns + back)), (0 * t, -2.0 * turns)]
    raise ValueError(f"unknown mode {mode}")


def outside(x, t, mode, bands):
    return sum(x[..., index] * weight.astype(x.real.dtype) for index, weight in sources(t, x.shape[-1], mode, bands))


def margins(bank, mode, n):
    """The times before and after the signal that some window reads."""
    starts = [bank.start(b, mode) for b in range(bank.bands)]
    end = max(s + bank.bands * (bank.count(b, mode, n) - 1) + bank.taps for b, s in enumerate(starts))
    return np.arange(min(starts), 0), np.arange(n, end)


def analyze(x, bank, mode, extension=outside):
    n, m = x.shape[-1], bank.bands
    before, after = margins(bank, mode, n)
    padded = np.concatenate([extension(x, before, mode, m), x, extension(x, after, mode, m)], axis=-1)
    bands = []
    for b, window in enumerate(bank.analysis.astype(x.real.dtype)):
        first, count = len(before) + bank.start(b, mode), bank.count(b, mode, n)
        bands.append(sum(tap * padded[..., first + j :: m][..., :count] for j, tap in enumerate(window)))
    return bands


def spread(bands, windows, bank, mode, n):
    """Adds up a window for each coefficient. Returns the signal and margins as one array, and the margins' times."""
    before, after = margins(bank, mode, n)
    padded = np.zeros((*bands[0].shape[:-1], len(before) + n + len(after)), bands[0].dtype)
    for b, (band, window) in enumerate(zip(bands, windows.astype(padded.real.dtype))):
        first = len(before) + bank.start(b, mode)
        for j, tap in enumerate(window):
            padded[..., first + j :: bank.bands][..., : bank.count(b, mode, n)] += tap * band
    return padded, before, after


def accumulate(x, index, values):
    np.add.at(x, (..., index), values)


def synthesize(bands, bank, mode, n):
    if mode == "periodization":
        period = n + -n % bank.bands
        return adjoint(bands, bank._replace(analysis=bank.synthesis), mode, period)[..., :n]
    padded, before, _ = spread(bands, bank.synthesis, bank, mode, n)
    return padded[..., len(before) : len(before) + n]


def adjoint(bands, bank, mode, n, add=accumulate):
    """The transpose of `analyze`: what falls in the margins goes back to the samples that they were made from."""
    padded, before, after = spread(bands, bank.analysis, bank, mode, n)
    x = padded[..., len(before) : len(before) + n].copy()
    for t in (before, after):
        for index, weight in sources(t, n, mode, bank.bands):
            add(x, index, padded[..., t + len(before)] * weight.astype(x.real.dtype))
    return x


def circular(x, window, lags):
    """Sample t of the result is the sum of window[j] x[t + lags[j]], with time modulo the length."""
    return sum(tap * np.roll(x, -lag, axis=-1) for tap, lag in zip(window.astype(x.real.dtype), lags))


def circular_by_fft(x, window, lags):
    n = x.shape[-1]
    return np.fft.irfft(np.fft.rfft(x) * np.fft.rfft(np.bincount(-lags % n, window, n)), n)


# A lifting step is the parity of the samples that it changes, and what it adds to them as a function of `pair`,
# where pair(d) is the sum of the two samples at distance d.
INTEGER_53 = ((1, lambda pair: -(pair(1) >> 1)), (0, lambda pair: (pair(1) + 2) >> 2))
INTEGER_137 = ((1, lambda pair: -((9 * pair(1) - pair(3) + 8) >> 4)), (0, lambda pair: (9 * pair(1) - pair(3) + 16) >> 5))
CDF_97 = (
    (1, lambda pair: -1.5861343420599236 * pair(1)),
    (0, lambda pair: -0.05298011857296141 * pair(1)),
    (1, lambda pair: 0.8829110755309333 * pair(1)),
    (0, lambda pair: 0.44350685204397115 * pair(1)),
)
CDF_97_GAIN = 1.230174104914001


def run_steps(y, steps, sign, origin, wrap):
    n = y.shape[-1]
    for parity, step in steps:
        t = np.arange((parity - origin) % 2, n, 2)
        y[..., t] += sign * step(lambda d: y[..., wrap(t - d, n)] + y[..., wrap(t + d, n)])
    return y


def lift(x, steps, origin=0, wrap=mirrored):
    y = run_steps(x.copy(), steps, 1, origin, wrap)
    return [y[..., origin % 2 :: 2], y[..., 1 - origin % 2 :: 2]]


def unlift(bands, steps, origin=0, wrap=mirrored):
    low, high = bands
    y = np.empty((*low.shape[:-1], low.shape[-1] + high.shape[-1]), low.dtype)
    y[..., origin % 2 :: 2], y[..., 1 - origin % 2 :: 2] = low, high
    return run_steps(y, steps[::-1], -1, origin, wrap)
