# yaml-language-server: $schema=manifest.schema.json
# Lets the tuner design a DE, and races it against jSO and L-SHADE, which are tuned with as many runs.
# workbench tune experiments/design.yaml, and then: workbench run experiments/design.tuned.yaml
name: A DE designed by machine
runs: 3
budget: 1000*D
dimensions: 10
stop: { error: 1e-8 }
candidate: designed
algorithms:
  - { id: modular-de, label: designed, preset: jso, tune: all, ablate: preset }
  - id: jso
    tune: &numbers
      np: { from: 6, to: 400, log: true }
      np-min: { from: 4, to: 40 }
      p: { from: 0.02, to: 0.6, log: true }
      memory: { from: 2, to: 100, log: true }
      f: { from: 0.1, to: 1 }
      cr: { from: 0, to: 1 }
      archive: { from: 0, to: 3 }
      repair: [clip, midpoint, resample, reflect, fold]
  - { id: lshade, tune: *numbers }
objectives:
  - { id: bbob/*, instances: 1-5 }
tuning:
  runs: 40000
  objectives:
    - { id: bbob/*, instances: 101-120 }
