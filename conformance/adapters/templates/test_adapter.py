"""Runs wavecheck on the adapter beside this file, with the rest of your tests.

It needs Node, and wavecheck on the PATH or among the project's npm packages. To accept the failures that you know of,
run wavecheck once with `--write-baseline wavecheck-baseline.json` in this folder.
"""
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ADAPTER = Path(__file__).with_name("adapter.py")
BASELINE = Path(__file__).with_name("wavecheck-baseline.json")
# Without the seed, each run draws fresh cases.
FLAGS = ["--seed", "1", "--timeout", "60"]


def wavecheck():
    if program := shutil.which("wavecheck"):
        return [program]
    if npx := shutil.which("npx"):
        return [npx, "--no", "--", "wavecheck"]
    pytest.fail("found neither wavecheck nor npx on the PATH. Install Node 20 or later, and wavecheck with npm.", pytrace=False)


def test_wavelet_laws():
    baseline = ["--baseline", BASELINE] if BASELINE.exists() else []
    command = [*wavecheck(), "run", *FLAGS, *baseline, "--", sys.executable, ADAPTER]
    finished = subprocess.run(command, capture_output=True, encoding="utf-8")
    if finished.returncode != 0:
        pytest.fail(finished.stdout + finished.stderr, pytrace=False)
