# Release 1.1.0 ran this into objectives/, for the key of each of its objectives that needs no data files.
runs: 1
dimensions: 2
budget: 1
algorithms: random
objectives:
  - ackley
  - griewank
  - levy
  - michalewicz
  - penalized-*
  - quartic
  - rastrigin
  - rosenbrock
  - schwefel*
  - sphere
  - step
  - zakharov
  - shifted/*
  - rotated/*
  - bbob/*
  - engineering/*
  - cec2006/*
