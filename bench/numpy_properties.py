"""The five benchmarked properties as a NumPy user would write them, at the sizes of our generators.

Usage: numpy_properties.py PROPERTY hypothesis|loop SECONDS. Prints the cases checked per second of CPU time.
"""

import sys
import time
from functools import lru_cache

import numpy as np
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays
from scipy.linalg import solve_discrete_lyapunov

POINTS = np.exp(1j * np.pi * (3 - np.sqrt(5)) * np.arange(64))
TOLERANCE = 1e-8


@lru_cache(maxsize=None)
def fourier(n):
    return np.fft.fft(np.eye(n)) / np.sqrt(n)


def unit_rows(rows):
    rows = np.array(rows)
    rows[np.abs(rows).max(axis=1) < 1e-100, 0] = 1
    return rows / np.linalg.norm(rows, axis=1, keepdims=True)


def factors(numbers):
    values = numbers[..., 0] + 1j * numbers[..., 1]
    return list(zip(unit_rows(values[:, 1:]), 0.67 * values[:, 0]))


@lru_cache(maxsize=None)
def elementary_values(n):
    return POINTS[:, None, None] ** -np.arange(n)[:, None] * fourier(n), POINTS**n


def unitarity(n, numbers):
    w, decimated = elementary_values(n)
    for v, pole in factors(numbers):
        gain = (1 - pole.conjugate() * decimated) / (decimated - pole) - 1
        w = w + (gain[:, None] * v)[:, :, None] * (v.conj() @ w)[:, None, :]
    assert np.abs(w @ w.conj().transpose(0, 2, 1) - np.eye(n)).max() < TOLERANCE


@lru_cache(maxsize=None)
def elementary(n):
    states = n * (n - 1) // 2
    system = np.zeros((states + n, states + n), complex)
    system[states, states:] = fourier(n)[0]
    for row in range(1, n):
        first = row * (row - 1) // 2
        system[states + row, first] = 1
        system[first : first + row, first : first + row] = np.eye(row, k=1)
        system[first + row - 1, states:] = fourier(n)[row]
    return system


def realize(n, numbers):
    chain = factors(numbers)
    top = n * len(chain)
    system = np.zeros((top + len(elementary(n)),) * 2, complex)
    system[top:, top:] = elementary(n)
    roots = np.exp(2j * np.pi * np.arange(n) / n)
    for v, pole in chain:
        top -= n
        gain = np.sqrt(1 - abs(pole) ** 2)
        along = v.conj() @ system[-n:]
        system[top : top + n, top : top + n] = np.diag(pole ** (1 / n) * roots) + np.eye(n, k=1)
        system[top + n - 1] += gain * along
        system[-n:] -= (1 + pole.conjugate()) * np.outer(v, along)
        system[-n:, top] = gain * v
    return system[:-n, :-n], system[:-n, -n:], system[-n:, :-n], system[-n:, -n:]


def gramian(a, b):
    return solve_discrete_lyapunov(a, b @ b.conj().T)


def stein(n, numbers):
    a, b, c, d = realize(n, numbers)
    h = gramian(a.conj().T, c.conj().T)
    np.linalg.cholesky(h)
    assert np.abs(a.conj().T @ h @ b + c.conj().T @ d).max() < TOLERANCE
    assert np.abs(b.conj().T @ h @ b + d.conj().T @ d - np.eye(n)).max() < TOLERANCE


def degree(n, numbers):
    a, b, c, _ = realize(n, numbers)
    energy = np.vdot(gramian(a.conj().T, c.conj().T), gramian(a, b)).real
    assert round(energy) == n * ((n - 1) / 2 + len(numbers))


def times_factor(projection, coefficients):
    delayed = projection @ coefficients
    result = np.zeros((len(coefficients) + 1,) + coefficients.shape[1:], coefficients.dtype)
    result[:-1] = coefficients - delayed
    result[1:] += delayed
    return result


def circulant(blocks):
    count, side = blocks.shape[:2]
    index = np.arange(count)
    return blocks[index[:, None] - index].transpose(0, 2, 1, 3).reshape(count * side, -1)


@lru_cache(maxsize=None)
def haar(bands, multiplicity):
    return np.kron(fourier(bands), np.eye(multiplicity))[None]


def bdn_zero(bands, multiplicity, spans):
    side = bands * multiplicity
    f = haar(bands, multiplicity)
    for numbers in spans:
        basis = np.linalg.qr(numbers[..., 0] + 1j * numbers[..., 1])[0]
        f = times_factor(basis @ basis.conj().T, f)
    whole = circulant(f)
    right = whole[:, side:] @ circulant(np.concatenate([f[:1] + f[-1:], f[1:-1]])).conj().T
    reach, c, d = right[:side], whole[side:, :side], right[side:]
    for coefficient in f[1:]:
        assert np.abs(reach @ c - coefficient).max() < TOLERANCE
        reach = reach @ d
    assert np.abs(reach).max() < TOLERANCE


def sum_rules(n, vectors):
    h = np.full((1, n, 1), 1 / np.sqrt(n))
    for v in unit_rows(vectors):
        h = times_factor(np.outer(v, v), h)
    assert abs(h.sum() - np.sqrt(n)) < TOLERANCE
    assert np.ptp(h.sum(axis=0)) < TOLERANCE


def alpay_case(integer, array):
    n = integer(2, 6)
    return n, array((integer(0, 6), n + 1, 2))


def charina_case(integer, array):
    bands, multiplicity = integer(2, 3), integer(1, 3)
    side = bands * multiplicity
    return bands, multiplicity, [array((side, integer(1, side), 2)) for _ in range(integer(1, 4))]


def steffen_case(integer, array):
    n = integer(2, 6)
    return n, array((integer(0, 6), n))


PROPERTIES = {
    "alpay.unitarity": (alpay_case, unitarity),
    "alpay.stein": (alpay_case, stein),
    "alpay.degree": (alpay_case, degree),
    "charina.bdn-zero": (charina_case, bdn_zero),
    "steffen.sum-rules": (steffen_case, sum_rules),
}


def loop_batch(case, check):
    random = np.random.default_rng()
    for _ in range(500):
        check(*case(lambda low, high: int(random.integers(low, high + 1)), lambda shape: random.uniform(-1, 1, shape)))
    return 500


def hypothesis_batch(case, check):
    entries = st.floats(-1, 1)
    checked = 0

    @st.composite
    def cases(draw):
        return case(lambda low, high: draw(st.integers(low, high)), lambda shape: draw(arrays(float, shape, elements=entries)))

    @settings(max_examples=500, deadline=None, database=None, phases=[Phase.generate], suppress_health_check=list(HealthCheck))
    @given(cases())
    def test(drawn):
        nonlocal checked
        checked += 1
        check(*drawn)

    test()
    return checked


def main(name, driver, seconds):
    batch = {"hypothesis": hypothesis_batch, "loop": loop_batch}[driver]
    loop_batch(*PROPERTIES[name])
    start, cases = time.process_time(), 0
    while time.process_time() - start < float(seconds):
        cases += batch(*PROPERTIES[name])
    print(cases / (time.process_time() - start))


main(*sys.argv[1:])
