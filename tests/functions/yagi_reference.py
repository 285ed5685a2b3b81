"""Yagis to test on, and what nec2c makes of them. Nothing here uses xlfeed."""

import math
import re
import subprocess
from typing import NamedTuple

import numpy as np

#: YU7EF's EF0213 for 144.3 MHz: position, length and diameter in millimetres.
EF0213_MM = [
    [position, length, 10 if position == 403 else 4]
    for position, length in zip(
        (0, 403, 585, 933, 1413, 1987, 2780, 3643, 4537, 5435, 6360, 7312, 8150),
        (1014, 976, 970, 942, 934, 924, 913, 902, 892, 880, 870, 858, 848),
        strict=True,
    )
]
EF0213 = (np.array(EF0213_MM) / 1000).tolist()
#: The sky and the ground: VE7BQH's before 2018, and at 23 cm a quiet site's.
SURROUNDINGS = {50: (1700, 9000), 144: (200, 1000), 432: (20, 350), 1296: (10, 290)}


def seeded(seed, freq_mhz, count, diameter_mm):
    """In metres. Its spacings widen and its directors shorten as a long Yagi's do, each a little at random."""
    random, wavelength = np.random.default_rng(seed), 299.792458 / freq_mhz
    diameter, director = diameter_mm / 1000 / wavelength, np.arange(1, count - 1)
    spacings = np.r_[0, 0.2, 0.4 - 0.31 * 0.72 ** (director - 1)] * random.uniform(0.92, 1.08, count)
    first, taper = 0.482 - 0.4 * math.sqrt(diameter), 0.015 + 0.085 * math.sqrt(diameter)
    lengths = np.r_[0.492, 0.476 - 1.2 * diameter, first - taper * np.log(director)] * random.uniform(
        0.996, 1.004, count
    )
    return (wavelength * np.c_[spacings.cumsum(), lengths, np.full(count, diameter)]).tolist()


def deck(freq_mhz, elements, wide=1, high=1, wide_m=0, high_m=0, segments=21, thick_kernel=True, step_deg=2):
    """The boom is along x and z is up, as Yagis are usually modelled. The second element is driven."""
    wires, sources = [], []
    for row, column in np.ndindex(high, wide):
        y, z = (column - (wide - 1) / 2) * wide_m, (row - (high - 1) / 2) * high_m
        sources.append(f"EX 0 {len(wires) + 2} {segments // 2 + 1} 0 1 0")
        for x, length, diameter in elements:
            ends = " ".join(f"{each:.6f}" for each in (x, y - length / 2, z, x, y + length / 2, z, diameter / 2))
            wires.append(f"GW {len(wires) + 1} {segments} {ends}")
    # NEC takes light to travel at 299.8 m/µs.
    run = [f"FR 0 1 0 0 {freq_mhz * 299.8 / 299.792458:.6f}", *sources]
    sphere = f"RP 0 {180 // step_deg + 1} {360 // step_deg} 1000 0 0 {step_deg} {step_deg}"
    return "\n".join(["CE", *wires, "GE 0", *["EK"] * thick_kernel, "LD 5 0 0 0 2.5e7", *run, sphere, "EN\n"])


class Nec(NamedTuple):
    path: object
    efficiency: float
    ohms: complex
    #: A row for each φ, and a column for each θ.
    dbi: np.ndarray

    @property
    def gain_dbi(self):
        return self.dbi[0, self.dbi.shape[1] // 2]

    def temperature(self, sky_k, ground_k):
        """By VE7BQH's sum, at 30° of elevation."""
        step = np.pi / (self.dbi.shape[1] - 1)
        phi, theta = np.indices(self.dbi.shape) * step
        power = 10 ** (self.dbi / 10) * np.sin(theta)
        height = np.sin(theta) * np.cos(phi) * np.sin(np.radians(30)) + np.cos(theta) * np.cos(np.radians(30))
        on_ground = (power * np.clip(0.5 - height / step, 0, 1)).sum() / power.sum()
        return self.efficiency * (sky_k + (ground_k - sky_k) * on_ground) + 290 * (1 - self.efficiency)

    def gt(self, sky_k, ground_k):
        return self.gain_dbi - 10 * math.log10(self.temperature(sky_k, ground_k))


def nec2c(folder, *yagi, **more):
    (folder / "yagi.nec").write_text(deck(*yagi, **more))
    subprocess.run(["nec2c", "-i", "yagi.nec", "-o", "yagi.out"], cwd=folder, check=True, timeout=300)
    head, _, sphere = (folder / "yagi.out").read_text().partition("RADIATION PATTERNS")
    sources = re.findall(r"^\s+\d+\s+\d+\s+1\.0000E\+00\s+0\.0000E\+00\s+(\S+)\s+(\S+)", head, re.M)
    rows = np.array([line.split()[:5] for line in sphere.splitlines() if re.match(r"\s+\d+\.\d\d\s", line)], float)
    return Nec(
        folder / "yagi.out",
        float(re.search(r"EFFICIENCY\s+=\s+(\S+)", head)[1]) / 100,
        1 / np.mean([complex(*map(float, amps)) for amps in sources]),
        rows[:, 4].reshape(len(set(rows[:, 1])), -1),
    )
