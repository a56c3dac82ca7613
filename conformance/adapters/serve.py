import json
import math
import os
import sys


def plain(value):
    """The value in JSON's terms: arrays as lists, and non-finite numbers as strings."""
    if isinstance(value, str):
        return value
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, dict):
        return {key: plain(part) for key, part in value.items()}
    if isinstance(value, (list, tuple)):
        return [plain(part) for part in value]
    if isinstance(value, float) and not math.isfinite(value):
        return json.dumps(value)
    return value


def serve(hello, operations):
    """Answers requests until end of input. `operations` maps each name to a function of the request."""
    # Whatever the library prints goes to the log, and not among the replies.
    replies = os.fdopen(os.dup(1), "w")
    os.dup2(2, 1)
    hello = {"protocol": 1, "operations": list(operations), "startupOutput": True, **hello}
    answers = {**operations, "hello": lambda _: hello}
    for line in sys.stdin:
        request = json.loads(line)
        if request["op"] not in answers:
            reply = {"error": {"kind": "unsupported", "message": "unknown operation"}}
        else:
            try:
                reply = {"result": plain(answers[request["op"]](request))}
            except Exception as error:
                kind = "rejected" if isinstance(error, ValueError) else "failed"
                reply = {"error": {"kind": kind, "message": f"{type(error).__name__}: {error}"}}
        print(json.dumps({"id": request["id"], **reply}), file=replies, flush=True)
        # They may be large, and the next is read before these would be freed.
        del line, request, reply
