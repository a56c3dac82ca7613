"""Filter banks, held as the windows of spec/conventions.md."""
import functools
from typing import NamedTuple

import numpy as np
import pywt


class Bank(NamedTuple):
    """One row of windows for each band. A band's two windows start at the same sample, `early` samples before the usual one."""
    analysis: np.ndarray
    synthesis: np.ndarray
    early: tuple = ()

    @property
    def bands(self):
        return self.analysis.shape[0]

    @property
    def taps(self):
        return self.analysis.shape[1]

    def start(self, band, mode):
        """The offset s_b. With two bands and no `early`, it is that of PyWavelets."""
        overlap = self.taps - self.bands
        return -(overlap // 2 if mode == "periodization" else overlap) - (self.early[band] if self.early else 0)

    def count(self, band, mode, n):
        """The length of a band."""
        return (n - 1 - (0 if mode == "periodization" else self.start(band, mode))) // self.bands + 1

    def mapped(self, change):
        return self._replace(analysis=change(self.analysis), synthesis=change(self.synthesis))

    def with_gains(self, *gains):
        """Multiplies each band by its gain on the way in, and divides on the way out."""
        column = np.array(gains)[:, None]
        return self._replace(analysis=self.analysis * column, synthesis=self.synthesis / column)

    def table(self):
        return {"dilation": self.bands, "analysis": self.analysis[:, ::-1].tolist(), "synthesis": self.synthesis.tolist()}


def three_band_haar():
    return np.array([[1, 1, 1], [1, 0, -1], [1, -2, 1]]) / np.sqrt([[3], [2], [6]])


def three_band_daubechies():
    """Six taps and two vanishing moments: the Haar bank, with one direction delayed by a block."""
    direction = np.array([15, 9, 3]) - 57**0.5
    delayed = three_band_haar() @ np.outer(direction, direction) / (direction @ direction)
    return np.hstack([three_band_haar() - delayed, delayed])


def four_band_tree():
    """Two levels of db2 packets as one bank."""
    rows = named("db2").analysis
    return np.array([np.convolve(first, np.kron(second, [1, 0])[:-1]) for first in rows for second in rows])


MANY_BANDS = {"ternary-haar": three_band_haar, "ternary-smooth": three_band_daubechies, "quaternary": four_band_tree}


@functools.lru_cache(maxsize=None)
def named(name):
    if name in MANY_BANDS:
        rows = MANY_BANDS[name]()
        return Bank(rows, rows)
    rows = np.array(pywt.Wavelet(name).filter_bank)
    return Bank(rows[:2, ::-1], rows[2:])


def claims(name):
    if name in MANY_BANDS:
        return {"orthogonal": True}
    return {"is": name, "orthogonal" if pywt.Wavelet(name).orthogonal else "biorthogonal": True}
