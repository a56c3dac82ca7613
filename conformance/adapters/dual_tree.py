"""The adapter for dtcwt, the dual-tree complex wavelet transform, on its NumPy backend."""
import logging

import dtcwt
import numpy_arrays
from dtcwt.coeffs import biort, qshift
from dtcwt.numpy import Pyramid, Transform1d, Transform2d, Transform3d
from serve import serve

# An image of odd size draws a warning, and is still transformed.
logging.disable(logging.WARNING)

# The package lists its filters only in its manual. A wavelet is a table of the first level or of the later ones, and
# goes with the default for the others. A q-shift table has a second tree, which is listed with the suffix -b.
FIRST = ["antonini", "legall", "near_sym_a", "near_sym_b"]
LATER = ["qshift_06", "qshift_a", "qshift_b", "qshift_c", "qshift_d", "qshift_32"]


def filters(request):
    name, second, _ = request["wavelet"].partition("-b")
    h0, g0, h1, g1 = (taps.ravel() for taps in (biort(name) if name in FIRST else qshift(name)[bool(second) :: 2]))
    return {"bank": {"dilation": 2, "analysis": [h0, h1], "synthesis": [g0, g1]}}


def tables(request):
    if "wavelet" not in request:
        return {"biort": "near_sym_b_bp", "qshift": "qshift_b_bp"}
    return {"biort" if request["wavelet"] in FIRST else "qshift": request["wavelet"]}


def offer(cls, dimensions, declared, **options):
    def forward(x, chosen, request):
        pyramid = cls(**chosen, **options).forward(x, request["levels"])
        return [pyramid.lowpass, *pyramid.highpasses]

    def inverse(bands, chosen, _):
        return cls(**chosen, **options).inverse(Pyramid(bands[0], bands[1:]))

    common = {"kind": "linear", "wavelets": FIRST + LATER, "layouts": ["strided", "transposed"]}
    return {**common, "precisions": ["float64", "float32"], "dimensions": [dimensions], **declared}, forward, inverse


def multiples(of, **limits):
    return {"signalLengths": {"min": of, "multipleOf": of, **limits}}


# A volume is filtered slice by slice in Python, which takes too long on a larger one.
WIDEST = 48

TRANSFORMS = {
    "Transform1d": offer(Transform1d, 1, multiples(2)),
    "Transform2d": offer(Transform2d, 2, {"signalLengths": {"min": 2}}),
    # The manual says that the band-pass variant gives up perfect reconstruction.
    "Transform2d-bp": offer(Transform2d, 2, {"signalLengths": {"min": 2}, "wavelets": [], "operations": ["forward"]}),
    "Transform3d": offer(Transform3d, 3, multiples(2, max=WIDEST)),
    "Transform3d-ext8": offer(Transform3d, 3, multiples(4, max=WIDEST), ext_mode=8),
}

serve(
    {
        "name": "dtcwt",
        "version": dtcwt.__version__,
        "modes": ["own"],
        "packed": True,
        "wavelets": [
            *({"name": name, "claims": {"biorthogonal": True}} for name in FIRST),
            *({"name": name + tree, "claims": {"orthogonal": True}} for name in LATER for tree in ("", "-b")),
        ],
        "transforms": [{"name": name, **declared} for name, (declared, _, _) in TRANSFORMS.items()],
    },
    {"filters": filters, **numpy_arrays.operations(TRANSFORMS, tables)},
)
