#!/usr/bin/env python3
"""A wavecheck adapter. It works as it is: replace the marked parts with calls to your library.

Check it with `wavecheck run -- python3 adapter.py`. wavecheck's spec/protocol.md lists all that it may declare.
"""
from serve import serve


# Your library's wavelets, and what it accepts.
HELLO = {
    "name": "my-library",
    "version": "0.1.0",
    "modes": ["periodization"],
    "signalLengths": {"min": 2, "multipleOf": 2},
    "wavelets": [{"name": "d4", "claims": {"orthogonal": True, "vanishingMoments": 2, "is": "db2"}}],
}

LOW = [tap / 32**0.5 for tap in (1 + 3**0.5, 3 + 3**0.5, 3 - 3**0.5, 1 - 3**0.5)]
FILTERS = {"d4": [LOW, [LOW[3], -LOW[2], LOW[1], -LOW[0]]]}


def filters(request):
    # Your library's taps, low-pass first. Add "synthesis" for a biorthogonal wavelet.
    return {"bank": {"dilation": 2, "analysis": FILTERS[request["wavelet"]]}}


def dwt(request):
    # Your library's one-level transform, in the mode request["mode"].
    signal = [float(sample) for sample in request["signal"]]
    n = len(signal)
    bands = [
        [sum(tap * signal[(start + j) % n] for j, tap in enumerate(taps)) for start in range(0, n, 2)]
        for taps in FILTERS[request["wavelet"]]
    ]
    return {"bands": bands}


def idwt(request):
    # Your library's inverse.
    n = request["length"]
    signal = [0.0] * n
    for taps, band in zip(FILTERS[request["wavelet"]], request["bands"]):
        for k, coefficient in enumerate(band):
            for j, tap in enumerate(taps):
                signal[(2 * k + j) % n] += tap * float(coefficient)
    return {"signal": signal}


serve(HELLO, {"filters": filters, "dwt": dwt, "idwt": idwt})
