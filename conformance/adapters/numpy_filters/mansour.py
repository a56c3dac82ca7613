"""Mansour. The filter is a null vector, and sigma an eigenvalue."""
import numpy as np
from scipy.linalg import eigvals, lstsq

from .arrays import read, unit, write


def with_flips(rows):
    return np.vstack([rows, rows[:, ::-1] * (-1) ** np.arange(rows.shape[1])])


def gammas(vector, sigma):
    sequence = np.concatenate([vector[::-1], -sigma * vector * (-1) ** np.arange(len(vector))])
    length = len(sequence) + 2
    return np.array([np.concatenate([np.zeros(length - end), sequence[:end]]) for end in range(2, length, 2)])


def solve(vector, sigma):
    """The filter, and the condition number of its equations with their rows scaled to length 1."""
    rows = with_flips(np.vstack([np.ones(2 * len(vector) + 2), gammas(vector, sigma)]))
    rows /= np.linalg.norm(rows, axis=1, keepdims=True).clip(1e-300)
    _, values, basis = np.linalg.svd(rows[1:])
    return basis[-1] * np.sign(basis[-1].sum()), values[0] / max(values[-1], 1e-300)


def construct(request):
    parameters = request["parameters"]
    taps, conditioning = solve(unit(parameters["vector"], len(parameters["vector"])), parameters["sigma"])
    if conditioning > 1e12:
        raise ValueError("Gamma is singular")
    return {"taps": write(taps * np.sqrt(2) / taps.sum())}


def candidates(taps):
    """The equations are (A + sigma B) v = 0, with twice as many rows as v has entries."""
    basis = np.eye(len(taps) // 2 - 1)
    a, both = (np.array([with_flips(gammas(v, sigma)) @ taps for v in basis]).T for sigma in (0, 1))
    b = both - a
    leading = np.linalg.svd(np.hstack([a, b]))[0][:, : len(basis)].T
    # Some filters, such as (0, 1, 1, 0) / sqrt 2, need an infinite sigma. One past the precision serves as well.
    for sigma in [0, *np.nan_to_num(eigvals(leading @ a, -leading @ b).real).clip(-1e17, 1e17)]:
        vector = np.linalg.svd(a + sigma * b)[2][-1]
        for _ in range(4):
            yield vector, sigma
            lengths = np.linalg.norm(with_flips(gammas(vector, sigma)), axis=1, keepdims=True).clip(1e-8)
            rows, reach = (a + sigma * b) / lengths, np.hypot(1, sigma)
            jacobian = np.block([[rows, reach * (b @ vector)[:, None] / lengths], [vector, 0]])
            step = lstsq(jacobian, np.append(-rows @ vector, 0))[0]
            vector, sigma = vector + step[:-1], sigma + reach * step[-1]


def factor(request):
    taps = read(request["bank"]["analysis"][0])
    if abs(np.correlate(taps, taps, "full")[len(taps) - 1 :: 2] - np.eye(len(taps) // 2)[0]).max() > 1e-3:
        raise ValueError("the filter is not unitary")

    def error(candidate):
        rebuilt, conditioning = solve(*candidate)
        return abs(rebuilt - taps).max() + conditioning * np.finfo(float).eps

    vector, sigma = min(candidates(taps), key=error)
    return {"parameters": {"vector": write(vector), "sigma": float(sigma)}}
