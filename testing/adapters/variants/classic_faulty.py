"""Libraries on the classic operations that must fail, each for one class of inputs."""
import numpy as np

from . import kernels
from .classic_library import AXIS, COMPLEX, IMAGE, MANY, ONE, STATIONARY, Library, for_pair
from .protocol import by_name

# Faults that need an earlier request.


class StalePlan(Library):
    """From 256 samples on, wavedec keeps its last eight plans by wavelet and length, and so reuses an earlier request's mode."""
    operations, modes = ONE + MANY, ("symmetric", "reflect", "constant")

    def __init__(self):
        self.plans = {}

    def wavedec(self, x, c):
        if len(x) >= 256:
            c = c._replace(mode=self.plans.setdefault((c.wavelet, len(x)), c.mode))
            self.plans = dict(list(self.plans.items())[-8:])
        return super().wavedec(x, c)


class DirtyBuffer(Library):
    """Past 128 samples dwt pads in a buffer that it never clears, so mode zero sees the rest of an earlier, longer signal."""
    modes = ("periodization", "zero")

    def __init__(self):
        self.buffer = np.zeros(0)

    def extension(self, x, t, c):
        if c.mode != "zero" or len(x) <= 128 or not (t > 0).any():
            return super().extension(x, t, c)
        self.buffer = np.r_[x, self.buffer[len(x) :]]
        return np.r_[self.buffer, np.zeros(len(t))][t]


class NarrowedTaps(Library):
    """A float32 waverec rounds the cached synthesis taps, and every later float64 waverec of that wavelet uses them."""
    operations, declared = ONE + MANY, {"otherPrecisions": ["float32"]}

    def __init__(self):
        self.cache = {}

    def waverec(self, bands, c):
        taps = self.cache[c.wavelet] = self.cache.get(c.wavelet, c.bank.synthesis).astype(bands[0].dtype)
        return super().waverec(bands, c._replace(bank=c.bank._replace(synthesis=taps)))


class DilatedCache(Library):
    """From level 3 on, swt and iswt cache dilated filters by their length, so db3 and coif1 get whichever came first."""
    operations, wavelets = ONE + STATIONARY, ("db2", "db3", "coif1")

    def __init__(self):
        self.cache = {}

    def cached(self, c):
        return c._replace(bank=self.cache.setdefault((c.bank.taps, c.level), c.bank)) if c.level >= 3 else c

    def split_stationary(self, x, c):
        return super().split_stationary(x, self.cached(c))

    def merge_stationary(self, bands, n, c):
        return super().merge_stationary(bands, n, self.cached(c))


# Faults of length and depth.


class ShortCarry(Library):
    """idwt overlaps and adds blocks of 8,192 samples with a carry of 12, too short for filters of more than 14 taps."""
    wavelets, modes = ("db2", "db7", "db9"), ("symmetric",)

    def idwt(self, bands, c):
        total = np.zeros(2 * len(bands[0]) + c.bank.taps)
        for k in range(0, len(bands[0]), 4096):
            block = sum(np.convolve(np.kron(band[k : k + 4096], [1, 0]), r) for band, r in zip(bands, c.bank.synthesis))
            block = block[: 8192 + 12]
            total[2 * k : 2 * k + len(block)] += block
        return total[c.bank.taps - 2 :][: c.shape[0]]


