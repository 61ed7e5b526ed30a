# Your own problems, without writing C#: two formulas and an external program, which needs python3.
name: My own problems
seed: 2026
runs: 15
budget: 1000*D
dimensions: [5]
algorithms: [de/rand/1/bin, ga-real, pso]
objectives:
  - label: Rosenbrock's valley
    formula: sum(i, 1, n-1, 100*(x[i+1] - x[i]^2)^2 + (1 - x[i])^2)
    bounds: [-5, 5]
    optimum: 0
  - label: workshop profit
    formula: 70*tables + 30*shelving - 2*shelving^2
    maximize: true
    variables:
      tables: { from: 0, to: 20, step: 1 }
      shelving: { from: 0, to: 15 }   # metres
    constraints: ["4*tables + 1.5*shelving <= 50"]
  - label: tin can                    # radius and height in cm
    command: [python3, tin_can.py]
    lower: [1, 1]
    upper: [10, 30]
    inequalities: 1
