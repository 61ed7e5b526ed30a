# The ten popular methods, as their authors' programs were run.
name: Popular methods in 10-D
seed: 1
runs: 100
budget: 6000
dimensions: [10]
precision: 0
algorithms:
  - { id: popular, parameters: { np: 30 } }
objectives:
  - { label: sphere, formula: "sum((x - 3 - i/2)^2)", bounds: [-100, 100], optimum: 0 }
  - label: rastrigin
    formula: sum((x - 1 - i/10)^2 - 10*cos(2*pi*(x - 1 - i/10)) + 10)
    bounds: [-5.12, 5.12]
    optimum: 0
  - label: rosenbrock
    formula: sum(i, 1, n-1, 100*(x[i+1] - x[i]^2)^2 + (x[i] - 1)^2)
    bounds: [-30, 30]
    optimum: 0
