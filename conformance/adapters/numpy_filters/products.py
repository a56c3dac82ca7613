"""Products of factors I - P + P x, and the way back to them."""
from itertools import cycle

import numpy as np
from scipy.linalg import lstsq, null_space, polar

from .arrays import adjoint

EPSILON = np.finfo(float).eps
# Near a product of lower degree the Jacobian has singular values of every size, so the steps vary where they cut.
CUTS = 1e-11, 1e-9, 1e-13, 1e-11, 1e-7
STEPS = 40


def multiply(projections, constant):
    """The coefficients of (I - P_1 + P_1 x) ... (I - P_d + P_d x) constant."""
    product = constant[None]
    for projection in reversed(projections):
        moved = projection @ product
        none = np.zeros_like(moved[:1])
        product = np.concatenate([product - moved, none]) + np.concatenate([none, moved])
    return product


def lines(vectors):
    return [np.outer(vector, vector.conj()) for vector in vectors]


def peel(rest, count):
    """`count` vectors from the left, and what remains. Each is as nearly orthogonal to F_0 as can be."""
    vectors = []
    for step in range(count):
        if rest.shape[1] == rest.shape[2]:
            vector = np.linalg.svd(rest[0])[0][:, -1]
        else:
            # A column leaves v open, so it also has to take in the last coefficient.
            first, last = rest[0], rest[-1 - step]
            if np.linalg.norm(last) > np.linalg.norm(first):
                vector = last[:, 0] / np.linalg.norm(last)
            else:
                vector = np.linalg.qr(np.hstack([first, last]))[0][:, 1]
        moved = np.outer(vector, vector.conj()) @ rest
        rest = rest - moved + np.concatenate([moved[1:], np.zeros_like(moved[:1])])
        vectors.append(vector)
    return vectors, rest


def starts(coefficients, constant, degree):
    """Peeling from the left alone, and for a square matrix with ever more of the factors taken from the right."""
    for right in range(degree + 1 if constant.shape[0] == constant.shape[1] else 1):
        left, rest = peel(coefficients, degree - right)
        others, _ = peel(adjoint(rest), right)
        yield np.array(left + [constant @ vector for vector in reversed(others)])


def gauss_newton(vectors, constant, values, points):
    """Yields the error on the circle and the vectors, before each of a run of steps toward these values."""
    side = len(constant)
    steps = (points - 1)[:, None, None]
    is_real = np.isrealobj(vectors)
    for cut in cycle(CUTS):
        factors = [np.eye(side) + steps * line for line in lines(vectors)]
        after = [np.broadcast_to(constant, values.shape)]
        for factor in reversed(factors):
            after.insert(0, factor @ after[0])
        residual = (values - after[0]).ravel()
        yield abs(residual).max(), vectors
        before, columns, moves = np.eye(side), [], []
        for vector, factor, rest in zip(vectors, factors, after[1:]):
            across = null_space(vector.conj()[None]).T
            moves.append(across if is_real else np.concatenate([across, 1j * across]))
            for move in moves[-1]:
                change = np.outer(move, vector.conj())
                columns.append((steps * before @ (change + adjoint(change)) @ rest).ravel())
            before = before @ factor
        jacobian = np.array(columns).T
        amounts = lstsq(*(np.concatenate([part.real, part.imag]) for part in (jacobian, residual)), cond=cut)[0]
        vectors = vectors + np.einsum("jm,jms->js", amounts.reshape(len(vectors), -1), np.array(moves))
        vectors /= np.linalg.norm(vectors, axis=1, keepdims=True)


def factor(coefficients):
    """Unit vectors v_j and U with F(x) = (I - v_1 v_1* + v_1 v_1* x) ... U, for a square F or a column."""
    _, side, columns = coefficients.shape
    if (side, columns) == (2, 1):
        # With its alternating flip beside it, the column can be peeled from both ends.
        flipped = coefficients[::-1, ::-1].conj() * [[1], [-1]]
        vectors, constant = factor(np.concatenate([coefficients, flipped], axis=2))
        return vectors, constant[:, :1]
    energies = (abs(coefficients) ** 2).sum(axis=(1, 2))
    degree = round(energies @ np.arange(len(energies))) if side == columns else len(coefficients) - 1
    count = max(degree + 1, len(coefficients))
    values = np.fft.fft(coefficients, 2 * count, axis=0)
    if abs(adjoint(values) @ values - np.eye(columns)).max() > 1e-6:
        raise ValueError("the filter is not unitary")
    constant = polar(coefficients.sum(axis=0))[0]
    if degree == 0:
        return [], constant
    points = np.exp(-2j * np.pi * np.arange(count) / count)
    goal = 2 * EPSILON * side * count
    best = np.inf, None
    runs = [gauss_newton(start, constant, values[::2], points) for start in starts(coefficients, constant, degree)]
    for _ in range(STEPS):
        for run in runs:
            best = min(best, next(run), key=lambda found: found[0])
            if best[0] <= goal:
                return best[1], constant
    return best[1], constant
