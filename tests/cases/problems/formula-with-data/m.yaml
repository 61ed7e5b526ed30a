runs: 4
budget: 3000
algorithms: [lshade]
objectives:
  - {label: decay, formula: "sum(k, 1, rows, (x1*exp(-x2*t[k]) - y[k])^2)", table: decay.csv, lower: [0, 0], upper: [5, 5]}
