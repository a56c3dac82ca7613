"""The adapter for the NumPy and SciPy implementation of the papers' operations."""
import os

# The matrices are tiny, and threads only slow them down.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import numpy
from numpy_filters import alpay, charina, mansour, steffen
from serve import serve

OPERATIONS = {
    "evaluateAlpay": alpay.evaluate,
    "constructAlpay": alpay.construct,
    "realizeAlpay": alpay.realize,
    "factorAlpay": alpay.factor,
    "constructSteffen": steffen.construct,
    "regularFilter": steffen.regular,
    "factorSteffen": steffen.factor,
    "constructCharina": charina.construct,
    "realizeCharina": charina.realize,
    "factorCharina": charina.factor,
    "constructMansour": mansour.construct,
    "factorMansour": mansour.factor,
}

if __name__ == "__main__":
    serve({"name": "NumPy", "version": numpy.__version__}, OPERATIONS)
