"""Transforms behind `forward`, `inverse` and `gradient` that must fail, each for one class of inputs."""
import threading

import numpy as np

from . import banks, kernels
from .general_honest import BoundaryFilters, IntegerThirteenSeven, ReversibleTiles
from .general_library import WITH_GRADIENT, Decimated, Multiresolution, Packets, Stationary, Transform
from .protocol import by_name

# Integer transforms.


def vector_update(pair):
    total = pair(1) + 2
    count = total.shape[-1]
    in_vector = np.arange(count) < count // 32 * 32
    return np.where(in_vector, np.sign(total) * (abs(total) >> 2), total >> 2)


class VectorRounding(ReversibleTiles):
    """The 5/3 updates 32 coefficients at a time, and that path rounds negative sums toward zero. The round trip is exact."""
    steps = (kernels.INTEGER_53[0], (0, vector_update))


class ShortSum(ReversibleTiles):
    """The 5/3 adds two neighbours in 16 bits, which overflows in the upper half of the declared range. The round trip is exact."""
    steps = ((1, lambda pair: -(pair(1).astype(np.int16).astype(np.int64) >> 1)), kernels.INTEGER_53[1])


class OriginRoundedDown(ReversibleTiles):
    """The 5/3 halves an odd origin downward for the next level, where the standard rounds up. The round trip is exact."""

    def origin(self, c):
        return c.origin[c.position] >> (c.level - 1)


class OddWidth(IntegerThirteenSeven):
    """On the rows of an image of odd width above 16, the inverse 13/7 stops at the last samples in place of mirroring."""

    def merge(self, bands, n, c):
        if c.position == 0 or n % 2 == 0 or n <= 16:
            return super().merge(bands, n, c)
        return kernels.unlift(bands, self.steps, wrap=lambda t, n: np.minimum(abs(t), n - 1 - t % 2))


# Stationary transforms, packets, and several levels in several dimensions.


