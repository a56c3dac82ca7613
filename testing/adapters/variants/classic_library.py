"""A correct library on the classic operations. A variant overrides its declaration and a few of its methods."""
from typing import NamedTuple

import numpy as np

from . import banks, kernels
from .protocol import admit, pack, require, unpack

ONE, MANY, STATIONARY = ("filters", "dwt", "idwt"), ("wavedec", "waverec"), ("swt", "iswt")
IMAGE, AXIS, COMPLEX = ("dwt2", "idwt2"), ("dwtAxis", "idwtAxis"), ("dwtComplex", "idwtComplex")


class Call(NamedTuple):
    """The settings of a request, and the level being worked on, counted from 1."""
    op: str
    wavelet: str
    bank: banks.Bank
    mode: str
    shape: tuple
    levels: int
    axis: int
    level: int = 1


def for_pair(operations, **limits):
    """An entry of `limits` for an operation and for its inverse."""
    return {op: limits for op in operations}


def decode(value, op, precision):
    if op in COMPLEX:
        return (unpack(value["re"]) + 1j * unpack(value["im"])).astype(np.result_type(precision, np.complex64))
    return (np.array([unpack(row) for row in value]) if op in IMAGE + AXIS else unpack(value)).astype(precision)


def encode(x, op):
    if op in COMPLEX:
        return {"re": pack(x.real), "im": pack(x.imag)}
    return [pack(row) for row in x] if op in IMAGE + AXIS else pack(x)


class Library:
    operations = ONE
    wavelets = ("db2", "db4")
    modes = ("periodization",)
    lengths = {"min": 2}
    declared = {}
    fine_first = False

    def hello(self):
        wavelets = [{"name": name, "claims": self.claims(name)} for name in self.wavelets]
        return {"operations": self.operations, "wavelets": wavelets, "modes": self.modes,
                "signalLengths": self.lengths, **self.declared}

    def limits(self, op):
        limits = {"modes": self.modes, "signalLengths": self.lengths, "levels": self.declared.get("levels", {})}
        if op in STATIONARY:
            limits.update(modes=["periodization"], levels={**limits["levels"], "divisible": True})
        return {**limits, **self.declared.get("limits", {}).get(op, {})}

    def answer(self, request):
        op, name = request["op"], request.get("wavelet")
        require(op in self.operations, op)
        require(name in self.wavelets, f"wavelet {name}")
        if op == "filters":
            return {"bank": self.table(name)}
        own = self.declared.get("precision", "float64")
        precision = request.get("precision") or own
        require(precision in (own, *self.declared.get("otherPrecisions", ())), precision)

        bank, field = self.bank(name), "image" if op in IMAGE + AXIS else "signal"
        inverse = op == "waverec" or op.startswith("i")
        if inverse:
            data = [decode(band, op, precision) for band in request["bands"]]
            shape = tuple(request["shape"]) if field == "image" else (request["length"],)
            levels = (len(data) - 1) // (bank.bands - 1) if op in MANY + STATIONARY else 1
        else:
            data = decode(request[field], op, precision)
            shape, levels = data.shape, request["levels"] if op in MANY + STATIONARY else 1
        c = Call(op, name, bank, request["mode"], shape, levels, request.get("axis"))
        admit(self.limits(op), c.mode, [shape[c.axis]] if op in AXIS else shape, levels)

        order = -1 if self.fine_first and op in MANY + STATIONARY else 1
        if inverse:
            return {field: encode(getattr(self, op)(data[::order], c), op)}
        return {"bands": [encode(band, op) for band in getattr(self, op)(data, c)[::order]]}

    def claims(self, name):
        return banks.claims(name)

    def bank(self, name):
        return banks.named(name)

    def table(self, name):
        return self.bank(name).table()

    # One level along the last axis. Every operation is made of these.

    def split(self, x, c):
        return kernels.analyze(x, c.bank, c.mode, lambda x, t, mode, bands: self.extension(x, t, c))

    def extension(self, x, t, c):
        return kernels.outside(x, t, c.mode, c.bank.bands)

    def merge(self, bands, n, c):
        return kernels.synthesize(bands, c.bank, c.mode, n)

    def lags(self, band, c):
        return np.arange(c.bank.taps) * c.bank.bands ** (c.level - 1)

    def convolve(self, x, window, lags, c):
        return kernels.circular(x, window, lags)

    def split_stationary(self, x, c):
        return [self.convolve(x, window, self.lags(b, c), c) for b, window in enumerate(c.bank.analysis)]

    def merge_stationary(self, bands, n, c):
        windows = c.bank.synthesis / c.bank.bands
        return sum(self.convolve(band, windows[b], -self.lags(b, c), c) for b, band in enumerate(bands))

    def descend(self, split, x, c):
        details = []
        for level in range(1, c.levels + 1):
            x, *finer = split(x, c._replace(level=level))
            details = finer + details
        return [x, *details]

    def ascend(self, merge, bands, lengths, c):
        x, each = bands[0], c.bank.bands - 1
        for level, first in zip(range(c.levels, 0, -1), range(1, len(bands), each)):
            x = merge([x, *bands[first : first + each]], lengths[level - 1], c._replace(level=level))
        return x

    # The operations, under the names that requests give them.

    def dwt(self, x, c):
        return self.split(x, c)

    def idwt(self, bands, c):
        return self.merge(bands, c.shape[0], c)

    def dwtComplex(self, x, c):
        return self.split(x, c)

    def idwtComplex(self, bands, c):
        return self.merge(bands, c.shape[0], c)

    def wavedec(self, x, c):
        return self.descend(self.split, x, c)

    def waverec(self, bands, c):
        lengths = [c.shape[0]]
        while len(lengths) < c.levels:
            lengths.append(c.bank.count(0, c.mode, lengths[-1]))
        return self.ascend(self.merge, bands, lengths, c)

    def swt(self, x, c):
        return self.descend(self.split_stationary, x, c)

    def iswt(self, bands, c):
        return self.ascend(self.merge_stationary, bands, c.shape * c.levels, c)

    def dwtAxis(self, image, c):
        return [band.swapaxes(c.axis, 1) for band in self.split(image.swapaxes(c.axis, 1), c)]

    def idwtAxis(self, bands, c):
        return self.merge([band.swapaxes(c.axis, 1) for band in bands], c.shape[c.axis], c).swapaxes(c.axis, 1)

    def dwt2(self, image, c):
        return [band for half in self.dwtAxis(image, c._replace(axis=0)) for band in self.dwtAxis(half, c._replace(axis=1))]

    def idwt2(self, bands, c):
        halves = [self.idwtAxis(pair, c._replace(axis=1)) for pair in (bands[:2], bands[2:])]
        return self.idwtAxis(halves, c._replace(axis=0))
