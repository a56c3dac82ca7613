"""Charina, Conti, Cotronei and Putinar. The state basis is that of Definition 2.4 turned by U, and factors have rank one."""
import numpy as np

from . import products
from .arrays import adjoint, polyphase, read, unit, unitary, write
from .steffen import cosine_matrix


def projection(span, side):
    basis = np.linalg.qr(np.array([unit(vector, side) for vector in span]).reshape(-1, side).T)
    if len(span) > side or (abs(np.diag(basis[1])) < 1e-12).any():
        raise ValueError("the vectors of a projection must be independent")
    return basis[0] @ adjoint(basis[0])


def construct(request):
    parameters = request["parameters"]
    haar = np.kron(cosine_matrix(parameters["bands"]).T, np.eye(parameters["multiplicity"]))
    projections = [projection(span, len(haar)) for span in parameters["projections"]]
    return {"coefficients": write(products.multiply(projections, unitary(parameters, haar)))}


def circulant(blocks):
    return np.block([[blocks[i - j] for j in range(len(blocks))] for i in range(len(blocks))])


def realize(request):
    blocks = read(request["coefficients"])
    side = blocks.shape[1]
    whole = circulant(blocks)
    u = adjoint(circulant([blocks[0] + blocks[-1], *blocks[1:-1]]))
    parts = {
        "feedthrough": blocks[0],
        "outputMatrix": whole[:side, side:],
        "inputMatrix": u @ whole[side:, :side],
        "stateMatrix": u @ whole[side:, side:],
    }
    return {"realization": {name: write(part) for name, part in parts.items()}}


def factor(request):
    bank = request["bank"]
    bands, multiplicity = bank["dilation"], bank["multiplicity"]
    side = bands * multiplicity
    # From [n, filter, phase, row, column] to the transposed polyphase matrix.
    coefficients = polyphase(bank["analysis"], bands).transpose(0, 2, 4, 1, 3).reshape(-1, side, side)
    vectors, constant = products.factor(coefficients)
    projections = [[write(vector)] for vector in vectors]
    sizes = {"bands": bands, "multiplicity": multiplicity}
    return {"parameters": {**sizes, "projections": projections, "unitary": write(constant)}}
