"""A second implementation of the four parametrizations, in NumPy and SciPy, from spec/paper-operations.md."""
