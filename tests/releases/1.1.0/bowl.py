import sys

for line in sys.stdin:
    print(sum((float(x) - 1) * (float(x) - 1) for x in line.split()), flush=True)
