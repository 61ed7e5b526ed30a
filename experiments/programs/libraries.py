"""Other libraries' optimisers, as functions that Workbench can race."""

from typing import Any


def scipy_optimiser(f: Any, lower: Any, upper: Any, budget: int, rng: Any, name: str, **options: Any) -> None:
    """Such as differential_evolution or dual_annealing."""
    import scipy.optimize

    getattr(scipy.optimize, name)(f, list(zip(lower, upper)), **options)


def mealpy_optimiser(f: Any, lower: Any, upper: Any, budget: int, rng: Any, name: str, pop_size: int = 30) -> None:
    """Such as OriginalAOA. Its schedules go by generations, so it is told how many the budget allows."""
    import mealpy

    optimiser = mealpy.get_optimizer_by_class(name)(epoch=max(1, budget // pop_size), pop_size=pop_size)
    problem = {"obj_func": f, "bounds": mealpy.FloatVar(lb=lower, ub=upper), "minmax": "min", "log_to": None}
    optimiser.solve(problem, seed=int(rng.integers(2**31)))
