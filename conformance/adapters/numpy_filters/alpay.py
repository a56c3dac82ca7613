"""Alpay, Jorgensen and Lewkowicz. The realization is a unitary system whose state matrix is not triangular."""
import numpy as np
from scipy.linalg import block_diag

from . import products, quotients
from .arrays import filters_of, polyphase, read, unit, unitary, write


def parts(parameters):
    bands = parameters["bands"]
    vectors = [unit(factor["vector"], bands) for factor in parameters["factors"]]
    poles = read([factor["pole"] for factor in parameters["factors"]])
    if (abs(poles) >= 1).any():
        raise ValueError("a pole must lie inside the unit circle")
    return bands, vectors, poles, unitary(parameters, np.eye(bands))


def evaluate(request):
    bands, vectors, poles, constant = parts(request["parameters"])
    z = read(request["points"]).astype(complex)[:, None, None]
    values = constant @ (z ** -np.arange(bands)[:, None] * fourier(bands))
    for line, pole in zip(products.lines(vectors[::-1]), poles[::-1]):
        gain = (1 - pole.conjugate() * z**bands) / (z**bands - pole)
        values = values + (gain - 1) * (line @ values)
    return {"values": write(values)}


def fourier(bands):
    turns = np.outer(range(bands), range(bands)) % bands
    return np.exp(-2j * np.pi * turns / bands) / np.sqrt(bands)


def construct(request):
    bands, vectors, poles, constant = parts(request["parameters"])
    numerator, denominator = quotients.multiply(vectors, poles, constant)
    bank = {"dilation": bands, "analysis": filters_of(numerator)}
    if poles.any():
        bank["denominators"] = [write(np.kron(denominator, np.eye(bands)[0])[: 1 - bands])] * bands
    return {"bank": bank}


def all_pass(vector, pole, delay):
    """The system [[A, B], [C, D]] of V(z^delay): a ring of delays, closed through the pole."""
    gain = np.sqrt((1 - abs(pole)) * (1 + abs(pole)))
    line = np.outer(vector, vector.conj())
    system = block_diag(np.eye(delay, k=-1), np.eye(len(vector)) - (1 + np.conj(pole)) * line).astype(complex)
    system[0, delay - 1] += pole
    system[0, delay:] = gain * vector.conj()
    system[delay:, delay - 1] = gain * vector
    return system


def realize(request):
    bands, vectors, poles, constant = parts(request["parameters"])
    delays = [all_pass(np.eye(bands)[k], 0, k) for k in range(1, bands)]
    factors = [all_pass(vector, pole, bands) for vector, pole in zip(vectors, poles)]
    system = fourier(bands)
    for stage in [*delays, constant, *factors[::-1]]:
        # The new states come after the old ones, so each stage acts on the last rows.
        old, new = len(system) - bands, len(stage) - bands
        kept = [*range(old), *range(old + new, old + new + bands)]
        grown = np.eye(len(system) + new, dtype=complex)
        grown[np.ix_(kept, kept)] = system
        system = block_diag(np.eye(old), stage) @ grown
    states = len(system) - bands
    blocks = {
        "stateMatrix": system[:states, :states],
        "inputMatrix": system[:states, states:],
        "outputMatrix": system[states:, :states],
        "feedthrough": system[states:, states:],
    }
    return {"realization": {name: write(block) for name, block in blocks.items()}}


def factor(request):
    bank = request["bank"]
    bands = bank["dilation"]
    numerator = polyphase(bank["analysis"], bands)
    if "denominators" in bank:
        vectors, poles, constant = quotients.factor(numerator, read(bank["denominators"][0])[::bands])
    else:
        vectors, constant = products.factor(numerator)
        poles = np.zeros(len(vectors))
    factors = [{"vector": write(vector), "pole": write(pole)} for vector, pole in zip(vectors, poles)]
    return {"parameters": {"bands": bands, "factors": factors, "unitary": write(constant)}}
