"""What the Python peers share. The protocol is described in Support/Peer.cs."""

import importlib
import sys
import time
from collections.abc import Callable, Iterable
from types import ModuleType


def need(module: str) -> ModuleType:
    try:
        return importlib.import_module(module)
    except ImportError:
        sys.exit(77)


def race(work: Callable[..., Iterable[float]], runs: int = 1) -> None:
    """Calls work with the input matrices, and prints the best CPU time and the answer."""
    np = need("numpy")
    words = sys.argv[1:]
    inputs = [np.fromfile(path).reshape(int(rows), int(columns)) for path, rows, columns in zip(*[iter(words)] * 3)]
    best = float("inf")
    for _ in range(runs):
        start = time.process_time()
        answer = work(*inputs)
        best = min(best, time.process_time() - start)
    print(best, *map(float, answer), sep="\n")
