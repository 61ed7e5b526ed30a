runs: 1
budget: 400
algorithms: [de/rand/1/bin]
objectives:
  - {label: p, command: [python3, sim.py], dimensions: 2, bounds: [0, 5], integers: [1, 2], batch: true}
