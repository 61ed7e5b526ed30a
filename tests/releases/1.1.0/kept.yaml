name: A program that was tidied, and kept with release 1.1.0
runs: 2
budget: 200
algorithms: [de/rand/1/bin, nelder-mead]
objectives:
  - { label: bowl, command: [python3, kept.py], lower: [-5, -5], upper: [5, 5], optimum: 0 }
