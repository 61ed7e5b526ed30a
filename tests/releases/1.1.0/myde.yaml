name: Plugins made with release 1.1.0
runs: 3
dimensions: [5]
budget: 400*D
plugins: [built, MyCma.cs]
algorithms: [myde, mycma, de/rand/1/bin]
objectives: [shifted/sphere, shifted/rastrigin, engineering/welded-beam]
