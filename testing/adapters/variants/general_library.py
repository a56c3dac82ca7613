"""A correct transform of each kind, behind `forward`, `inverse` and `gradient`."""
import itertools
import threading
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple

import numpy as np

from . import banks, kernels
from .protocol import admit, pack, require, unpack

WITH_GRADIENT = ("forward", "inverse", "gradient")
DEFAULTS = {"operations": ("forward", "inverse"), "dimensions": [1], "modes": ["periodization"],
            "signalLengths": {"min": 2}, "levels": {"max": 6}, "precisions": ["float64"]}


class Call(NamedTuple):
    """The settings of a request, and where the work stands: the `path` of the node, and the `position` in `axes`."""
    bank: banks.Bank
    mode: str
    levels: int
    axes: tuple
    shape: tuple
    origin: tuple
    barrier: threading.Barrier = None  # Shared by the calls of a request with `threads`.
    path: tuple = ()
    position: int = 0

    @property
    def level(self):
        return len(self.path) + 1


def decode(array, precision):
    values = unpack(array["data"])
    if array.get("imag") is not None:
        values = values + 1j * unpack(array["imag"])
    return values.astype(precision).reshape(array["shape"])


def encode(x):
    return {"shape": x.shape, "data": pack(x.real), **({"imag": pack(x.imag)} if np.iscomplexobj(x) else {})}


def encode_bands(bands):
    if isinstance(bands, list):
        return [encode(band) for band in bands]
    return [{"path": path, **encode(band)} for path, band in bands.items()]


def arrays(bands):
    return bands if isinstance(bands, list) else list(bands.values())


def observed(results, given):
    """What can be seen of the results besides their values."""
    seen = {"shared": any(np.shares_memory(result, array) for result in results for array in given)}
    return seen if results[0].dtype.kind == "i" else {**seen, "precision": results[0].dtype.name}


def laid_out(x, layout):
    if layout == "strided":
        return np.repeat(x, 2, axis=-1)[..., ::2]
    return np.asfortranarray(x) if layout == "transposed" else x


class Transform:
    """The protocol side. A subclass has `kind` and the operations, and bands are a list or a dict by path."""
    wavelets = ("db2", "bior2.2")
    declared = {}

    def declaration(self):
        return {"name": "transform", "kind": self.kind, "wavelets": self.wavelets, **DEFAULTS, **self.declared}

    def hello(self):
        declared = self.declaration()
        return {"operations": ("filters",) * bool(self.wavelets) + declared["operations"], "transforms": [declared],
                "wavelets": [{"name": name, "claims": banks.claims(name)} for name in self.wavelets]}

    def bank(self, name):
        return banks.named(name)

    def call(self, request, shape):
        declared, axes = self.declaration(), tuple(request["axes"])
        require(request["transform"] == declared["name"], "this transform")
        require(request["op"] in declared["operations"], request["op"])
        require(len(axes) in declared["dimensions"], "this number of axes")
        require(declared.get("extraAxes") or axes == tuple(range(len(shape))), "this choice of axes")
        require(request.get("layout") in (None, *declared.get("layouts", ())), "this layout")
        require(not request.get("origin") or declared.get("origins"), "an origin")
        require(not request.get("threads") or declared.get("claims", {}).get("threadSafe"), "calling from threads")
        admit(declared, request["mode"], [shape[axis] for axis in axes], request["levels"])
        bank = self.bank(request["wavelet"]) if self.wavelets else None
        return Call(bank, request["mode"], request["levels"], axes, tuple(shape), tuple(request.get("origin") or [0] * len(axes)))

    def answer(self, request):
        if self.wavelets or request["op"] == "filters":
            require(request.get("wavelet") in self.wavelets, "this wavelet")
        if request["op"] == "filters":
            return {"bank": self.bank(request["wavelet"]).table()}
        precisions = self.declaration()["precisions"]
        precision = request.get("precision") or precisions[0]
        require(precision in precisions, precision)
        return (self.answer_forward if request["op"] == "forward" else self.answer_backward)(request, precision)

    def answer_forward(self, request, precision):
        c = self.call(request, request["array"]["shape"])
        x = laid_out(decode(request["array"], precision), request.get("layout"))
        threads = request.get("threads")
        bands, *others = self.in_threads(x, c, threads) if threads else [self.forward(x, c)]
        reply = {"bands": encode_bands(bands), "input": encode(x), **observed(arrays(bands), [x])}
        return {**reply, "concurrent": [encode_bands(other) for other in others]} if threads else reply

    def answer_backward(self, request, precision):
        c = self.call(request, request["shape"])
        bands = [laid_out(decode(band, precision), request.get("layout")) for band in request["bands"]]
        if self.kind != "linear":
            bands = {tuple(map(tuple, sent["path"])): band for sent, band in zip(request["bands"], bands)}
        x = getattr(self, request["op"])(bands, c)
        return {"array": encode(x), **observed([x], arrays(bands))}

    def in_threads(self, x, c, count):
        c = c._replace(barrier=threading.Barrier(count, timeout=30))

        def run(_):
            c.barrier.wait()
            return self.forward(x, c)

        with ThreadPoolExecutor(count) as pool:
            return list(pool.map(run, range(count)))


