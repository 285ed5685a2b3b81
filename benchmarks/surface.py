"""The solver on triangles against openEMS and nec2c, side by side in one run: `python benchmarks/surface.py`.

openEMS takes over ten minutes. `--quick` leaves it out.
"""

import itertools
import math
import re
import shutil
import subprocess
import sys
import tempfile
import tracemalloc
from pathlib import Path

import numpy as np
from timing import best, show

import xlfeed
from xlfeed.hosts.libreoffice.environment import SYSTEM_PYTHON
from xlfeed.physics.units import LIGHT_M_MHZ as MHZ  # so that metres are wavelengths
from xlfeed.physics.waves.surface.solver import Solution
from xlfeed.readers.feeds import feed_of

CAN_MM, FREQUENCIES = (150, 280, 46, 90, 3), (1360, 1420, 1480)
#: Makes each probe a hair longer or thicker than the last, so that none is found in a cache.
fresh = (step * 3e-6 for step in itertools.count())


def can_ohms(freq_mhz):
    diameter, length, probe, from_back, wire = (each / 1000 for each in CAN_MM)
    case = xlfeed.can_feed(freq_mhz, diameter, length), freq_mhz, probe + next(fresh), from_back, wire
    return complex(xlfeed.probe_match(*case, "resistance"), xlfeed.probe_match(*case, "reactance"))


def can_against_openems():
    script = [SYSTEM_PYTHON, Path(__file__).with_name("openems_can.py"), *map(str, CAN_MM)]
    done = subprocess.run(script, capture_output=True, text=True)
    if not (found := re.search(r"result (.*)", done.stdout)):
        print("openEMS did not run. It is Debian's python3-openems.", done.stderr[-200:])
        return
    seconds, *ohms = map(float, found[1].split())
    show("A can at three frequencies, against openEMS", best(lambda: [can_ohms(f) for f in FREQUENCIES]), seconds)
    for freq_mhz, resistance, reactance in zip(FREQUENCIES, ohms[::2], ohms[1::2], strict=True):
        print(f"  {freq_mhz} MHz: {can_ohms(freq_mhz):.1f} ohms, and {complex(resistance, reactance):.1f} by openEMS")


def wire_helix(helix, spokes=36, cell=0.05):
    """NEC's cards. The plate is a grid of rings and spokes, whose wires have as much surface as their cells."""
    radius = helix.diameter / 2
    spans = (0, radius), (radius, helix.ground / 2)
    radii = np.unique(np.hstack([np.linspace(low, high, math.ceil((high - low) / cell) + 1) for low, high in spans]))

    def point(at, turn, height=0.0):
        return at * math.cos(2 * math.pi * turn), at * math.sin(2 * math.pi * turn), height

    turns = np.linspace(0, helix.turns, round(24 * helix.turns) + 1)
    coil = [point(radius, 0), *(point(radius, turn, helix.stub + helix.pitch * turn) for turn in turns)]
    wires = [(*ends, helix.wire / 2) for ends in itertools.pairwise(coil)]
    for inner, outer in itertools.pairwise(radii):
        count = spokes // 3 if outer < radius + 1e-9 else spokes
        thickness = min(cell / (2 * math.pi), outer / count) / 2
        wires += [(point(inner, turn), point(outer, turn), thickness) for turn in np.arange(count) / count]
        count = spokes // 3 if outer < radius - 1e-9 else spokes
        for one, other in itertools.pairwise(np.arange(count + 1) / count):
            wires.append((point(outer, one), point(outer, other), thickness))
    cards = [
        f"GW {tag} 1 {' '.join(f'{each:.5f}' for each in (*start, *end, size))}"
        for tag, (start, end, size) in enumerate(wires, 1)
    ]
    return "\n".join(["CE", *cards, "GE 0", f"FR 0 1 0 0 {MHZ}", "EX 0 1 1 0 1 0", "RP 0 181 73 1000 0 0 1 5", "EN\n"])


def helix_against_nec(name):
    helix = feed_of(name)
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "in.nec").write_text(wire_helix(helix))
        theirs = best(lambda: subprocess.run(["nec2c", "-i", "in.nec", "-o", "helix.out"], cwd=folder, check=True), 2)
        show(f"A helix of {helix.turns:g} turns, against nec2c", best(lambda: Solution(helix.mesh()).sphere, 3), theirs)
        for who, pattern in (("ours", name), ("nec2c", f"{folder}/helix.out?axis=+z")):
            on_axis = xlfeed.directivity_db(pattern) + xlfeed.pattern_db(pattern, 0)
            print(f"  {who}: {on_axis:.2f} dBi on the axis, and {xlfeed.sector_temp(pattern, 90, 180):.1f} K behind")


def against_the_aims():
    show("A can's impedance, against 0.3 s", best(lambda: can_ohms(1420)), 0.3)
    horn = feed_of(xlfeed.pyramid_feed(1420, 0.165, 0.105, 0.24, 0.75, 0.6, 0.7))
    show("The 750 mm horn and its pattern, against 1 s", best(lambda: Solution(horn.mesh()).sphere), 1)
    for feed in ("coffee can", "Super-VE4MA", "Chaparral"):
        seconds = best(lambda feed=feed: xlfeed.best_probe(feed, 1296, 0.003 + next(fresh)), 2)
        show(f"The best probe in the {feed}, against 10 s", seconds, 10)
    largest = feed_of("pyramid guide_h=0.78 guide_e=0.39 length=1.2 mouth_h=4.74 mouth_e=4.74 flare=9.5").mesh()
    tracemalloc.start()
    seconds = best(lambda: Solution(largest), 1)
    show(f"The largest horn ({largest.unknowns} unknowns), against 60 s", seconds, 60)
    show("Its memory, against 1 GB", tracemalloc.get_traced_memory()[1], 1e9)
    tracemalloc.stop()


if __name__ == "__main__":
    against_the_aims()
    if shutil.which("nec2c"):
        for turns in (3, 20):
            helix_against_nec(f"helix diameter=0.3183 pitch=0.23 turns={turns} wire=0.01 ground=0.8")
    if "--quick" not in sys.argv:
        can_against_openems()
