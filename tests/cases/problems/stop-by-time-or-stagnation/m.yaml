runs: 4
stop: {seconds: 0.2}
algorithms: [ga-real, pso-inertia]
objectives: [shifted/rastrigin]