class Decimated(Transform):
    """A separable tree, made of `split`, `merge` and `pull`, which work on one level along the last axis."""
    kind = "decimated"

    def split(self, x, c):
        return kernels.analyze(x, c.bank, c.mode)

    def merge(self, bands, n, c):
        return kernels.synthesize(bands, c.bank, c.mode, n)

    def pull(self, bands, n, c):
        """The adjoint of `split`."""
        return kernels.adjoint(bands, c.bank, c.mode, n)

    def count(self, band, n, c):
        return c.bank.count(band, c.mode, n)

    def is_leaf(self, c):
        return len(c.path) == c.levels or (self.kind != "packets" and any(map(any, c.path)))

    def forward(self, x, c):
        return self.descend(x.copy(), c)

    def inverse(self, bands, c):
        return self.ascend(self.merge, bands, [c.shape[axis] for axis in c.axes], c).copy()

    def gradient(self, bands, c):
        return self.ascend(self.pull, bands, [c.shape[axis] for axis in c.axes], c).copy()

    def descend(self, x, c):
        if self.is_leaf(c):
            return {c.path: x}
        parts = {(): x}
        for position, axis in enumerate(c.axes):
            parts = {(*key, b): band.swapaxes(axis, -1) for key, part in parts.items()
                     for b, band in enumerate(self.split(part.swapaxes(axis, -1), c._replace(position=position)))}
        return {path: band for key, part in parts.items()
                for path, band in self.descend(part, c._replace(path=(*c.path, key))).items()}

    def ascend(self, merge, bands, lengths, c):
        if self.is_leaf(c):
            return bands[c.path]
        filters, parts = range(c.bank.bands if c.bank else 2), {}
        for key in itertools.product(filters, repeat=len(c.axes)):
            counts = [self.count(b, n, c._replace(position=i)) for i, (b, n) in enumerate(zip(key, lengths))]
            parts[key] = self.ascend(merge, bands, counts, c._replace(path=(*c.path, key)))
        for i, axis in reversed(list(enumerate(c.axes))):
            parts = {key: merge([parts[(*key, b)].swapaxes(axis, -1) for b in filters], lengths[i],
                                c._replace(position=i)).swapaxes(axis, -1)
                     for key in itertools.product(filters, repeat=i)}
        return parts[()]


class Packets(Decimated):
    kind = "packets"


class Stationary(Decimated):
    """Scaled as a MODWT, with each window centred."""
    kind = "stationary"

    def lags(self, c):
        return (np.arange(c.bank.taps) - c.bank.taps // 2) * c.bank.bands ** (c.level - 1)

    def split(self, x, c):
        return [kernels.circular(x, window, self.lags(c)) for window in c.bank.analysis / c.bank.bands**0.5]

    def merge(self, bands, n, c):
        windows = c.bank.synthesis / c.bank.bands**0.5
        return sum(kernels.circular(band, window, -self.lags(c)) for band, window in zip(bands, windows))

    def pull(self, bands, n, c):
        return self.merge(bands, n, c._replace(bank=c.bank._replace(synthesis=c.bank.analysis)))

    def count(self, band, n, c):
        return n


class Multiresolution(Transform):
    """The parts of the transform `inner`."""
    kind = "multiresolution"

    def declaration(self):
        return {**super().declaration(), "of": self.inner.kind, "operations": ("forward",)}

    def forward(self, x, c):
        bands = self.inner.forward(x, c)
        zeros = {path: np.zeros_like(band) for path, band in bands.items()}
        return {path: self.inner.inverse({**zeros, path: band}, c) for path, band in bands.items()}


class Lifted(Decimated):
    """Lifting by `steps` in mode whole-sample, where the samples of even index become the low band."""

    def origin(self, c):
        return -(-c.origin[c.position] // 2 ** (c.level - 1))

    def split(self, x, c):
        return kernels.lift(x, self.steps, self.origin(c))

    def merge(self, bands, n, c):
        return kernels.unlift(bands, self.steps, self.origin(c))

    def count(self, band, n, c):
        return len(range((band - self.origin(c)) % 2, n, 2))


class Integer(Lifted):
    wavelets = ()

    def forward(self, x, c):
        bounds = self.declared["integers"]
        require((x == np.clip(np.rint(x), bounds["min"], bounds["max"])).all(), "a sample that is not a whole number in range")
        return super().forward(x.astype(np.int64), c)

    def inverse(self, bands, c):
        return super().inverse({path: band.astype(np.int64) for path, band in bands.items()}, c)
