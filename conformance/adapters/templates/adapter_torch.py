#!/usr/bin/env python3
"""A wavecheck adapter for PyTorch. It works as it is: replace the marked parts with calls to your library.

Check it with `wavecheck run --timeout 60 -- python3 adapter.py`. wavecheck's spec/protocol.md lists all that it may declare.
"""
from serve import serve
from torch_tensors import tensor_operations, torch


# Your library's wavelets and transforms, and what they accept. Modes go by PyWavelets' names: torch's "circular" is
# "periodic" or "periodization", "replicate" is "constant", and "constant" is "zero".
HELLO = {
    "name": "my-library",
    "version": "0.1.0",
    "packed": True,
    "modes": ["periodization"],
    "signalLengths": {"min": 2},
    "levels": {"divisible": True},
    "wavelets": [{"name": "d4", "claims": {"orthogonal": True, "vanishingMoments": 2, "is": "db2"}}],
    "transforms": [
        {
            "name": "wavedec",
            "kind": "decimated",
            "operations": ["forward", "inverse", "gradient"],
            "dimensions": [1],
            "extraAxes": True,
            "precisions": ["float64", "float32"],
            "layouts": ["strided", "transposed"],
        }
    ],
}

LOW = [tap / 32**0.5 for tap in (1 + 3**0.5, 3 + 3**0.5, 3 - 3**0.5, 1 - 3**0.5)]
FILTERS = {"d4": [LOW, [LOW[3], -LOW[2], LOW[1], -LOW[0]]]}


def filters(request):
    # Your library's taps, low-pass first. Add "synthesis" for a biorthogonal wavelet.
    return {"bank": {"dilation": 2, "analysis": FILTERS[request["wavelet"]]}}


def wavedec(x, request):
    # Your library's transform of a tensor, in request["mode"]. Return a flat list: the approximation, then the details
    # from coarse to fine. In an image, the detail that is high-pass along request["axes"][1] alone comes first.
    # `flatten` makes that list from coefficients in PyWavelets' form, and `nest` turns it back.
    (axis,) = request["axes"]
    bands = [x.movedim(axis, -1)]
    for _ in range(request["levels"]):
        bands[:1] = [
            sum(tap * bands[0].roll(-j, -1)[..., ::2] for j, tap in enumerate(taps))
            for taps in FILTERS[request["wavelet"]]
        ]
    return [band.movedim(-1, axis) for band in bands]


def waverec(bands, request):
    # Your library's inverse, from such a list.
    (axis,) = request["axes"]
    x, *details = (band.movedim(axis, -1) for band in bands)
    for detail in details:
        spread = [torch.stack([band, torch.zeros_like(band)], -1).flatten(-2) for band in (x, detail)]
        x = sum(
            tap * band.roll(j, -1)
            for taps, band in zip(FILTERS[request["wavelet"]], spread)
            for j, tap in enumerate(taps)
        )
    return x.movedim(-1, axis)


serve(HELLO, {"filters": filters, **tensor_operations(HELLO, {"wavedec": (wavedec, waverec)})})
