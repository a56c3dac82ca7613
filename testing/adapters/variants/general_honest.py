"""Transforms behind `forward`, `inverse` and `gradient` that are unusual, and must pass."""
import numpy as np

from . import banks, kernels
from .general_library import WITH_GRADIENT, Decimated, Integer, Lifted, Multiresolution, Packets, Stationary, Transform
from .protocol import by_name

WHOLE_SAMPLE = {"modes": ["whole-sample"], "dimensions": [1, 2], "levels": {"max": 6, "minCoarseLength": 1}}


class Volumes(Decimated):
    """Decimated in 1 to 3 dimensions with its own offsets: extra axes, both layouts, complex input, a gradient, and threads."""
    declared = {"operations": WITH_GRADIENT, "dimensions": [1, 2, 3], "extraAxes": True, "layouts": ["strided", "transposed"],
                "modes": ["periodization", "reflect", "antisymmetric"], "levels": {"max": 4},
                "precisions": ["float64", "float32", "complex128", "complex64"], "claims": {"threadSafe": True}}

    def bank(self, name):
        return banks.named(name)._replace(early=(1, 1))


class TernaryPackets(Packets):
    """Packets of three bands in 1 or 2 dimensions, with a gradient."""
    wavelets = ("ternary-haar", "ternary-smooth")
    declared = {"operations": WITH_GRADIENT, "dimensions": [1, 2], "modes": ["periodization", "symmetric"], "levels": {"max": 3}}


class AnyLengthModwt(Stationary):
    """A tight, centred MODWT of any size in 1 to 3 dimensions, with extra axes and a gradient."""
    wavelets = ("db2", "coif1")
    declared = {"operations": WITH_GRADIENT, "dimensions": [1, 2, 3], "extraAxes": True,
                "levels": {"max": 4, "divisible": False}, "claims": {"tight": True}}


class StationaryParts(Multiresolution):
    """The multiresolution of a stationary transform in 1 or 2 dimensions, with two bands or three."""
    wavelets, inner = ("db3", "bior2.2", "ternary-haar"), Stationary()
    declared = {"dimensions": [1, 2], "levels": {"max": 3, "divisible": False}}


class IntegerThirteenSeven(Integer):
    """The reversible 13/7 by integer lifting, in 1 or 2 dimensions."""
    steps, declared = kernels.INTEGER_137, {**WHOLE_SAMPLE, "integers": {"min": -(2**23), "max": 2**23 - 1}}


class ReversibleTiles(Integer):
    """The reversible 5/3 of JPEG 2000 at any origin, on the columns and then the rows."""
    steps = kernels.INTEGER_53
    declared = {**WHOLE_SAMPLE, "integers": {"min": -32768, "max": 32767}, "origins": True, "claims": {"standard": "jpeg2000-5/3"}}


class NineSeven(Lifted):
    """The 9/7 by lifting in mode whole-sample, at any origin, with the gains of JPEG 2000."""
    wavelets, steps = ("bior4.4",), kernels.CDF_97
    declared = {**WHOLE_SAMPLE, "origins": True, "precisions": ["float64", "float32"]}

    def bank(self, name):
        """The taps of the lifting steps, as PyWavelets scales and pads them. Its own have only about 12 good digits."""
        gain = 2**0.5 / kernels.CDF_97_GAIN
        analysis = [band[:, 4] for band in kernels.lift(np.eye(16), self.steps)]
        impulse, zero = np.eye(8)[4], np.zeros(8)
        synthesis = [kernels.unlift(bands, self.steps) for bands in ((impulse, zero), (zero, impulse))]
        return banks.Bank(np.array(analysis)[:, 4:14], np.array(synthesis)[:, 4:14]).with_gains(gain, -1 / gain)

    def split(self, x, c):
        low, high = super().split(x, c)
        return [low / kernels.CDF_97_GAIN, high * kernels.CDF_97_GAIN]

    def merge(self, bands, n, c):
        return super().merge([bands[0] * kernels.CDF_97_GAIN, bands[1] / kernels.CDF_97_GAIN], n, c)


