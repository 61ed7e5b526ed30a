# Three entries of CEC 2020, on the functions that they ran in their final form.
# It needs the official data files: see docs/validation.md.
name: Entries of CEC 2020 in 5-D
protocol: cec2020
seed: 1
dimensions: [5]
algorithms: [imode, agsk, j2020]
objectives: [cec2020/f1-f3, cec2020/f8-f10]
