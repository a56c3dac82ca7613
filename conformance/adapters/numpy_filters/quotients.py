"""Products of factors with poles, as a matrix numerator over a scalar denominator in powers of x."""
from itertools import cycle, islice

import numpy as np
from scipy.linalg import lstsq, polar
from scipy.signal import lfilter

from .arrays import adjoint
from .products import CUTS, EPSILON, lines

STEPS = 12
DIFFERENCE = 1e-5


def multiply(vectors, poles, constant):
    """Each factor is ((1 - pole x) (I - P) + (x - conj(pole)) P) / (1 - pole x)."""
    numerator, denominator = constant[None], np.ones(1)
    for line, pole in zip(lines(vectors[::-1]), poles[::-1]):
        along = line @ numerator
        across, none = numerator - along, np.zeros_like(along[:1])
        numerator = np.concatenate([across - np.conj(pole) * along, none]) + np.concatenate([none, along - pole * across])
        denominator = np.convolve(denominator, [1, -pole])
    return numerator, denominator


def peel(numerator, poles):
    """A factor's vector is orthogonal to the numerator at conj(pole). Both divisions run in their stable direction."""
    vectors = []
    for pole in poles:
        at_zero = np.polynomial.polynomial.polyval(np.conj(pole), numerator)
        vectors.append(np.linalg.svd(at_zero)[0][:, -1])
        along = lines(vectors[-1:])[0] @ numerator
        upward = lfilter([1], [1, -pole], numerator - along, axis=0)[:-1]
        downward = lfilter([1], [1, -np.conj(pole)], along[:0:-1], axis=0)[::-1]
        numerator = upward + downward
    return np.array(vectors), poles, polar(numerator[0])[0]


def moved(found, amounts):
    """The parameters after a step, given as real numbers: one for each entry of U, and two for each other."""
    vectors, poles, constant = found
    turn, rest = np.split(amounts, [constant.size])
    turn, rest = turn.reshape(constant.shape), rest[::2] + 1j * rest[1::2]
    vectors = vectors + rest[len(poles) :].reshape(vectors.shape)
    skew = turn - turn.T + 1j * (turn + turn.T)
    return (
        vectors / np.linalg.norm(vectors, axis=1, keepdims=True),
        poles + rest[: len(poles)],
        polar(constant + constant @ skew)[0],
    )


def factor(numerator, denominator):
    """Vectors, poles and U: peeled, and then fitted to the coefficients by Gauss-Newton steps."""
    count = len(numerator) - 1
    denominator = np.concatenate([denominator, np.zeros(count + 1 - len(denominator))])
    above, below = np.fft.fft(numerator, 2 * count + 1, axis=0), np.fft.fft(denominator, 2 * count + 1)
    size = abs(denominator).sum()
    if abs(adjoint(above) @ above - abs(below[:, None, None]) ** 2 * np.eye(above.shape[1])).max() > 1e-6 * size**2:
        raise ValueError("the filter is not unitary")

    def residual(found):
        top, bottom = multiply(*found)
        return np.concatenate([(top - numerator).ravel(), bottom - denominator]).astype(complex).view(float)

    def run(found):
        nudges = DIFFERENCE * np.eye(found[2].size + 2 * count + 2 * found[0].size)
        for cut in islice(cycle(CUTS), STEPS):
            missing = residual(found)
            if (abs(found[1]) < 1).all():
                yield abs(missing).max(), found
            slopes = [residual(moved(found, nudge)) - residual(moved(found, -nudge)) for nudge in nudges]
            found = moved(found, lstsq(np.array(slopes).T / (2 * DIFFERENCE), -missing, cond=cut)[0])

    poles = np.roots(denominator).astype(complex)
    best = np.inf, None
    for shift in range(count):
        for attempt in run(peel(numerator, np.roll(poles, shift))):
            best = min(best, attempt, key=lambda found: found[0])
            if best[0] <= 2 * EPSILON * count * size:
                return best[1]
    if best[1] is None:
        raise ValueError("the filter is not stable")
    return best[1]
