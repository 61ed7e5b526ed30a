# Release 1.1.0 ran this into study/, with free checks in regeneration and unequal shares for integer values.
runs: 2
dimensions: 2
budget: 300
algorithms:
  - { id: de/rand/1/bin, label: plain, parameters: { np: 10 } }
  - { id: de/rand/1/bin, label: redrawing, parameters: { np: 10, constraints: regenerate } }
objectives:
  - { label: free, formula: "sum((x - 2.2)^2)", bounds: [1, 5] }
  - { label: fenced, formula: "sum((x - 2.2)^2)", bounds: [1, 5], constraints: ["x1 + x2 >= 6"] }
  - { label: whole, formula: "sum((x - 2.2)^2)", bounds: [1, 5], integers: 1 }
  - { label: shared, formula: "sum((x - 2.2)^2)", bounds: [0.5, 5.5], integers: 1 }
report: { sections: [setup] }
