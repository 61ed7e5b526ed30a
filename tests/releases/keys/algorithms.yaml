# Release 1.1.0 ran this into algorithms/, for the key of each of its algorithms.
runs: 1
dimensions: 2
budget: 1
algorithms: "*"
objectives: sphere
