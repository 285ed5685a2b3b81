"""The phase centre: the point of a feed that gives most gain when it is put at the focus."""

from __future__ import annotations

import numpy as np

from xlfeed.physics.units import Array

#: This bounds the memory that a long table takes.
_NODES_AT_ONCE = 4096
# Trial offsets, in turns of phase between the centre of the dish and its rim. A peak is about one turn wide.
_STEP = 0.125
_TRIALS = np.arange(-3.0, 3.01, _STEP)


def _refocused(phase_per_turn: Array) -> Array:
    """exp(−j × trial × phase), with a row for each trial. Each row is the last times one step, which saves the exp."""
    rows = np.empty((len(_TRIALS), len(phase_per_turn)), complex)
    rows[0], rows[1:] = np.exp(-1j * _TRIALS[0] * phase_per_turn), np.exp(-1j * _STEP * phase_per_turn)
    return np.cumprod(rows, axis=0, out=rows)


def _best_trial(field: Array, phase_per_turn: Array, fitted: float) -> float:
    """The trials are made round the fitted offset, and round 0."""
    fields = np.column_stack([field * np.exp(-1j * fitted * phase_per_turn), field])
    batches = (slice(start, start + _NODES_AT_ONCE) for start in range(0, len(field), _NODES_AT_ONCE))
    sums = np.sum([_refocused(phase_per_turn[batch]) @ fields[batch] for batch in batches], axis=0)
    return float(np.concatenate([fitted + _TRIALS, _TRIALS])[np.argmax(abs(sums.T))])


def best_center(theta: Array, field: Array) -> float:
    """The d, in wavelengths along boresight, that maximises |Σ field·exp(−2πj·d·cosθ)|."""
    span = 2 * np.sin(theta[-1] / 2) ** 2
    turn = -2 * np.pi * 2 * np.sin(theta / 2) ** 2 / span  # 2π(cosθ − 1), scaled so that the rim is at −2π
    if not (weight := np.abs(field)).any():
        return 0.0
    centred = turn - np.average(turn, weights=weight)
    # Doubling the phase hides the 180° jumps at nulls, which are no sign of a misplaced feed.
    fitted = (weight * centred) @ np.unwrap(2 * np.angle(field)) / 2 / max((weight * centred) @ centred, 1e-300)
    best = _best_trial(field, centred, fitted)
    for _ in range(30):  # Newton's method on the squared magnitude
        moved = field * np.exp(-1j * best * centred)
        total, slope, bend = moved.sum(), -1j * (centred @ moved), -(centred**2) @ moved
        curvature = abs(slope) ** 2 + (total.conjugate() * bend).real
        if curvature >= 0:
            break
        step = float(np.clip(-(total.conjugate() * slope).real / curvature, -0.125, 0.125))
        best += step
        if abs(step) < 1e-12:
            break
    return best / span
