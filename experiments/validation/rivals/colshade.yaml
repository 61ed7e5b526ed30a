# COLSHADE on the real-world problems of up to 10 variables.
name: COLSHADE on CEC 2020 RW
protocol: cec2020rw
seed: 1
algorithms: [colshade]
objectives: [RC01, cec2020rw/f3-f5, cec2020rw/f8-f15, cec2020rw/f17-f23, RC25, cec2020rw/f27-f32]
