"""Bays in rows and columns, with equal voltages in their gaps, solved together. One Yagi is a stack of 1 × 1."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cache
from itertools import product

import numpy as np
from scipy.linalg import solve

from xlfeed import progress
from xlfeed.physics.cache import Cache
from xlfeed.physics.patterns.sphere import squared
from xlfeed.physics.units import Array
from xlfeed.physics.waves import K
from xlfeed.physics.waves.surface.solver import FREE_SPACE_OHM, seconds_for
from xlfeed.physics.waves.yagi.bay import Response, Yagi, response_of


@dataclass(frozen=True)
class Stack:
    yagi: Yagi
    wide: int = 1
    high: int = 1
    #: From one boom to the next.
    across: float = 0.0
    up: float = 0.0

    @property
    def extent(self) -> float:
        """From the first boom to the last, in whichever direction that is further."""
        return max((self.wide - 1) * self.across, (self.high - 1) * self.up)

    @property
    def quarter(self) -> list[tuple[int, int]]:
        """The row and the column of the bays that are solved for. The rest are their mirror images."""
        return list(product(range(math.ceil(self.high / 2)), range(math.ceil(self.wide / 2))))

    @property
    def unknowns(self) -> int:
        return len(self.quarter) * len(self.yagi.elements) * len(self.yagi.points)


def _coupling(yagi: Yagi, up: float, across: float) -> Array:
    """The field at a bay's points, from a unit dipole at each point of another that stands this far away."""
    ahead = np.subtract.outer(yagi.positions, yagi.positions)[:, None, :, None]
    aside = np.subtract.outer(yagi.points, yagi.points)[None, :, None, :] - across
    distance = np.sqrt(up**2 + ahead**2 + aside**2)
    end_on, near = (aside / distance) ** 2, 1 / (1j * K * distance)
    shape = 1 - end_on + (1 - 3 * end_on) * (near + near**2)
    field = -1j * K / (4 * math.pi) * shape * np.exp(-1j * K * distance) / distance
    return field.reshape(len(yagi.positions) * len(yagi.points), -1)


def _mirrored(yagi: Yagi) -> Array:
    """The order of a bay's points in its image, on the other side of the stack."""
    return np.arange(len(yagi.positions) * len(yagi.points)).reshape(len(yagi.positions), -1)[:, ::-1].ravel()


def _twin(stack: Stack, row: int, column: int) -> tuple[int, Array | slice]:
    """Which bay of the quarter has this one's currents, and the order in which its points stand for this one's."""
    twin_row, twin_column = min(row, stack.high - 1 - row), min(column, stack.wide - 1 - column)
    return stack.quarter.index((twin_row, twin_column)), slice(None) if twin_column == column else _mirrored(stack.yagi)


def _fields_from_neighbours(stack: Stack, response: Response) -> Array:
    """At the points of each bay of the quarter. The neighbours' dipoles answer to their own gaps and fields."""
    count = len(response.currents) - 1
    if stack.wide * stack.high == 1:
        return np.zeros((1, count))
    progress.announce("the stack", seconds_for(stack.unknowns))
    coupling = cache(lambda rows, columns: _coupling(stack.yagi, rows * stack.up, columns * stack.across))
    from_dipoles = np.zeros((len(stack.quarter), count, len(stack.quarter), count), complex)
    for bay, (row, column) in enumerate(stack.quarter):
        for other_row, other_column in set(product(range(stack.high), range(stack.wide))) - {(row, column)}:
            twin, order = _twin(stack, other_row, other_column)
            from_dipoles[bay, :, twin] += coupling(abs(other_row - row), other_column - column)[:, order]
    from_sources = from_dipoles.reshape(-1, count) @ response.currents[1:]
    from_gaps = from_sources[:, 0].reshape(stack.unknowns, -1).sum(axis=1)
    matrix = np.eye(stack.unknowns) - from_sources[:, 1:].reshape(stack.unknowns, -1)
    return solve(matrix, from_gaps, overwrite_a=True, check_finite=False).reshape(-1, count)


class SolvedStack:
    def __init__(self, stack: Stack) -> None:
        self.stack, response = stack, response_of(stack.yagi)
        fields = _fields_from_neighbours(stack, response)
        twins = (_twin(stack, *bay) for bay in product(range(stack.high), range(stack.wide)))
        sources = np.array([[1, *fields[twin][order]] for twin, order in twins])
        currents = sources @ response.currents.T
        #: The mean of the bays', which is what a power divider sees at each of its outlets.
        self.admittance = complex(currents[:, 0].mean())
        heat = (sources.conj() * (sources @ response.heat.T)).sum(axis=1).real.mean()
        self.radiation_eff = float(1 - heat / self.admittance.real)
        self._moments = currents[:, 1:].reshape(stack.high, stack.wide, len(stack.yagi.elements), -1)

    @property
    def ohms(self) -> complex:
        return FREE_SPACE_OHM / self.admittance

    def _summed(self, theta: Array, phi: Array) -> Array:
        """All the dipoles, each with its delay towards a direction: a row for each θ, and a column for each φ."""
        stack, yagi = self.stack, self.stack.yagi
        heights = stack.up * (np.arange(stack.high) - (stack.high - 1) / 2)
        sides = np.add.outer(stack.across * (np.arange(stack.wide) - (stack.wide - 1) / 2), yagi.points).ravel()
        ahead = np.exp(1j * K * np.outer(np.cos(theta), yagi.positions - yagi.positions[yagi.driven]))
        # Summed along each boom, they leave a dipole for each of the sides at each of the heights.
        along_booms = np.einsum("te,hwep->twph", ahead, self._moments, optimize=True)
        along_booms = along_booms.reshape(len(theta), len(sides), len(heights))
        # The stack is its own mirror image both ways, so the delays' sines cancel.
        upward, sideways = (K * np.outer(np.sin(theta), part(phi))[..., None] for part in (np.cos, np.sin))
        return ((np.cos(sideways * sides) @ along_booms) * np.cos(upward * heights)).sum(axis=2)

    def field(self, theta: Array, phi: Array) -> tuple[Array, Array]:
        """The far field's θ and φ parts, scaled so that its power is the gain."""
        accepted = self.stack.wide * self.stack.high * self.admittance.real
        along_y = -1j * K / math.sqrt(4 * math.pi * accepted) * self._summed(theta, phi)
        return along_y * np.outer(np.cos(theta), np.sin(phi)), along_y * np.cos(phi)

    def gain(self, theta: Array, phi: Array) -> Array:
        one, two = self.field(theta, phi)
        return squared(one) + squared(two)


_solved: Cache[SolvedStack] = Cache(most=256)


def solved(stack: Stack) -> SolvedStack:
    return _solved.get(stack, lambda: SolvedStack(stack))
