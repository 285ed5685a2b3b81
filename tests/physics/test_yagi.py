"""A Yagi's two short cuts, each against the solver on triangles without it: strips for rods, and points for a stack."""

import numpy as np
import pytest
from pytest import approx

from tests.functions.yagi_reference import seeded
from xlfeed.physics.methods import integrate
from xlfeed.physics.sky.ground import View
from xlfeed.physics.waves.grading import Grading, divide_outline
from xlfeed.physics.waves.surface.mesh import Mesh, Mirror, arc, sheet
from xlfeed.physics.waves.surface.solver import Solution
from xlfeed.physics.waves.yagi import beam
from xlfeed.physics.waves.yagi.bay import Element, Yagi
from xlfeed.physics.waves.yagi.stack import Stack, solved

MHZ, PERFECT = 299.792458, 1e20


def yagi(count, diameter, conductivity=PERFECT):
    return Yagi(tuple(Element(*row) for row in seeded(1, MHZ, count, 1000 * diameter)), 1, MHZ, conductivity)


def gain_of(solution):
    return 4 * np.pi * solution.sphere.power / solution.admittance.real


def rods(antenna):
    """A quarter of each element, as an eight-sided rod with a flat end."""
    metal = []
    for place, (position, length, diameter) in enumerate(antenna.elements):

        def ring(radius, along, position=position):
            return arc(radius, along, 4, np.pi)[:, [1, 2, 0]].round(12) + np.array([0, 0, position])

        tip, radius = (length / 2, 0), diameter / 2
        (points,) = divide_outline([[(0.012 * (place == 1), 0), tip]], Grading(1 / 24, [(tip, diameter / 10)], 0.8))
        rows = [*(ring(radius, along) for along in points[:, 0]), ring(0.75 * radius, tip[0]), ring(0, tip[0])]
        metal.append(sheet(rows))
        if place == 1:
            gap = [ring(radius, 0), rows[0]]
    return Solution(Mesh.of(metal, gap, [Mirror(0, is_electric=False), Mirror(1, is_electric=True)]))


@pytest.mark.parametrize("diameter", [0.003, 0.009, 0.02])
def test_strips_act_as_rods(diameter):
    antenna = yagi(10, diameter)
    real = rods(antenna)
    assert 10 * np.log10(beam.gain_at(Stack(antenna), 0) / gain_of(real)[0, 0]) == approx(0, abs=0.03)
    assert solved(Stack(antenna)).ohms == approx(real.ohms, abs=2)


@pytest.mark.parametrize("bays", [(2, 2, 1, 1), (3, 3, 0.8, 0.7), (4, 1, 0.515, 0), (1, 4, 0, 0.2), (2, 3, 0.515, 0.2)])
def test_points_couple_a_stack_as_all_its_triangles_do(bays):
    """The last three are as close as a stack may be."""
    stack = Stack(yagi(3, 0.004), *bays)
    one, count = stack.yagi.mesh(), stack.wide * stack.high
    places = [(row * stack.up, column * stack.across, 0) for row, column in np.ndindex(stack.high, stack.wide)]
    whole = Solution(Mesh(np.vstack([one.triangles + place for place in places]), np.tile(one.drive, (count, 1))))
    expected = gain_of(whole)
    assert solved(stack).gain(whole.sphere.theta, whole.sphere.phi) == approx(expected, abs=0.002 * expected.max())
    assert solved(stack).ohms == approx(count * whole.ohms, abs=0.3)


@pytest.mark.parametrize("bays", [(), (3, 2, 0.7, 0.6), (4, 4, 2, 2), (8, 4, 3.5, 3)])
def test_the_pattern_holds_all_the_power_that_is_not_heat(bays):
    """And the share of it that meets the ground is what a plain sum over a fine grid gives."""
    stack = Stack(yagi(8, 0.002, conductivity=2e6), *bays)
    integrals, solution = integrate(beam.pattern_of(stack)), solved(stack)
    assert solution.radiation_eff < 0.95
    assert integrals.directivity() * solution.radiation_eff == approx(beam.gain_at(stack, 0), rel=0.002)
    theta, phi = np.radians(np.arange(0.125, 180, 0.25))[:, None], np.radians(np.arange(0.25, 180, 0.5))
    power = solution.gain(theta[:, 0], phi) * np.sin(theta)
    is_down = np.sin(theta) * np.cos(phi) * np.cos(np.radians(20)) + np.cos(theta) * np.sin(np.radians(20)) < 0
    assert integrals.ground(View(np.radians(70))) == approx(power[is_down].sum() / power.sum(), abs=0.0005)


def test_a_dipoles_loss_is_that_of_its_skin():
    """With a sine of current, a half-wave dipole has half the resistance of the same rod with an even one."""
    dipole = Stack(Yagi((Element(0, 0.48, 0.001),), 0, MHZ, 2.5e7))
    surface_ohms = np.sqrt(np.pi * MHZ * 1e6 * 4e-7 * np.pi / 2.5e7)
    lost_ohms = (1 - solved(dipole).radiation_eff) * solved(dipole).ohms.real
    assert lost_ohms == approx(surface_ohms / (np.pi * 0.001) * 0.48 / 2, rel=0.1)
    assert 10 * np.log10(beam.gain_at(dipole, 0) / solved(dipole).radiation_eff) == approx(2.15, abs=0.02)
