"""The protocol loop, the encoding of samples, and the refusal of what a library did not declare."""
import base64
import json
import re
import sys

import numpy as np


class Unsupported(Exception):
    """The request lies outside the declaration."""


def require(condition, what):
    if not condition:
        raise Unsupported(f"{what} is not offered")


def admit(limits, mode, lengths, depth):
    """Refuses a request that breaks the `modes`, `signalLengths` or `levels` of `limits`."""
    sizes, levels = limits["signalLengths"], limits.get("levels", {})
    require(mode in limits["modes"], f"mode {mode}")
    require(0 <= depth <= levels.get("max", depth), f"depth {depth}")
    for n in lengths:
        require(sizes.get("min", 1) <= n <= sizes.get("max", n), f"length {n}")
        require(n % sizes.get("multipleOf", 1) == 0, f"length {n}")
        require(not sizes.get("powerOfTwo") or n & (n - 1) == 0, f"length {n}")
        require(not levels.get("full") or n == 2**depth, f"length {n} at depth {depth}")
        require(not levels.get("divisible") or n % 2**depth == 0, f"length {n} at depth {depth}")
        require(n >= levels.get("minCoarseLength", 0) * 2**depth, f"length {n} at depth {depth}")


def unpack(samples):
    """A packed or plain list of samples, as float64."""
    if isinstance(samples, str):
        return np.frombuffer(base64.b64decode(samples), "<f8").astype(float)
    return np.array([float(sample) for sample in samples])


def pack(samples):
    return base64.b64encode(np.asarray(samples, "<f8").tobytes()).decode()


def by_name(*classes):
    """Maps `some-variant` to the class SomeVariant."""
    return {re.sub(r"(?<=.)(?=[A-Z])", "-", c.__name__).lower(): c for c in classes}


def reply_to(request, name, library):
    try:
        if request["op"] == "hello":
            return {"result": {"protocol": 1, "name": name, "packed": True, **library.hello()}}
        return {"result": library.answer(request)}
    except Unsupported as error:
        return {"error": {"kind": "unsupported", "message": str(error)}}
    except Exception as error:
        return {"error": {"kind": "failed", "message": repr(error)}}


def main(faulty, honest):
    """Serves the variant that the command line names, or lists them all."""
    variants, arguments = {**faulty, **honest}, sys.argv[1:]
    if arguments == ["--list"]:
        groups = {"faulty": faulty, "honest": honest}
        print(json.dumps({k: {name: c.__doc__ for name, c in group.items()} for k, group in groups.items()}, indent=2))
        return
    if len(arguments) != 1 or arguments[0] not in variants:
        sys.exit(f"Give --list or one of: {', '.join(variants)}")
    library = variants[arguments[0]]()
    for line in filter(str.strip, sys.stdin):
        request = json.loads(line)
        print(json.dumps({"id": request["id"], **reply_to(request, arguments[0], library)}), flush=True)
