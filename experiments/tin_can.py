"""The least sheet metal for a can of 330 ml. A line in is a point; a line out is its value, then its constraints."""
import math
import sys

for line in sys.stdin:
    radius, height = map(float, line.split())
    area = 2 * math.pi * radius * (radius + height)
    volume = math.pi * radius**2 * height
    # An inequality is met where its number is at most 0.
    print(area, 330 - volume, flush=True)