class BoundaryFilters(Decimated):
    """Orthogonal on an interval, in mode own: the windows that cross an end are cut there and made orthonormal again."""
    wavelets = ("db2", "db3")
    declared = {"operations": WITH_GRADIENT, "dimensions": [1, 2], "modes": ["own"], "signalLengths": {"min": 8, "multipleOf": 2},
                "levels": {"max": 5, "divisible": True, "minCoarseLength": 4}, "claims": {"tight": True}}

    def count(self, band, n, c):
        return n // 2

    def overhang(self, c):
        return c.bank.taps // 2 - 1

    def corrections(self, c):
        """For the first and the last pair of coefficients, the matrix that does Gram-Schmidt on their cut windows."""
        cut = c.bank.analysis[:, self.overhang(c) :], c.bank.analysis[:, : -self.overhang(c)]
        return [np.linalg.inv(np.linalg.cholesky(rows @ rows.T)) for rows in cut]

    def inverse_corrections(self, c):
        return [matrix.T for matrix in self.corrections(c)]

    def corrected(self, bands, matrices):
        bands = np.array(bands)
        for end, matrix in zip((0, -1), matrices):
            bands[..., end] = np.tensordot(matrix, bands[..., end], 1)
        return list(bands)

    def split(self, x, c):
        bands = kernels.analyze(x, c.bank, "periodization", lambda x, t, mode, m: kernels.outside(x, t, "zero", m))
        return self.corrected(bands, self.corrections(c))

    def merge(self, bands, n, c):
        bands = self.corrected(bands, self.inverse_corrections(c))
        padded, before, _ = kernels.spread(bands, c.bank.synthesis, c.bank, "periodization", n)
        return padded[..., len(before) : len(before) + n]

    def pull(self, bands, n, c):
        return self.merge(bands, n, c)


class HalfPrecision(Decimated):
    """Takes and returns float16 by default, and sums in float32."""
    wavelets = ("db1", "db4")
    declared = {"dimensions": [1, 2], "extraAxes": True, "modes": ["periodization", "symmetric"], "levels": {"max": 3},
                "precisions": ["float16", "float32"]}

    def forward(self, x, c):
        return {path: band.astype(x.dtype) for path, band in super().forward(x.astype(np.float32), c).items()}

    def inverse(self, bands, c):
        precision = next(iter(bands.values())).dtype
        return super().inverse({path: band.astype(np.float32) for path, band in bands.items()}, c).astype(precision)


class LaplacianPyramid(Transform):
    """A Laplacian pyramid in 1 or 2 dimensions: a frame that is not tight, whose inverse is not its gradient."""
    kind, wavelets = "linear", ()
    declared = {"operations": WITH_GRADIENT, "dimensions": [1, 2], "levels": {"max": 5, "divisible": True}}

    def blur(self, x):
        for axis in range(x.ndim):
            x = kernels.circular(x.swapaxes(axis, -1), np.array([1, 4, 6, 4, 1]) / 16, range(-2, 3)).swapaxes(axis, -1)
        return x

    def reduce(self, x):
        return self.blur(x)[(slice(None, None, 2),) * x.ndim]

    def expand(self, x):
        """The adjoint of `reduce`, times 2 for each axis."""
        spaced = np.zeros([2 * n for n in x.shape])
        spaced[(slice(None, None, 2),) * x.ndim] = x * 2**x.ndim
        return self.blur(spaced)

    def forward(self, x, c):
        bands = []
        for _ in range(c.levels):
            coarse = self.reduce(x)
            bands.append(x - self.expand(coarse))
            x = coarse
        return [*bands, x.copy()]

    def inverse(self, bands, c):
        x = bands[-1].copy()
        for band in bands[-2::-1]:
            x = band + self.expand(x)
        return x

    def gradient(self, bands, c):
        x = bands[-1].copy()
        for band in bands[-2::-1]:
            x = band + self.expand(x / 2**x.ndim - self.reduce(band))
        return x


HONEST = by_name(
    Volumes, TernaryPackets, AnyLengthModwt, StationaryParts, IntegerThirteenSeven, ReversibleTiles, NineSeven,
    BoundaryFilters, HalfPrecision, LaplacianPyramid,
)
