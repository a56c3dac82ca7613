"""PyWavelets' transforms in any number of dimensions, each as a map from an array to bands by their paths."""
import gc
import inspect
import itertools

import numpy as np
import pywt


def step_of(key):
    return tuple("ad".index(letter) for letter in key)


def key_of(step):
    return "".join("ad"[k] for k in step)


def to_paths(listed):
    """From the approximation and a dictionary of details for each level, coarse first."""
    low, *levels = listed
    smooth = (0,) * len(next(iter(levels[0])))
    bands = {(smooth,) * len(levels): low}
    for depth, details in enumerate(reversed(levels)):
        bands.update({(smooth,) * depth + (step_of(key),): band for key, band in details.items()})
    return bands


def from_paths(bands, levels):
    details = [{} for _ in range(levels)]
    for path, band in bands.items():
        if any(path[-1]):
            details[levels - len(path)][key_of(path[-1])] = band
        else:
            low = band
    return [low, *details]


# The functions for one and two dimensions list the details of a level, and name none.
ORDERS = {1: ["d"], 2: ["da", "ad", "dd"]}


def named(listed, count):
    return [listed[0], *(dict(zip(ORDERS[count], [level] if count == 1 else level)) for level in listed[1:])]


def unnamed(listed, count):
    levels = [tuple(level[key] for key in ORDERS[count]) for level in listed[1:]]
    return [listed[0], *(level[0] if count == 1 else level for level in levels)]


def tree(declared, forward, inverse, count=None):
    """`forward` and `inverse` take the data, the wavelet and the request. `count` is for functions that name no details."""

    def down(x, w, r):
        listed = forward(x, w, r)
        return to_paths(named(listed, count) if count else listed)

    def up(bands, w, r):
        listed = from_paths(bands, r["levels"])
        return inverse(unnamed(listed, count) if count else listed, w, r)

    return declared, down, up


def takes(function, parameter):
    return parameter in inspect.signature(function).parameters


def packets(cls, dimensions, letters=None):
    """`letters` gives the letter of each step, where that is not the step spelled out."""
    option = next((name for name in ("axis", "axes") if takes(cls, name)), None)

    def root(x, w, r):
        # The nodes of a tree refer to each other, so a large one outlives its request.
        if x.size > 30_000:
            gc.collect()
        axes = {option: r["axes"][0] if option == "axis" else tuple(r["axes"])} if option else {}
        return cls(x, w, r["mode"], r["levels"], **axes)

    def name_of(path):
        return "".join(letters[step] if letters else key_of(step) for step in path)

    def down(x, w, r):
        top = root(x, w, r)
        steps = itertools.product((0, 1), repeat=len(r["axes"]))
        return {path: top[name_of(path)].data for path in itertools.product(steps, repeat=r["levels"])}

    def up(bands, w, r):
        # A tree knows the size of each node only from an array that it has split.
        top = root(np.zeros(r["shape"], next(iter(bands.values())).dtype), w, r)
        for path, band in bands.items():
            top[name_of(path)].data = band
        return top.reconstruct()

    return {"kind": "packets", "dimensions": dimensions, "extraAxes": option is not None}, down, up


def multiresolution(of, name):
    def down(x, w, r):
        axes = r["axes"]
        if len(axes) == 1:
            return named(pywt.mra(x, w, r["levels"], axes[0], name, r["mode"]), 1)
        if len(axes) == 2:
            return named(pywt.mra2(x, w, r["levels"], axes, name + "2", r["mode"]), 2)
        return pywt.mran(x, w, r["levels"], axes, name + "n", r["mode"])

    def up(listed, w, r):
        count = len(r["axes"])
        return pywt.imran(listed) if count > 2 else (pywt.imra, pywt.imra2)[count - 1](unnamed(listed, count))

    return tree({**(STATIONARY if of == "stationary" else {}), **ANY_AXES, "kind": "multiresolution", "of": of}, down, up)


def dwtn(x, w, r):
    bands = pywt.dwtn(x, w, r["mode"], r["axes"])
    return [bands.pop("a" * len(r["axes"])), bands]


def downcoef(x, w, r):
    depths = range(r["levels"], 0, -1)
    return [pywt.downcoef("a", x, w, r["mode"], r["levels"]), *(pywt.downcoef("d", x, w, r["mode"], j) for j in depths)]


