"""The adapter for PyWavelets."""
import functools
import importlib.metadata
import warnings

import numpy as np
import numpy_arrays
import pywt
from pywavelets_transforms import TRANSFORMS
from serve import serve

# A depth past the advised one draws a warning, and is still computed.
warnings.filterwarnings("ignore", "Level value")
warnings.filterwarnings("ignore", "norm=True")


def version():
    """Some releases carry the __version__ of an earlier one."""
    try:
        return importlib.metadata.version("PyWavelets")
    except importlib.metadata.PackageNotFoundError:
        return pywt.__version__


def claims(name):
    wavelet = pywt.Wavelet(name)
    moments = [wavelet.vanishing_moments_psi, wavelet.vanishing_moments_phi]
    # A reverse biorthogonal wavelet keeps the figures of the one whose two sides it swaps.
    analysis, synthesis = reversed(moments) if name.startswith("rbio") else moments
    return {
        "is": name,
        "orthogonal": wavelet.orthogonal,
        "biorthogonal": wavelet.biorthogonal,
        "vanishingMoments": analysis,
        # For an orthogonal wavelet the second figure is about the scaling function.
        "synthesisVanishingMoments": None if wavelet.orthogonal else synthesis,
    }


named = functools.lru_cache(maxsize=None)(pywt.Wavelet)


def wavelet(request):
    given = request["wavelet"]
    if isinstance(given, str):
        return named(given)
    synthesis = given.get("synthesis") or [taps[::-1] for taps in given["analysis"]]
    return pywt.Wavelet(filter_bank=given["analysis"] + synthesis)


def unpack(value, precision):
    if isinstance(value, str):
        return numpy_arrays.unpack(value).astype(precision)
    if isinstance(value, dict):
        return unpack(value["re"], precision) + 1j * unpack(value["im"], precision)
    return [unpack(part, precision) for part in value]


def pack(value):
    if not isinstance(value, np.ndarray) or value.ndim > 1:
        return [pack(part) for part in value]
    if value.dtype.kind == "c":
        return {"re": pack(value.real), "im": pack(value.imag)}
    return numpy_arrays.pack(value)


def transform(given, wanted, call):
    def answer(request):
        data = unpack(request[given], request.get("precision", "float64"))
        return {wanted: pack(call(data, wavelet(request), request))}

    return answer


def filters(request):
    bank = wavelet(request).filter_bank
    return {"bank": {"dilation": 2, "analysis": bank[:2], "synthesis": bank[2:]}}


def dwt(data, w, r):
    return pywt.dwt(data, w, r["mode"], r.get("axis", -1))


def idwt(bands, w, r):
    return pywt.idwt(*bands, w, r["mode"], r.get("axis", -1))


def dwt2(image, w, r):
    low, (horizontal, vertical, diagonal) = pywt.dwt2(image, w, r["mode"])
    return low, vertical, horizontal, diagonal


def idwt2(bands, w, r):
    low, vertical, horizontal, diagonal = map(np.array, bands)
    return pywt.idwt2((low, (horizontal, vertical, diagonal)), w, r["mode"])


ARRAYS = {"precisions": ["float64", "float32", "complex128", "complex64"], "layouts": ["strided", "transposed"]}

serve(
    {
        "name": "PyWavelets",
        "version": version(),
        "otherPrecisions": ["float32"],
        "modes": pywt.Modes.modes,
        "signalLengths": {"min": 1},
        "customBanks": True,
        "packed": True,
        "wavelets": [{"name": name, "claims": claims(name)} for name in pywt.wavelist(kind="discrete")],
        "transforms": [{"name": name, **ARRAYS, **declared} for name, (declared, _, _) in TRANSFORMS.items()],
    },
    {
        "filters": filters,
        **numpy_arrays.operations(TRANSFORMS, wavelet),
        "dwt": transform("signal", "bands", dwt),
        "idwt": transform("bands", "signal", idwt),
        "dwtComplex": transform("signal", "bands", dwt),
        "idwtComplex": transform("bands", "signal", idwt),
        "dwtAxis": transform("image", "bands", dwt),
        "idwtAxis": transform("bands", "image", idwt),
        "dwt2": transform("image", "bands", dwt2),
        "idwt2": transform("bands", "image", idwt2),
        "wavedec": transform("signal", "bands", lambda x, w, r: pywt.wavedec(x, w, r["mode"], r["levels"])),
        "waverec": transform("bands", "signal", lambda bands, w, r: pywt.waverec(bands, w, r["mode"])),
        "swt": transform("signal", "bands", lambda x, w, r: pywt.swt(x, w, r["levels"], trim_approx=True)),
        "iswt": transform("bands", "signal", lambda bands, w, r: pywt.iswt(bands, w)),
    },
)
