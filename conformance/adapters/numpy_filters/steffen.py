"""Steffen, Heller, Gopinath and Burrus."""
from fractions import Fraction
from functools import cache

import numpy as np
from scipy.fft import dct
from scipy.linalg import null_space
from scipy.special import comb

from . import products
from .arrays import adjoint, filters_of, polyphase, unit, unitary, write


def cosine_matrix(bands):
    return dct(np.eye(bands), norm="ortho", axis=0)


def construct(request):
    parameters = request["parameters"]
    bands = parameters["bands"]
    lines = products.lines(unit(vector, bands) for vector in parameters["vectors"])
    transposed = products.multiply(lines[::-1], unitary(parameters, cosine_matrix(bands)).T)
    return {"bank": {"dilation": bands, "analysis": filters_of(adjoint(transposed))}}


def factor(request):
    bands = request["bank"]["dilation"]
    vectors, constant = products.factor(adjoint(polyphase(request["bank"]["analysis"], bands)))
    completed = np.hstack([constant, null_space(constant.T)])
    return {"parameters": {"bands": bands, "vectors": write(np.array(vectors[::-1])), "unitary": write(completed.T)}}


def exact_value(series, point):
    """The value of a polynomial near one of its zeros, where doubles would lose it."""
    x, y, re, im = Fraction(point.real), Fraction(point.imag), 0, 0
    for coefficient in series[::-1]:
        re, im = re * x - im * y + Fraction(coefficient), re * y + im * x
    return complex(re, im)


@cache
def inner_offsets(bands, order):
    """1 - z for the zeros z of Q inside the circle: the real one and one of each pair, by rising modulus of z."""
    # With u = 2 - z - 1/z, |Q|^2 is the Taylor polynomial of the product of the (1 - u / u_k)^-order.
    zeros = 4 * np.sin(np.pi * np.arange(1, bands) / bands) ** 2
    powers, series = np.arange(order), np.ones(1)
    for zero in zeros:
        series = np.convolve(series, comb(order - 1 + powers, powers) * (zeros[0] / 4 / zero) ** powers)[:order]
    roots = np.roots(series[::-1]).astype(complex)
    for _ in range(5):
        slopes = series[-1] * (roots[:, None] - roots + np.eye(order - 1)).prod(axis=1)
        roots -= [exact_value(series, root) for root in roots] / slopes
    u = roots[roots.imag > -1e-9 * abs(roots)] * zeros[0] / 4
    u = np.where(u.imag > 1e-9 * abs(u), u, u.real)
    offsets = [(u + sign * np.sqrt(u * (u - 4))) / 2 for sign in (1, -1)]
    return sorted(np.where(abs(1 - offsets[0]) < 1, *offsets), key=lambda offset: abs(1 - offset))


def regular(request):
    """The response is a product with no cancellation in it, so it is taken on the circle and transformed back."""
    parameters = request["parameters"]
    bands, order, phase = parameters["bands"], parameters["order"], parameters.get("phase", "minimum")
    outside = [phase == "maximum"] * (order // 2) if isinstance(phase, str) else phase
    if len(outside) != order // 2:
        raise ValueError(f"phase must have {order // 2} entries")
    length = bands * order
    angles = -2j * np.pi * np.fft.rfftfreq(length)
    x, rest = np.exp(angles), -np.expm1(angles)
    response = np.sqrt(bands) * np.fft.rfft(np.ones(bands) / bands, length) ** order
    for offset, moved in zip(inner_offsets(bands, order), outside):
        for each in {offset, offset.conjugate()}:
            response *= 1 - rest / each if moved else x + rest / each
    return {"taps": write(np.fft.irfft(response, length))}
