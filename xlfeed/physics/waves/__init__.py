"""Metal in full wave, by the moment method: `round` solves a body of revolution, and `surface` any other shape.

Lengths are in wavelengths, time goes as exp(+jωt), and the impedance of free space is 1.
"""

import math

#: The wavenumber.
K = 2 * math.pi
