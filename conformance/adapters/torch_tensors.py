import base64
import itertools

import numpy as np
import torch


def read(array, request):
    """A tensor in the precision and the layout that were asked for."""
    data, *imag = (torch.tensor(np.frombuffer(base64.b64decode(array[key]), "<f8")) for key in ("data", "imag") if key in array)
    dtype = getattr(torch, request["precision"])
    x = torch.complex(data, *imag).to(torch.promote_types(dtype, torch.complex64)) if imag else data.to(dtype)
    x = x.reshape(array["shape"])
    if request.get("layout") == "strided":
        return x.repeat_interleave(2, -1)[..., ::2]
    return x.transpose(0, -1).contiguous().transpose(0, -1) if request.get("layout") == "transposed" else x


def write(x):
    x = x.detach().cpu().resolve_conj()
    parts = {"data": x.real, "imag": x.imag} if x.is_complex() else {"data": x}
    packed = {key: base64.b64encode(part.double().numpy().astype("<f8").tobytes()).decode() for key, part in parts.items()}
    return {"shape": list(x.shape), **packed}


def paths(kind, request):
    """Of the bands of a two-band transform, in the order that the runner sends them."""
    levels = request["levels"]
    low, *details = steps = list(itertools.product((0, 1), repeat=len(request["axes"])))
    if kind == "packets":
        return list(itertools.product(steps, repeat=levels))
    return [[low] * levels] + [[low] * depth + [step] for depth in reversed(range(levels)) for step in details]


def flatten(coefficients):
    """From PyWavelets' form, in which a level is a band, a tuple (horizontal, vertical, diagonal) or a dictionary."""
    bands = []
    for level in coefficients:
        if isinstance(level, dict):
            bands += [level[key] for key in sorted(level)]
        else:
            bands += [level] if torch.is_tensor(level) else [level[1], level[0], level[2]]
    return bands


def nest(bands, request, form):
    """The opposite of `flatten`. `form` is `tuple` or `dict`."""
    _, *keys = map("".join, itertools.product("ad", repeat=len(request["axes"])))
    levels = [dict(zip(keys, bands[start:])) for start in range(1, len(bands), len(keys))]
    if form is tuple:
        levels = [level["d"] if "d" in level else (level["da"], level["ad"], level["dd"]) for level in levels]
    return (bands[0], *levels)


def tensor_operations(hello, transforms):
    """`transforms` maps each name in `hello` to its transform and its inverse. Autograd answers `gradient`."""
    kinds = {declared["name"]: declared["kind"] for declared in hello["transforms"]}

    def listed(bands, request):
        kind = kinds[request["transform"]]
        if kind == "linear":
            return [write(band) for band in bands]
        wanted = paths(kind, request)
        if len(bands) != len(wanted):
            raise RuntimeError(f"the transform returns {len(bands)} bands, not {len(wanted)}")
        return [{"path": path, **write(band)} for path, band in zip(wanted, bands)]

    def forward(request):
        x = read(request["array"], request)
        bands = transforms[request["transform"]][0](x, request)
        result = {"bands": listed(bands, request), "precision": str(bands[0].dtype).removeprefix("torch.")}
        return {**result, "input": write(x)} if request.get("echo") else result

    def inverse(request):
        bands = [read(band, request) for band in request["bands"]]
        x = transforms[request["transform"]][1](list(bands), request)
        result = {"array": write(x), "precision": str(x.dtype).removeprefix("torch.")}
        return {**result, "input": listed(bands, request)} if request.get("echo") else result

    def gradient(request):
        x = torch.zeros(request["shape"], dtype=getattr(torch, request["precision"]), requires_grad=True)
        bands = transforms[request["transform"]][0](x, request)
        return {"array": write(*torch.autograd.grad(bands, x, [read(band, request) for band in request["bands"]]))}

    # The runner starts an adapter for each core.
    torch.set_num_threads(1)
    return {"forward": forward, "inverse": inverse, "gradient": gradient}
