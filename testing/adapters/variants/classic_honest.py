"""Libraries on the classic operations that are unusual, and must pass."""
import numpy as np

from . import banks, kernels
from .classic_library import AXIS, COMPLEX, IMAGE, MANY, ONE, STATIONARY, Library, for_pair
from .protocol import by_name


class Averages(Library):
    """Stores one table that sums to 1, applies it backwards, negates the detail, offsets each band its own way, and lists fine levels first."""
    operations, wavelets = ONE + MANY + AXIS, ("db2", "db5")
    modes, declared, fine_first = ("periodization", "zero", "antisymmetric"), {"levels": {"max": 10}}, True

    def table(self, name):
        return {"dilation": 2, "analysis": (banks.named(name).analysis / 2**0.5).tolist()}

    def bank(self, name):
        backwards = banks.named(name).mapped(lambda rows: rows[:, ::-1])
        return backwards.with_gains(0.5**0.5, -(0.5**0.5))._replace(early=(1, 5))


class FullFft(Library):
    """Convolves by FFT, on powers of two only. It has no single level, and wavedec goes to full depth or not at all."""
    operations, wavelets = ("filters",) + MANY + STATIONARY, ("db3", "db8", "bior2.4")
    lengths, declared = {"min": 2, "powerOfTwo": True}, {"limits": for_pair(MANY, levels={"full": True})}

    def convolve(self, x, window, lags, c):
        return kernels.circular_by_fft(x, window, lags)

    def split(self, x, c):
        return [band[::2] for band in self.split_stationary(x, c._replace(level=1))]

    def merge(self, bands, n, c):
        return self.merge_stationary([np.kron(band, [2, 0]) for band in bands], n, c._replace(level=1))


class BareLifting(Library):
    """The 9/7 by lifting, with no table and no final scaling, so that a gain of 1.15 moves between the bands and the directions."""
    operations, wavelets = ("dwt", "idwt") + MANY + IMAGE, ("lifted",)
    lengths, declared = {"min": 2, "multipleOf": 2}, {"levels": {"divisible": True}}

    def claims(self, name):
        return {"biorthogonal": True, "vanishingMoments": 4, "synthesisVanishingMoments": 4}

    def bank(self, name):
        """Gives only the number and the lengths of the bands."""
        return banks.named("db1")

    def split(self, x, c):
        return kernels.lift(x, kernels.CDF_97, wrap=np.mod)

    def merge(self, bands, n, c):
        return kernels.unlift(bands, kernels.CDF_97, wrap=np.mod)


class SinglePrecision(Library):
    """Every operation in float32 arithmetic."""
    operations, wavelets = ONE + MANY + STATIONARY + IMAGE + AXIS + COMPLEX, ("db6", "bior2.2")
    modes, declared = ("periodization", "constant", "reflect"), {"precision": "float32", "levels": {"max": 8}}


class FiveDecimals(Library):
    """Its tables are rounded to five decimals, and it applies them as they are."""
    operations, wavelets, modes = ONE + MANY + STATIONARY, ("db3", "coif2", "bior2.2"), ("periodization", "symmetric")
    declared = {"levels": {"max": 8}}

    def bank(self, name):
        return banks.named(name).mapped(np.vectorize(lambda tap: float(f"{tap:.5f}")))


class FourDigits(Library):
    """Its tables are rounded to four significant digits, and it applies them as they are."""
    operations, wavelets, modes = ONE + MANY + IMAGE, ("db2", "db9"), ("periodization", "zero", "periodic")
    declared = {"levels": {"max": 6}}

    def bank(self, name):
        return banks.named(name).mapped(np.vectorize(lambda tap: float(f"{tap:.4g}")))


class ThreeBands(Library):
    """Three bands, decimated and stationary, at any length, with the middle band negated."""
    operations, wavelets = ONE + MANY + STATIONARY + COMPLEX, ("ternary-haar", "ternary-smooth")
    modes = ("periodization", "symmetric", "zero")
    declared = {"levels": {"max": 8}, "limits": for_pair(STATIONARY, levels={"max": 5, "divisible": False})}

    def table(self, name):
        return banks.named(name).table()

    def bank(self, name):
        return banks.named(name).with_gains(1, -1, 1)


class FourBands(Library):
    """Four bands of ten taps with no table, for multiples of 20 samples only."""
    operations, wavelets, modes = ("dwt", "idwt") + MANY, ("quaternary",), ("periodization", "constant")
    lengths, declared = {"min": 20, "multipleOf": 20}, {"levels": {"max": 3}}


class CentredModwt(Library):
    """A MODWT of any length that rotates each band to its centre of energy and lists fine levels first, beside an ordinary dwt."""
    operations, wavelets, fine_first = ONE + STATIONARY, ("db4", "db10", "coif3"), True
    declared = {"limits": for_pair(STATIONARY, levels={"max": 9, "divisible": False})}

    def lags(self, band, c):
        times = np.arange(c.bank.taps)
        centre = times @ c.bank.analysis[band] ** 2
        return int(round(centre)) - times * 2 ** (c.level - 1) + int(centre * (2 ** (c.level - 1) - 1))

    def swt(self, x, c):
        return super().swt(x, c._replace(bank=c.bank.with_gains(0.5**0.5, 0.5**0.5)))

    def iswt(self, bands, c):
        return super().iswt(bands, c._replace(bank=c.bank.with_gains(0.5**0.5, 0.5**0.5)))


class MovedGain(Library):
    """Halves the approximation and doubles and negates the detail, undoes both in the inverse, and returns odd signals one longer."""
    operations, wavelets = ONE + MANY + IMAGE + COMPLEX, ("db3", "bior3.5")
    modes, declared = ("periodization", "symmetric"), {"levels": {"max": 6}}

    def table(self, name):
        return banks.named(name).table()

    def bank(self, name):
        return banks.named(name).with_gains(0.5, -2)

    def idwt(self, bands, c):
        return self.merge(bands, c.shape[0] + c.shape[0] % 2, c)


class LongFrames(Library):
    """Expansive modes only, for multiples of 24 from 3,000 to 6,000 samples, at depths that divide the length."""
    operations, wavelets, modes = ONE + MANY, ("db4", "bior2.2"), ("smooth", "antireflect", "symmetric")
    lengths, declared = {"min": 3000, "max": 6000, "multipleOf": 24}, {"levels": {"max": 5, "divisible": True}}


class SmallBlocks(Library):
    """Powers of two from 8 to 32 samples, in expansive modes too, and wavedec only to full depth."""
    operations, wavelets, modes = ONE + MANY + IMAGE, ("db1", "db3"), ("periodization", "zero", "reflect")
    lengths, declared = {"min": 8, "max": 32, "powerOfTwo": True}, {"limits": for_pair(MANY, levels={"full": True})}


HONEST = by_name(
    Averages, FullFft, BareLifting, SinglePrecision, FiveDecimals, FourDigits, ThreeBands, FourBands, CentredModwt,
    MovedGain, LongFrames, SmallBlocks,
)
