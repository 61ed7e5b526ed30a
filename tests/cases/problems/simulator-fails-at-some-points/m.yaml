runs: 4
budget: 1000
algorithms: [de/rand/1/bin]
objectives:
  - {label: p, command: [python3, sim.py], dimensions: 2, bounds: [-5, 5], failed-points: worst}