class FirstAxisPeriod(Stationary):
    """Limits the spacing of the taps on every axis to a quarter of the first, once that has 8 samples. The round trip is exact."""
    declared = {"dimensions": [1, 2], "levels": {"max": 5, "divisible": True}}

    def lags(self, c):
        rows = c.shape[c.axes[0]]
        if c.position > 0 and rows >= 8:
            c = c._replace(path=c.path[: (rows // 4).bit_length() - 1])
        return super().lags(c)


class NodeMode(Packets):
    """A packet node with two high-pass steps in its path forgets the mode and pads with zeros. The round trip is exact."""
    declared = {"modes": ["periodization", "zero", "symmetric"], "levels": {"max": 5}}

    def split(self, x, c):
        forgets = c.mode == "symmetric" and sum(map(any, c.path)) >= 2
        return super().split(x, c._replace(mode="zero") if forgets else c)


class TrimsFront(Decimated):
    """Where `affected`, the inverse rebuilds an odd node one sample too long and drops the first sample."""

    def merge(self, bands, n, c):
        if n % 2 and self.affected(c):
            return super().merge(bands, n + 1, c)[..., 1:]
        return super().merge(bands, n, c)


class NodeSize(TrimsFront, Packets):
    """In two dimensions the inverse trims an odd packet node at the wrong end, if the node is high-pass both ways."""
    declared = {"dimensions": [1, 2], "modes": ["periodization", "zero"], "levels": {"max": 3}}

    def affected(self, c):
        return c.path[-1:] == ((1, 1),)


class OddThirdAxis(TrimsFront):
    """In three dimensions the inverse trims an inner level at the wrong end, if it is odd along the third axis."""
    declared = {"dimensions": [1, 2, 3], "modes": ["periodization", "symmetric"], "levels": {"max": 4}}

    def affected(self, c):
        return c.position == 2 and c.level > 1


class InversePermutation(Decimated):
    """Orders the axes by the inverse of the permutation asked for, which differs only for a cycle of three. The round trip is exact."""
    declared = {"dimensions": [1, 2, 3], "extraAxes": True, "levels": {"max": 3}}

    def call(self, request, shape):
        c = super().call(request, shape)
        return c._replace(axes=tuple(sorted(c.axes)[i] for i in np.argsort(c.axes)))


# Frames, boundary filters, multiresolutions and gradients.


class DualTree(Transform):
    """A tight frame of two orthogonal trees, the second with its filters reversed."""
    kind, wavelets = "linear", ()
    declared = {"levels": {"max": 6, "divisible": True}, "claims": {"tight": True}}

    def analysis_bank(self, tree, level):
        return banks.named("db4").mapped(lambda rows: rows[:, ::-1] if tree else rows)

    def synthesis_bank(self, tree, level):
        return self.analysis_bank(tree, level)

    def forward(self, x, c):
        bands = []
        for tree in (0, 1):
            low = x.copy()
            for level in range(1, c.levels + 1):
                low, high = kernels.analyze(low, self.analysis_bank(tree, level), c.mode)
                bands.append(high)
            bands.append(low)
        return bands

    def inverse(self, bands, c):
        total = 0
        for tree, (*details, low) in enumerate((bands[: c.levels + 1], bands[c.levels + 1 :])):
            for level in range(c.levels, 0, -1):
                low = kernels.synthesize([low, details[level - 1]], self.synthesis_bank(tree, level), c.mode, 2 * len(low))
            total = total + low
        return total / 2


class CrossedTrees(DualTree):
    """From level 4 on, the inverse of a dual tree rebuilds the second tree with the filters of the first."""

    def synthesis_bank(self, tree, level):
        return self.analysis_bank(tree if level < 4 else 0, level)


class LooseFrame(DualTree):
    """Claims a tight frame, but from level 3 on the details of one tree are 1% too large. The round trip is exact."""

    def analysis_bank(self, tree, level):
        return super().analysis_bank(tree, level).with_gains(1, 1.01 if tree and level >= 3 else 1)


class FarBoundary(BoundaryFilters):
    """Below the first level, the inverse does not transpose the boundary filters at the far end of the second axis."""
    declared = {**BoundaryFilters.declared, "operations": ("forward", "inverse")}

    def inverse_corrections(self, c):
        near, far = super().inverse_corrections(c)
        return [near, far.T if c.position == 1 and c.level > 1 else far]


class ShiftedSmooth(Multiresolution):
    """For an odd length at depth 3 or more, the smooth part is one sample late, so the parts do not add up."""
    inner, declared = Decimated(), {"modes": ["periodization", "symmetric"]}

    def forward(self, x, c):
        parts, smooth = super().forward(x, c), ((0,),) * c.levels
        if len(x) % 2 and c.levels >= 3:
            parts[smooth] = np.r_[parts[smooth][0], parts[smooth][:-1]]
        return parts


class FoldsOnce(Decimated):
    """Where the padding is longer than a level, the gradient keeps only one of the shares that fall on the same sample."""
    wavelets = ("db2", "db5")
    declared = {"operations": WITH_GRADIENT, "modes": ["zero", "symmetric", "reflect"], "levels": {"max": 4}}

    def pull(self, bands, n, c):
        def add_once(x, index, values):
            x[..., index] += values

        return kernels.adjoint(bands, c.bank, c.mode, n, add_once)


class RepeatedSample(Decimated):
    """In periodization, the gradient drops the share of the sample that pads an odd inner level."""
    declared = {"operations": WITH_GRADIENT, "dimensions": [1, 2], "modes": ["periodization", "zero"], "levels": {"max": 4}}

    def pull(self, bands, n, c):
        padded = c.mode == "periodization" and c.level > 1
        return super().pull(bands, n + n % 2 * padded, c)[..., :n]


# Memory, layout, precision and threads.


class WorkSpace(Decimated):
    """A contiguous float32 array of 512 samples or more is used as work space, and is left holding its approximation."""
    declared = {"dimensions": [1, 2], "precisions": ["float64", "float32"], "layouts": ["strided"]}

    def forward(self, x, c):
        bands = super().forward(x, c)
        if x.dtype == np.float32 and x.size >= 512 and x.flags.c_contiguous:
            low = bands[((0,) * x.ndim,) * c.levels]
            x[tuple(map(slice, low.shape))] = low
        return bands


class ReturnsItsBand(Stationary):
    """At depth 1 in two dimensions, the inverse writes into the caller's approximation and returns that array."""
    declared = {"dimensions": [1, 2], "levels": {"max": 4, "divisible": True}}

    def inverse(self, bands, c):
        x, low = super().inverse(bands, c), bands.get(((0, 0),))
        if low is None:
            return x
        low[...] = x
        return low


class IgnoresStrides(Decimated):
    """Reads a transposed array of three or more axes in the order of memory, as if it were row-major."""
    declared = {"dimensions": [1, 2], "extraAxes": True, "layouts": ["strided", "transposed"], "levels": {"max": 3}}

    def forward(self, x, c):
        return super().forward(x.ravel("K").reshape(x.shape) if x.ndim >= 3 else x, c)


class BatchRemainder(Decimated):
    """Takes a leading batch axis four at a time, and fills a last, partial group from the group before."""
    declared = {"dimensions": [1, 2], "extraAxes": True, "levels": {"max": 3}}

    def forward(self, x, c):
        if 0 not in c.axes and len(x) > 4:
            index = np.arange(len(x))
            x = x[np.where(index < len(x) // 4 * 4, index, index - 4)]
        return super().forward(x, c)


class HermitianTranspose(Decimated):
    """Conjugates complex input when it moves a single axis to the end, in both directions. The round trip is exact."""
    declared = {"dimensions": [1, 2], "extraAxes": True, "precisions": ["float64", "complex128"], "levels": {"max": 3}}

    def moved(self, x, c):
        return x.conj() if len(c.axes) == 1 and c.axes[0] != x.ndim - 1 else x

    def forward(self, x, c):
        return super().forward(self.moved(x, c), c)

    def inverse(self, bands, c):
        return self.moved(super().inverse(bands, c), c)


class Promoted(Decimated):
    """In periodization, padding an odd float32 array promotes it, and the bands come back as float64."""
    declared = {"dimensions": [1, 2], "modes": ["symmetric", "periodization"], "precisions": ["float64", "float32"]}

    def forward(self, x, c):
        padded = c.mode == "periodization" and any(n % 2 for n in x.shape)
        return super().forward(x.astype(float) if padded else x, c)


class SharedAccumulator(Decimated):
    """Claims to be thread-safe, but from 16 samples on, calls that overlap add their approximations into one buffer."""
    declared = {"dimensions": [1, 2], "claims": {"threadSafe": True}}

    def __init__(self):
        self.lock, self.total = threading.Lock(), 0

    def forward(self, x, c):
        bands, low = super().forward(x, c), ((0,) * x.ndim,) * c.levels
        if x.size >= 16:
            with self.lock:
                bands[low] = self.total = self.total + bands[low]
            if c.barrier:
                c.barrier.wait()  # No call clears the buffer until all have added to it, so the race is always lost.
            self.total = 0
        return bands


FAULTY = by_name(
    VectorRounding, ShortSum, OriginRoundedDown, OddWidth, FirstAxisPeriod, NodeMode, NodeSize, OddThirdAxis,
    InversePermutation, CrossedTrees, LooseFrame, FarBoundary, ShiftedSmooth, FoldsOnce, RepeatedSample, WorkSpace,
    ReturnsItsBand, IgnoresStrides, BatchRemainder, HermitianTranspose, Promoted, SharedAccumulator,
)
