"""Runs an adapter on the user's module path, without the user's sitecustomize and usercustomize.

Start it with -S. Its arguments are that path as JSON, and the adapter.
"""
import json
import os
import runpy
import site
import sys
import types

for name in ("sitecustomize", "usercustomize"):
    sys.modules[name] = types.ModuleType(name)
# The .pth files are still read: an editable install needs its own.
site.main()
_, path, *sys.argv = sys.argv
sys.path[:] = [os.path.dirname(sys.argv[0]), *json.loads(path)]
runpy.run_path(sys.argv[0], run_name="__main__")