class FourWorkers(Library):
    """From 40,000 samples on, waverec gives a quarter of its output to each of four workers, and the remainder to none."""
    operations, modes = ONE + MANY, ("periodization", "symmetric")

    def waverec(self, bands, c):
        x = super().waverec(bands, c)
        if len(x) >= 40000:
            x[len(x) // 4 * 4 :] = 0
        return x


class OneMirror(Library):
    """Below the first level, wavedec mirrors only once and then repeats a sample: wrong where a level is shorter than the filter."""
    operations, wavelets, modes = ONE + MANY, ("db2", "db6"), ("periodization", "periodic", "reflect")

    def extension(self, x, t, c):
        if c.level > 1 and c.mode == "reflect":
            t = np.clip(t, 1 - len(x), 2 * len(x) - 2)
        return super().extension(x, t, c)


class OddInnerLevel(Library):
    """From level 5 on, periodization pads an odd approximation with zero in place of its last sample. The round trip is exact."""
    operations = ONE + MANY

    def split(self, x, c):
        return super().split(np.r_[x, 0] if c.level >= 5 and len(x) % 2 else x, c)


class WrapsOnce(Library):
    """swt wraps round only once, and drops the taps of a dilated filter that reach past two periods."""
    operations, wavelets = ONE + STATIONARY, ("db1", "db4")

    def convolve(self, x, window, lags, c):
        return super().convolve(x, window * (lags < 2 * len(x)), lags, c)


class PaddedFft(Library):
    """Past 3,000 samples iswt convolves by an FFT padded to a power of two, so other lengths no longer wrap round."""
    operations = ONE + STATIONARY

    def convolve(self, x, window, lags, c):
        n = len(x)
        if c.op != "iswt" or n <= 3000:
            return super().convolve(x, window, lags, c)
        return kernels.circular_by_fft(np.r_[x, np.zeros(2 ** (n - 1).bit_length() - n)], window, lags)[:n]


# Faults of the kind of signal, and of precision.


class AbsoluteFloor(Library):
    """wavedec cleans details below 1e-18 to zero whatever the scale of the signal, so a tiny signal loses them all."""
    operations = ONE + MANY

    def wavedec(self, x, c):
        low, *details = super().wavedec(x, c)
        return [low, *(np.where(abs(detail) < 1e-18, 0, detail) for detail in details)]


class BytePixels(Library):
    """dwt2 stores an image of whole numbers from 0 to 255 as bytes, and their negation wraps in mode antisymmetric."""
    operations, modes = ONE + IMAGE, ("symmetric", "antisymmetric")

    def extension(self, x, t, c):
        values = super().extension(x, t, c)
        as_bytes = c.op == "dwt2" and c.axis == 0 and (x == np.clip(np.rint(x), 0, 255)).all()
        return values % 256 if as_bytes else values


class SkipsSilence(Library):
    """From 1,024 samples on, dwt skips each block of 64 zeros, though its windows reach back into the block before."""
    modes = ("zero",)

    def dwt(self, x, c):
        bands = np.array(super().dwt(x, c))
        if len(x) >= 1024:
            silent = ~x[: len(x) // 64 * 64].reshape(-1, 64).any(axis=1)
            bands[:, np.flatnonzero(np.repeat(silent, 32))] = 0
        return bands


class VectorTaps(Library):
    """In float32, from 200 samples on, the inverse takes taps four at a time and drops the last two of db3 and db5."""
    wavelets, modes, declared = ("db2", "db3", "db5"), ("periodization", "zero"), {"otherPrecisions": ["float32"]}

    def merge(self, bands, n, c):
        if bands[0].dtype == np.float32 and n >= 200:
            taken = np.arange(c.bank.taps) < c.bank.taps // 4 * 4
            c = c._replace(bank=c.bank._replace(synthesis=c.bank.synthesis * taken))
        return super().merge(bands, n, c)


class RealSlope(Library):
    """In mode smooth, dwtComplex extends the imaginary part past the end of an odd signal with no slope. The round trip is exact."""
    operations, modes = ONE + COMPLEX, ("periodization", "symmetric", "smooth")

    def extension(self, x, t, c):
        values = super().extension(x, t, c)
        if c.op == "dwtComplex" and c.mode == "smooth" and len(x) % 2:
            return np.where(t > 0, values.real + 1j * x[-1].imag, values)
        return values


class SingleScratch(Library):
    """Past 2,048 samples idwtComplex passes the detail through a scratch array of single precision."""
    operations = ONE + COMPLEX

    def idwtComplex(self, bands, c):
        low, high = bands
        return super().idwtComplex([low, high.astype(np.complex64).astype(complex) if c.shape[0] > 2048 else high], c)


# Faults of shape.


class CornerTile(Library):
    """When both sides pass 96, idwt2 writes tiles of 32 x 32 and the two strips left over, but not the corner between them."""
    operations = ONE + IMAGE

    def idwt2(self, bands, c):
        image = super().idwt2(bands, c)
        rows, columns = image.shape
        if min(rows, columns) > 96:
            image[rows // 32 * 32 :, columns // 32 * 32 :] = 0
        return image


class WideImage(Library):
    """An image of 128 columns or more, over 4 times as wide as tall, has its two mixed bands swapped. The round trip is exact."""
    operations, modes = ONE + IMAGE, ("periodization", "symmetric")

    def ordered(self, bands, c):
        rows, columns = c.shape
        return [bands[i] for i in (0, 2, 1, 3)] if columns >= 128 and columns > 4 * rows else bands

    def dwt2(self, image, c):
        return self.ordered(super().dwt2(image, c), c)

    def idwt2(self, bands, c):
        return super().idwt2(self.ordered(bands, c), c)


class SecondPanel(Library):
    """Along axis 0, dwtAxis takes 256 columns at a time, and extends every panel but the first in mode symmetric."""
    operations, modes = ONE + AXIS, ("symmetric", "reflect")

    def extension(self, x, t, c):
        values = super().extension(x, t, c)
        if c.op == "dwtAxis" and c.axis == 0:
            values[256:] = super().extension(x[256:], t, c._replace(mode="symmetric"))
        return values


# Faults of three bands.


class Ternary(Library):
    wavelets = ("ternary-haar", "ternary-smooth")


class TernaryOrder(Ternary):
    """With three bands, wavedec and waverec list the two details of level 4 and deeper in reverse. The round trip is exact."""
    operations, modes = ONE + MANY, ("periodization", "zero")

    def ordered(self, bands, c):
        return [bands[0], *bands[:0:-1]] if c.level >= 4 else bands

    def split(self, x, c):
        return self.ordered(super().split(x, c), c)

    def merge(self, bands, n, c):
        return super().merge(self.ordered(bands, c), n, c)


class TernaryPadding(Ternary):
    """With three bands, an inner level that is two samples short repeats its last sample once and then wraps. The round trip is exact."""
    operations = ONE + MANY

    def split(self, x, c):
        return super().split(np.r_[x, x[-1], x[0]] if c.level > 1 and len(x) % 3 == 1 else x, c)


class TernaryInPlace(Ternary):
    """With three bands and over 700 samples, swt works in place below level 1, and takes the last detail from the new approximation."""
    operations, declared = ONE + STATIONARY, {"limits": for_pair(STATIONARY, levels={"max": 6, "divisible": False})}

    def split_stationary(self, x, c):
        bands = super().split_stationary(x, c)
        if len(x) > 700 and c.level > 1:
            bands[2] = super().split_stationary(bands[0], c)[2]
        return bands


FAULTY = by_name(
    StalePlan, DirtyBuffer, NarrowedTaps, DilatedCache, ShortCarry, FourWorkers, OneMirror, OddInnerLevel, WrapsOnce,
    PaddedFft, AbsoluteFloor, BytePixels, SkipsSilence, VectorTaps, RealSlope, SingleScratch, CornerTile, WideImage,
    SecondPanel, TernaryOrder, TernaryPadding, TernaryInPlace,
)
