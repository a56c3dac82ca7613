"""The operations `forward` and `inverse` for a library on NumPy arrays, with packed samples."""
import base64
from concurrent.futures import ThreadPoolExecutor

import numpy as np


def unpack(text):
    return np.frombuffer(base64.b64decode(text), "<f8")


def pack(x):
    return base64.b64encode(x.astype("<f8", copy=False).tobytes()).decode()


def read(array, request):
    """In the precision and the layout that were asked for. A band may be complex though the precision is not."""
    x = unpack(array["data"]).astype(request["precision"])
    if "imag" in array:
        x = x.astype(np.result_type(x, np.complex64))
        x.imag = unpack(array["imag"])
    x = x.reshape(array["shape"])
    if request.get("layout") == "strided":
        return np.repeat(x, 2, -1)[..., ::2]
    return np.asfortranarray(x) if request.get("layout") == "transposed" else x


def write(x):
    return {"shape": x.shape, "data": pack(x.real), **({"imag": pack(x.imag)} if x.dtype.kind == "c" else {})}


def listed(bands):
    if isinstance(bands, dict):
        return [{"path": path, **write(band)} for path, band in bands.items()]
    return [write(band) for band in bands]


def contract(inputs, outputs):
    inputs, outputs = (list(x.values() if isinstance(x, dict) else x) for x in (inputs, outputs))
    shared = any(np.may_share_memory(a, b) for a in inputs for b in outputs)
    return {"shared": shared, "precision": np.result_type(*{x.dtype for x in outputs}).name}


def operations(transforms, wavelet):
    """
    `transforms` maps each name to its declaration, its transform and its inverse. Those take the data, what `wavelet`
    makes of the request, and the request. Bands are a dictionary by path, or for a linear transform a list.
    """

    def forward(request):
        x = read(request["array"], request)

        def call(_=None):
            return transforms[request["transform"]][1](x, wavelet(request), request)

        bands = call()
        result = {"bands": listed(bands)}
        if request.get("threads"):
            with ThreadPoolExecutor(request["threads"]) as pool:
                result["concurrent"] = [listed(each) for each in pool.map(call, range(request["threads"]))]
        return {**result, "input": write(x), **contract([x], bands)} if request.get("echo") else result

    def inverse(request):
        bands = [read(band, request) for band in request["bands"]]
        if "path" in request["bands"][0]:
            bands = {tuple(map(tuple, sent["path"])): band for sent, band in zip(request["bands"], bands)}
        x = transforms[request["transform"]][2](bands, wavelet(request), request)
        result = {"array": write(x)}
        return {**result, "input": listed(bands), **contract(bands, [x])} if request.get("echo") else result

    return {"forward": forward, "inverse": inverse}
