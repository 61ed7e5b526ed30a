"""Runs a user's function for Workbench, trial after trial.

Both sides send frames: a count of 8 bytes, and then what it announces. Points and values are
doubles, row by row. An exception ends this process, with the user's traceback.
"""

import importlib.util
import json
import os
import random
import struct
import sys
import traceback
from typing import Any, Callable, Optional

# Whatever the user's code prints or reads must not meet the frames.
INPUT = os.fdopen(os.dup(0), "rb")
OUTPUT = os.fdopen(os.dup(1), "wb")
os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
os.dup2(2, 1)

try:
    import numpy as np
except ImportError:
    sys.exit("this Python has no NumPy; install it, or activate an environment that has it")

COUNT = struct.Struct("=q")
Function = Callable[..., Any]

# The counts that announce no points.
TASK = 0
END = -1


class Misuse(BaseException):
    """The function breaks a rule. Its own handlers must not hide that."""


class TrialOver(BaseException):
    """Ends an algorithm, through any `except Exception` of its own."""


def read(size: int) -> bytes:
    data = INPUT.read(size)
    if len(data) < size:
        sys.exit(0)
    return data


def read_count() -> int:
    return int(COUNT.unpack(read(COUNT.size))[0])


def send(data: bytes) -> None:
    OUTPUT.write(data)
    OUTPUT.flush()


def load(path: str, name: str) -> Function:
    sys.path.insert(0, os.path.dirname(os.path.abspath(path)))
    stem = os.path.splitext(os.path.basename(path))[0]
    spec = importlib.util.spec_from_file_location(stem, path)
    assert spec is not None and spec.loader is not None
    module = importlib.util.module_from_spec(spec)
    sys.modules.setdefault(stem, module)
    spec.loader.exec_module(module)
    function: Optional[Function] = getattr(module, name, None)
    if not callable(function):
        own = [key for key, value in vars(module).items() if getattr(value, "__module__", "") == stem]
        raise Misuse(f"the file has no function '{name}'; name one of: {', '.join(own)}")
    return function


class Versions:
    """Those of Python and of the libraries that have been imported."""

    def __init__(self) -> None:
        self.modules = 0
        self.line = b""

    def send(self) -> None:
        if self.modules != len(sys.modules):
            self.modules = len(sys.modules)
            standard = getattr(sys, "stdlib_module_names", ())
            found = sorted(
                f"{name} {vars(module)['__version__']}"
                for name, module in list(sys.modules.items())
                if name.isidentifier() and not name.startswith("_") and name not in standard
                if isinstance(getattr(module, "__dict__", {}).get("__version__"), str)
            )
            self.line = f"Python {sys.version.split()[0]}, with {', '.join(found)}\n".encode()
        send(COUNT.pack(END) + self.line)


class Objective:
    """An algorithm's `f`. It takes one point, or a 2-D array with a point in each row."""

    def __init__(self, task: dict[str, Any]) -> None:
        self.dimension: int = task["dimension"]
        self.is_blind: bool = task["constrained"] and not task.get("penalised")
        self.is_over = False

    def __call__(self, x: Any) -> Any:
        if self.is_blind:
            raise Misuse(
                "this problem has constraints, which f(x) would hide; call f.with_violation(x), "
                "or set the parameter 'constraints: penalty'"
            )
        return self.with_violation(x)[0]

    def with_violation(self, x: Any) -> tuple[Any, Any]:
        if self.is_over:
            raise TrialOver
        points = np.asarray(x, dtype=float)
        if points.ndim not in (1, 2) or points.shape[-1] != self.dimension:
            raise ValueError(f"f takes {self.dimension} numbers, or rows of them, not the shape {points.shape}")
        count = points.size // self.dimension
        if count == 0:
            return np.empty(0), np.empty(0)
        send(COUNT.pack(count) + points.tobytes())
        if read_count() == END:
            self.is_over = True
            raise TrialOver
        answers = read(16 * count)
        if points.ndim == 1:
            value, violation = struct.unpack("=dd", answers)
            return value, violation
        table = np.frombuffer(answers).reshape(count, 2)
        return table[:, 0].copy(), table[:, 1].copy()


def serve_algorithm(function: Function) -> None:
    versions = Versions()
    while line := INPUT.readline():
        task = json.loads(line)
        random.seed(task["seed"])
        np.random.seed(task["seed"])
        lower = np.array(task["lower"], dtype=float)
        upper = np.array(task["upper"], dtype=float)
        rng = np.random.default_rng(task["seed"])
        parameters = {name.replace("-", "_"): value for name, value in task["parameters"].items()}
        try:
            function(Objective(task), lower, upper, task["budget"], rng, **parameters)
        except TrialOver:
            pass
        versions.send()


def call(function: Function, x: Any, task: dict[str, Any]) -> Any:
    """With one point, or with rows of points."""
    if not task["variables"]:
        return function(x)
    named = {}
    for variable, column in zip(task["variables"], x.T):
        values = column.astype(int) if variable["whole"] else column
        if variable["words"]:
            values = np.array(variable["words"])[values]
        named[variable["name"]] = values if x.ndim == 2 else values.item()
    return function(**named)


def numbers_of(answer: Any, count: int, width: int) -> bytes:
    """A row for each point: its value, and then its constraints."""
    parts = answer if isinstance(answer, tuple) else (answer,)
    if any(part is None for part in parts):
        raise Misuse("the function returned None; return the value")
    arrays = [np.asarray(part, dtype=float) for part in parts]
    if count > 1 and any(array.shape[:1] != (count,) for array in arrays):
        shapes = " and ".join(str(array.shape) for array in arrays)
        raise Misuse(f"the function returned the shape {shapes} for {count} points; give a row for each")
    table = np.hstack([array.reshape(count, -1) for array in arrays])
    if table.shape[1] != width:
        raise Misuse(
            f"the function returned {table.shape[1]} numbers for a point, where {width} were expected; return "
            "the value, or (value, constraints), and count those in 'inequalities' and 'equalities'"
        )
    return bytes(table.tobytes())


def serve_objective(function: Function) -> None:
    versions = Versions()
    task: dict[str, Any] = {}
    while True:
        count = read_count()
        if count == TASK:
            task = json.loads(INPUT.readline())
            os.environ["WORKBENCH_SCRATCH"] = task["scratch"]
        elif count == END:
            versions.send()
        else:
            points = np.frombuffer(read(8 * count * task["dimension"])).reshape(count, -1).copy()
            answer_points(function, points, task)


def answer_points(function: Function, points: Any, task: dict[str, Any]) -> None:
    if task["vectorized"]:
        send(numbers_of(call(function, points, task), len(points), task["width"]))
        return
    for point in points:
        answer = call(function, point, task)
        is_plain = isinstance(answer, float) and task["width"] == 1
        send(struct.pack("=d", answer) if is_plain else numbers_of(answer, 1, task["width"]))


def main(role: str, path: str, name: str) -> None:
    del sys.argv[1:]
    try:
        function = load(path, name)
        (serve_algorithm if role == "algorithm" else serve_objective)(function)
    except Misuse as misuse:
        sys.exit(str(misuse))
    except Exception as error:
        report = traceback.TracebackException.from_exception(error)
        report.stack[:] = [frame for frame in report.stack if not frame.filename.startswith("<")]
        sys.exit("".join(report.format()).replace(os.getcwd() + os.sep, ""))


main(*sys.argv[1:])
