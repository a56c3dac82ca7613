"""Numbers as the protocol writes them, and the checks of parameters."""
import numpy as np


def read(value):
    """An array from nested lists, in which a complex number is {"re": ..., "im": ...}."""

    def plain(part):
        if isinstance(part, dict):
            return complex(part["re"], part["im"])
        return [plain(entry) for entry in part] if isinstance(part, list) else float(part)

    return np.array(plain(value))


def write(array):
    if np.ndim(array) > 0:
        return [write(part) for part in array]
    return float(array.real) if array.imag == 0 else {"re": float(array.real), "im": float(array.imag)}


def adjoint(matrices):
    return np.swapaxes(matrices, -1, -2).conj()


def unit(vector, length):
    vector = read(vector)
    if vector.shape != (length,) or not vector.any():
        raise ValueError(f"a vector must have {length} entries, not all zero")
    vector = vector / abs(vector).max()
    return vector / np.linalg.norm(vector)


def unitary(parameters, default):
    if "unitary" not in parameters:
        return default
    matrix = read(parameters["unitary"])
    if matrix.shape != default.shape or abs(adjoint(matrix) @ matrix - np.eye(len(matrix))).max() > 1e-6:
        raise ValueError(f"unitary must be a unitary matrix of side {len(default)}")
    return matrix


def polyphase(filters, dilation):
    """Entry [n, i, k] is tap dilation n + k of filter i."""
    filters = [read(taps) for taps in filters]
    count = -(-max(map(len, filters)) // dilation)
    padded = [np.concatenate([taps, np.zeros((count * dilation - len(taps), *taps.shape[1:]))]) for taps in filters]
    return np.array(padded).reshape(len(filters), count, dilation, *filters[0].shape[1:]).swapaxes(0, 1)


def filters_of(matrices):
    """The inverse of `polyphase`, for scalar taps."""
    return write(np.concatenate(matrices, axis=1))
