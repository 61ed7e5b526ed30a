# The real-world suite, F1 to F23, and each type of variable.
runs: 1
budget: 100
algorithms: [random, nelder-mead]
objectives:
  - cec2020rw/*
  - classic/*
  - label: typed
    formula: span * rate + ribs * gauge + density[alloy]
    constants: { density: [7.8, 4.5] }
    variables:
      span: { from: 5, to: 12 }
      rate: { from: 1e-5, to: 1e-1, log: true }
      ribs: { from: 3, to: 9, step: 2 }
      gauge: [0.8, 1.0, 1.6]
      alloy: [steel, titanium]
