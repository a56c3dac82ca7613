"""Test libraries on the classic operations, each subtly faulty or unusual but correct. Needs NumPy and PyWavelets.

    python3 classic.py VARIANT
    python3 classic.py --list
"""
from variants.classic_faulty import FAULTY
from variants.classic_honest import HONEST
from variants.protocol import main

if __name__ == "__main__":
    main(FAULTY, HONEST)
