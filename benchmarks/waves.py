"""The full-wave solver against Meep and nec2c, side by side in one run: `python benchmarks/waves.py`."""

import itertools
import math
import re
import shutil
import subprocess
import tempfile
import tracemalloc
from pathlib import Path

import numpy as np
from timing import best, show

import xlfeed
from xlfeed.hosts.libreoffice.environment import SYSTEM_PYTHON
from xlfeed.physics.sky.ground import View
from xlfeed.physics.units import LIGHT_M_MHZ as MHZ  # so that metres are wavelengths
from xlfeed.physics.waves.round.dish import Paraboloid, with_metal
from xlfeed.physics.waves.round.simulated import body_of, converged
from xlfeed.physics.waves.round.sliding import Slide, sphere_round
from xlfeed.readers.feeds import feed_of

#: Makes each dish a hair larger than the last, so that none is found in a cache.
fresh = (1 + step * 1e-8 for step in itertools.count(1))


def feed_against_meep():
    name = "choke diameter=0.7 length=3 width=0.6 depth=0.45 setback=0.15 wall=0.05"
    ours = best(lambda: converged(feed_of(name)).pattern)
    done = subprocess.run([SYSTEM_PYTHON, Path(__file__).with_name("meep_choke.py")], capture_output=True, text=True)
    if not (found := re.search(r"result (\S+) (\S+)", done.stdout)):
        print("Meep did not run. It is Debian's python3-meep.", done.stderr[-200:])
        return
    show("A thick-walled choke feed, against Meep", ours, float(found[1]))
    level = xlfeed.plane_db(name, "E", 60) - xlfeed.plane_db(name, "E", 0)
    print(f"  Its E plane at 60°: {level:.2f} dB, and {float(found[2]):.2f} dB by Meep")
    show(
        "The Super-VE4MA, with thin walls, against that",
        best(lambda: converged(feed_of("Super-VE4MA")).pattern),
        ours,
    )


def wire_dish(diameter, focal, cell=0.1, sectors=32):
    """NEC's cards for a dish of wire cells no larger than `cell`, as one sector that is repeated round the axis."""
    radii = np.linspace(0, diameter / 2, math.ceil(1.07 * diameter / 2 / cell) + 1)
    spokes, wires = math.ceil(math.pi * diameter / sectors / cell), []

    def point(radius, spoke):
        angle = 2 * math.pi / sectors * spoke / spokes
        return radius * math.cos(angle), radius * math.sin(angle), radius**2 / (4 * focal)

    for inner, outer in itertools.pairwise(radii):
        # Towards the centre, only as many spokes go on as the cell's size needs.
        step = next(each for each in range(spokes, 0, -1) if spokes % each == 0 and each <= max(1, radii[-1] / outer))
        wires += [(point(inner, spoke), point(outer, spoke)) for spoke in range(0, spokes, step)]
        wires += [(point(outer, spoke), point(outer, spoke + step)) for spoke in range(0, spokes, step)]
    cards = [f"GW 1 1 {' '.join(f'{each:.5f}' for each in (*start, *end))} 0.002" for start, end in wires]
    # The source is a current element, which like our transparent feed has no metal.
    source = f"EX 4 0 0 0 0 0 {focal} 0 0 1"
    return "\n".join(
        ["CE", *cards, f"GR 0 {sectors}", "GE 0", f"FR 0 1 0 0 {MHZ}", source, "RP 0 181 2 1000 0 0 1 90", "EN\n"]
    )


def solve(diameter, feed="cantenna"):
    return xlfeed.wave_temp(feed, 0.4, diameter * next(fresh) * (1 - 1e-5), MHZ)


def dish_against_nec():
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "dish.nec").write_text(wire_dish(6, 2.4))
        theirs = best(lambda: subprocess.run(["nec2c", "-i", "dish.nec", "-o", "dish.out"], cwd=folder, check=True), 2)
    show("A dish of 6 wavelengths, against nec2c", best(lambda: solve(6)), theirs)


def slide_against_each_place():
    dish, feed, centers = Paraboloid(11.4, 0.38), feed_of("Super-VE4MA"), np.linspace(-0.5, 0.5, 61)
    body, view = body_of(feed), View(0.8)
    ours = best(lambda: Slide(dish, sphere_round(dish, body, centers), body, centers).ground(view))
    each_place = best(lambda: [with_metal(dish, feed, center).ground(view) for center in centers], 2)
    show("A feed at 61 places, against solving each", ours, each_place)


def growth():
    smallest = best(lambda: solve(10))
    for diameter in (20, 40, 100):
        show(f"A dish of {diameter} wavelengths, against one of 10", best(lambda d=diameter: solve(d), 2), smallest)
    show("10 wavelengths with a Super-VE4MA's metal, against none", best(lambda: solve(10, "Super-VE4MA")), smallest)
    tracemalloc.start()
    solve(100, "Super-VE4MA")
    show("Memory at 100 wavelengths, against 1 GB", tracemalloc.get_traced_memory()[1], 1e9)
    tracemalloc.stop()


if __name__ == "__main__":
    feed_against_meep()
    if shutil.which("nec2c"):
        dish_against_nec()
    slide_against_each_place()
    growth()
