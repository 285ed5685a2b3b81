"""Yagis against nec2c, in speed and in what they give: `python benchmarks/yagis.py`. It takes about ten minutes.

`--quick` leaves out the survey of seeded Yagis.
"""

import itertools
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from timing import best, show

import xlfeed

sys.path.insert(0, str(Path(__file__).parent.parent))
from tests.functions.yagi_reference import EF0213, SURROUNDINGS, deck, nec2c, seeded

#: Moves the frequency by a hair at each try, so that no Yagi is found in a cache.
fresh = (1 + step * 1e-6 for step in itertools.count())
#: The band, the most elements, and the diameters in millimetres that are tried there.
SURVEY = ((50, 8, (10, 16)), (144, 16, (4, 10)), (432, 24, (3, 8)), (1296, 30, (2, 4)), (1296, 30, (5, 6.35)))


def ours(freq_mhz, elements, *stack):
    return xlfeed.ve7bqh_gt(xlfeed.yagi_model(freq_mhz * next(fresh), elements, 2, *stack), 200, 1000)


def speed(folder):
    for label, stack in (("One EF0213", ()), ("Four", (2, 2, 4.3, 4.1))):
        (folder / "in.nec").write_text(deck(144.3, EF0213, *stack, thick_kernel=False))
        theirs = best(lambda: subprocess.run(["nec2c", "-i", "in.nec", "-o", "out"], cwd=folder, check=True), 2)
        show(f"{label} and its G/T, against nec2c", best(lambda stack=stack: ours(144.3, EF0213, *stack)), theirs)
    for count in (22, 60):
        seconds = best(lambda count=count: ours(432, seeded(0, 432, count, 4), 4, 4), 2)
        show(f"4 × 4 bays of {count} elements, against 60 s", seconds, 60)


def survey(folder):
    """The greatest differences in gain and G/T: ours from nec2c's, and nec2c's own between 11 and 41 segments."""
    for band, most, diameters in SURVEY:
        random, found = np.random.default_rng(band), {}
        for seed in range(8):
            bays = (1, 1) if seed % 2 else (2, 1 + seed % 4 // 2)
            count = random.integers(3, min(most, 36 // np.prod(bays)) + 1)
            elements = seeded(seed, band, count, random.uniform(*diameters))
            stack = *bays, *(299.8 / band * random.uniform(0.9, 0.9 + count / 10, 2))
            name = xlfeed.yagi_model(band, elements, 2, *stack)
            mine = np.array([xlfeed.yagi_result(name), xlfeed.ve7bqh_gt(name, *SURROUNDINGS[band])])
            for kernel, is_thick in (("with EK", True), ("without", False)):
                runs = [nec2c(folder, band, elements, *stack, segments=n, thick_kernel=is_thick) for n in (11, 21, 41)]
                figures = np.array([[run.gain_dbi, run.gt(*SURROUNDINGS[band])] for run in runs])
                found.setdefault(kernel, []).append([*abs(mine - figures[1]), *np.ptp(figures, axis=0)])
        for kernel, rows in found.items():
            said = "ours differs by {:.2f} and {:.2f} dB; its own spread is {:.2f} and {:.2f}".format(*np.max(rows, 0))
            print(f"{band} MHz, {diameters[0]} to {diameters[1]} mm, {kernel}: {said}", flush=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        speed(Path(name))
        if "--quick" not in sys.argv:
            survey(Path(name))
