runs: 1
budget: 100
algorithms: [nelder-mead]
objectives:
  - {label: p, command: [python3, sim.py], dimensions: 2, bounds: [-5, 5], per-point: true}
