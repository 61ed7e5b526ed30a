"""SciPy's differential evolution as an algorithm. The manifest's parameters are SciPy's keyword arguments."""

import json
import sys

import numpy as np
from scipy.optimize import differential_evolution

task = json.loads(input())
lower, upper = np.array(task["lower"]), np.array(task["upper"])


def objective(x: np.ndarray) -> float:
    # SciPy's scaling can miss a bound by the last bit.
    print("?", *np.clip(x, lower, upper).tolist())
    answer = sys.stdin.readline()
    if not answer:
        sys.exit()  # the trial is over
    value, violation = map(float, answer.split())
    return value if violation == 0 else 1e100 * (1 + violation)  # feasible points first


# Workbench ends the run, so SciPy's own limits are lifted.
options = {"maxiter": task["budget"], "tol": 0, "polish": False, **task["parameters"]}
differential_evolution(objective, list(zip(lower, upper)), seed=task["seed"], **options)
