name: A study made with release 1.1.0
seed: 7
runs: 3
dimensions: [5]
budget: 400*D
algorithms: [de/rand/1/bin, lshade, lsrtde, ipop-cmaes, pso-constriction, ga-real, nelder-mead, de-firefly]
objectives:
  - shifted/sphere
  - { id: bbob/f15, instances: 1-2 }
  - engineering/pressure-vessel
  - { label: waves, formula: "sum(x^2 - cos(3*x) + exp(x/5))", bounds: [-5, 5] }
report: { authors: [The Workbench authors], rope: 0.1 }
