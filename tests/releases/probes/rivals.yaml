# The rivals that reviewers ask for, the ε method, and each part of modular DE.
runs: 1
budget: 1500
dimensions: [3, 9]
algorithms:
  - imode
  - agsk
  - j2020
  - madde
  - colshade
  - hho
  - rime
  - sca
  - mfo
  - cs
  - mpa
  - sma
  - dbo
  - tlbo
  - ssa
  - ma-es
  - sep-cmaes
  - modular-de
  - { id: lsrtde, label: epsilon, parameters: { constraints: epsilon } }
  - { id: modular-de, label: start, preset: lshade, parameters: { np: 20, np-min: 8, start: [lhs, halton, opposition] } }
  - { id: modular-de, label: size, preset: lshade, parameters: { np: 20, np-min: 8, size: [non-linear, linear] } }
  - { id: modular-de, label: base, preset: lshade, parameters: { np: 20, np-min: 8, base: [rand, best, scaled-rand] } }
  - { id: modular-de, label: reference, preset: lshade, parameters: { np: 20, np-min: 8, reference: [none, best, rand] } }
  - { id: modular-de, label: pressure, preset: lshade, parameters: { np: 20, np-min: 8, pressure: [rank, ordered] } }
  - { id: modular-de, label: crossover, preset: lshade, parameters: { np: 20, np-min: 8, crossover: [exp, none, eigen, good-member] } }
  - { id: modular-de, label: repair, preset: lshade, parameters: { np: 20, np-min: 8, repair: [wrap, near-bound, rebuild] } }
  - { id: modular-de, label: selection, preset: lshade, parameters: { np: 20, np-min: 8, selection: [plus, in-place, crowding] } }
  - { id: modular-de, label: restart, preset: lshade, parameters: { np: 20, np-min: 8, restart: [collapse, stagnation] } }
  - { id: modular-de, label: archive-use, preset: lshade, parameters: { np: 20, np-min: 8, archive-use: [half, learned] } }
  - { id: modular-de, label: f-control, preset: lshade, parameters: { np: 20, np-min: 8, f-control: [dither, pool, inherited, success-rate] } }
objectives: [shifted/rastrigin, cec2006/f5]
