"""Where the power that strikes a feed's housing goes, when the housing is taken as a disc.

A disc in the dish's beam sends out two lobes, each with the power that it intercepts and an Airy pattern. One is its
shadow, which goes out round the main beam. The other is its reflection, which goes back to the dish: most of that is
reflected again to the sky, and only what passes the rim can meet the ground. A real housing also has sides, and what
the dish sends back strikes it again. That adds a share that hardly depends on its size or on the tilt.
"""

from __future__ import annotations

import numpy as np
from scipy.special import j0, j1

from xlfeed.physics.sky.ground import View, ground_share
from xlfeed.physics.units import Numbers

#: That share, fitted to whole solutions of five feeds at their best f/D, on dishes of 5 to 20 wavelengths.
_STRAY = 0.2


def ground_share_of_disc(diameter: float, rim: float, view: View, beam_on_ground: float) -> float:
    """What a disc adds to the power on the ground, as a share of what it intercepts. Its diameter is in wavelengths.

    That power is taken out of the main beam, of which the share `beam_on_ground` was on the ground already.
    """

    def encircled(theta: Numbers) -> Numbers:
        """Rayleigh's power within an angle. 2 sin(θ/2) for sinθ carries it on round the sphere."""
        x = np.pi * diameter * 2 * np.sin(theta / 2)
        return 1 - j0(x) ** 2 - j1(x) ** 2

    def within(theta: Numbers) -> Numbers:
        return encircled(theta) / encircled(np.pi)

    reflected = ground_share(within, view.reversed(), rim)
    shadow = ground_share(within, view) - beam_on_ground
    return max(float((_STRAY + reflected) * (1 - beam_on_ground) + shadow), 0.0)