def upcoef(listed, w, r):
    low, *details = listed
    for detail in details:
        low = (pywt.upcoef("a", low[: len(detail)], w) + pywt.upcoef("d", detail, w))[w.rec_len - 2 : 2 * len(detail)]
    return low


def fswavedecn(x, w, r):
    return [pywt.fswavedecn(x, w, r["mode"], r["levels"], r["axes"]).coeffs]


def fswaverecn(bands, w, r):
    result = pywt.fswavedecn(np.zeros(r["shape"], bands[0].dtype), w, r["mode"], r["levels"], r["axes"])
    result.coeffs = bands[0]
    return pywt.fswaverecn(result)


ANY_AXES = {"dimensions": [1, 2, 3], "extraAxes": True}
DECIMATED = {"kind": "decimated", **ANY_AXES}
STATIONARY = {"kind": "stationary", "modes": ["periodization"], "levels": {"divisible": True}}
THREADS = {"claims": {"threadSafe": True}}
EXPANSIVE = [mode for mode in pywt.Modes.modes if mode != "periodization"]
# Before 1.2 these two inverses took only the last axes of an array that had no others.
SWT_AXIS, SWT2_AXES = takes(pywt.iswt, "axis"), takes(pywt.iswt2, "axes")

TRANSFORMS = {
    "wavedecn": tree(
        {**DECIMATED, **THREADS},
        lambda x, w, r: pywt.wavedecn(x, w, r["mode"], r["levels"], r["axes"]),
        lambda listed, w, r: pywt.waverecn(listed, w, r["mode"], r["axes"]),
    ),
    "wavedec2": tree(
        {**DECIMATED, "dimensions": [2]},
        lambda x, w, r: pywt.wavedec2(x, w, r["mode"], r["levels"], r["axes"]),
        lambda listed, w, r: pywt.waverec2(listed, w, r["mode"], r["axes"]),
        2,
    ),
    "dwtn": tree(
        {**DECIMATED, **THREADS, "levels": {"max": 1}},
        dwtn,
        lambda listed, w, r: pywt.idwtn({"a" * len(r["axes"]): listed[0], **listed[1]}, w, r["mode"], r["axes"]),
    ),
    "downcoef": tree({"kind": "decimated", "modes": EXPANSIVE}, downcoef, upcoef, 1),
    "fswavedecn": ({"kind": "linear", **ANY_AXES}, fswavedecn, fswaverecn),
    "swtn": tree(
        {**STATIONARY, **ANY_AXES, **THREADS},
        lambda x, w, r: pywt.swtn(x, w, r["levels"], axes=r["axes"], trim_approx=True),
        lambda listed, w, r: pywt.iswtn(listed, w, r["axes"]),
    ),
    "swt2": tree(
        {**STATIONARY, "dimensions": [2], "extraAxes": SWT2_AXES},
        lambda x, w, r: pywt.swt2(x, w, r["levels"], axes=r["axes"], trim_approx=True),
        lambda listed, w, r: pywt.iswt2(listed, w, **({"axes": r["axes"]} if SWT2_AXES else {})),
        2,
    ),
    "swt-norm": tree(
        {
            **STATIONARY,
            "extraAxes": SWT_AXIS,
            # The manual promises the energy for orthogonal wavelets only.
            "wavelets": [name for name in pywt.wavelist(kind="discrete") if pywt.Wavelet(name).orthogonal],
            "claims": {"tight": True},
        },
        lambda x, w, r: pywt.swt(x, w, r["levels"], axis=r["axes"][0], trim_approx=True, norm=True),
        lambda listed, w, r: pywt.iswt(listed, w, norm=True, **({"axis": r["axes"][0]} if SWT_AXIS else {})),
        1,
    ),
    "WaveletPacket": packets(pywt.WaveletPacket, [1]),
    "WaveletPacket2D": packets(pywt.WaveletPacket2D, [2], {(0, 0): "a", (1, 0): "h", (0, 1): "v", (1, 1): "d"}),
}
if hasattr(pywt, "WaveletPacketND"):
    TRANSFORMS["WaveletPacketND"] = packets(pywt.WaveletPacketND, [1, 2, 3])
if hasattr(pywt, "mra"):
    TRANSFORMS["mra-dwt"] = multiresolution("decimated", "dwt")
    TRANSFORMS["mra-swt"] = multiresolution("stationary", "swt")
