"""Test libraries on `forward`, `inverse` and `gradient`, each faulty or unusual but correct. Needs NumPy and PyWavelets.

    python3 general.py VARIANT
    python3 general.py --list
"""
from variants.general_faulty import FAULTY
from variants.general_honest import HONEST
from variants.protocol import main

if __name__ == "__main__":
    main(FAULTY, HONEST)
