"""A can with a probe in openEMS, for `surface.py`. It needs Debian's python3-openems, and the system's Python.

Its arguments are in millimetres: the can's diameter and length, and the probe's length, place and diameter. It prints
the seconds that it took, and the resistance and reactance at 1360, 1420 and 1480 MHz.
"""

import sys
import tempfile
import time

import numpy as np

np.float = float  # Debian 12's openEMS still asks numpy for this

from CSXCAD import ContinuousStructure  # noqa: E402
from openEMS import openEMS  # noqa: E402

diameter, length, probe, from_back, wire = map(float, sys.argv[1:])
CELL, FINE, OUTSIDE, AIR, GAP = 3.0, 1.0, 10.0, 150.0, 1.0
FREQUENCIES = np.array([1360e6, 1420e6, 1480e6])
# A staircase makes a hole look larger than it is drawn. The wall is moved onto the grid, so that the port meets it.
radius = diameter / 2 - CELL / 3
# A round rod would be a ragged cross on this grid, 10 Ω out even as a plain monopole. A square one has the same
# capacitance if half its side is this.
half = wire / 4 / 0.59

fdtd = openEMS(NrTS=60_000, EndCriteria=1e-4)
fdtd.SetGaussExcite(1420e6, 200e6)
fdtd.SetBoundaryCond(["MUR"] * 6)
model = ContinuousStructure()
fdtd.SetCSX(model)

metal = model.AddMetal("metal")
metal.AddCylindricalShell([0, 0, 0], [0, 0, length], radius + 0.75 * CELL - 0.01, 1.5 * CELL)
metal.AddCylinder([0, 0, -CELL], [0, 0, 0], radius + 1.5 * CELL)
metal.AddBox([radius - probe, -half, from_back - half], [radius - GAP, half, from_back + half])

grid = model.GetGrid()
grid.SetDeltaUnit(1e-3)
across_the_probe = np.linspace(-half, half, 2 * int(np.ceil(half / FINE)) + 1)
lines = {
    "x": [-radius - 2 * CELL, radius - probe - FINE, radius - probe, radius - GAP, radius, radius + 2 * CELL],
    "y": [-radius - 2 * CELL, *across_the_probe, radius + 2 * CELL],
    "z": [-CELL, 0, *(from_back + across_the_probe), length, length + CELL],
}
for axis, fixed in lines.items():
    grid.AddLine(axis, fixed)
    grid.SmoothMeshLines(axis, CELL, 1.4)
    grid.AddLine(axis, [min(fixed) - AIR, max(fixed) + AIR])
    grid.SmoothMeshLines(axis, OUTSIDE, 1.4)
port = fdtd.AddLumpedPort(1, 50, [radius, -half, from_back - half], [radius - GAP, half, from_back + half], "x", 1.0)

with tempfile.TemporaryDirectory() as folder:
    start = time.perf_counter()
    fdtd.Run(folder, numThreads=1)
    seconds = time.perf_counter() - start
    port.CalcPort(folder, FREQUENCIES)
print("result", seconds, *(f"{ohms.real} {ohms.imag}" for ohms in port.uf_tot / port.if_tot))
