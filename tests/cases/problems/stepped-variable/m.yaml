runs: 4
budget: 2000
algorithms: [de/rand/1/bin]
objectives:
  - {label: p, formula: "(length-29.3)^2 + (ribs-3.2)^2", variables: {length: {from: 26, to: 32}, ribs: {from: 2, to: 8, step: 2}}}
