"""Times Python functions alone and under Workbench. Run it with the Python to use, and the tool's path."""

import os
import subprocess
import sys
import tempfile
import time

import numpy as np

RUNS = 100


def rastrigin(x):
    return np.sum(x * x - 10 * np.cos(2 * np.pi * x) + 10, axis=-1)


def singly(f, lower, upper, budget, rng):
    for _ in range(budget):
        f(rng.uniform(lower, upper))


def in_rows(f, lower, upper, budget, rng):
    for _ in range(budget // 50):
        f(rng.uniform(lower, upper, (50, len(lower))))


def alone(algorithm, budget):
    start = time.perf_counter()
    for seed in range(RUNS):
        algorithm(rastrigin, np.full(10, -5.0), np.full(10, 5.0), budget, np.random.default_rng(seed))
    return (time.perf_counter() - start) / RUNS


def under_workbench(tool, algorithm, objective, budget):
    """The difference between two numbers of runs leaves out what a command costs once."""
    seconds = []
    for runs in (RUNS, 3 * RUNS):
        with tempfile.TemporaryDirectory() as folder:
            manifest = os.path.join(folder, "m.yaml")
            with open(manifest, "w") as file:
                file.write(f"{{runs: {runs}, budget: {budget}, algorithms: [{algorithm}], objectives: [{objective}]}}")
            start = time.perf_counter()
            command = [tool, "run", manifest, "--out", os.path.join(folder, "out"), "--no-report", "--workers=1"]
            subprocess.run(command, check=True, capture_output=True)
            seconds.append(time.perf_counter() - start)
    return (seconds[1] - seconds[0]) / (2 * RUNS)


def main(tool):
    os.environ["WORKBENCH_PYTHON"] = sys.executable
    here = os.path.abspath(__file__)
    cost = f"python: '{here}:rastrigin', bounds: [-5, 5]"
    for title, like, algorithm, objective, budget in (
        ("algorithm, one point at a time", singly, f"{{python: '{here}:singly'}}", "rastrigin", 100),
        ("algorithm, one point at a time", singly, f"{{python: '{here}:singly'}}", "rastrigin", 500),
        ("algorithm, 50 points at a time", in_rows, f"{{python: '{here}:in_rows'}}", "rastrigin", 10000),
        ("objective, one point at a time", singly, "de/rand/1/bin", f"{{{cost}}}", 100),
        ("objective, vectorized", in_rows, "de/rand/1/bin", f"{{{cost}, vectorized: true}}", 10000),
    ):
        own = 1000 * alone(like, budget)
        ours = 1000 * under_workbench(tool, algorithm, objective, budget)
        print(f"{title}, {budget} evaluations: {own:.1f} ms alone, {ours:.1f} ms under Workbench")


if __name__ == "__main__":
    main(sys.argv[1])
