"""The libraries behind classic.py and general.py. Each variant is a class, and its docstring describes it."""
