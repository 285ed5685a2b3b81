"""The solver on triangles, against closed forms, nec2c, the round solver and itself on a finer mesh."""

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import dblquad

from xlfeed.physics.waves.round.feeds import Feed
from xlfeed.physics.waves.surface import matching
from xlfeed.physics.waves.surface.helix import Helix
from xlfeed.physics.waves.surface.mesh import Mesh, Mirror, arc, sheet, strip_width
from xlfeed.physics.waves.surface.near import corner_potentials
from xlfeed.physics.waves.surface.probe import Probe, probed_mesh
from xlfeed.physics.waves.surface.pyramid import Pyramid
from xlfeed.physics.waves.surface.solver import Solution

CAN, PROBE = Feed(0.7105, 1.3263), Probe(0.2179, 0.4263, 0.0142)
SHAPES = {
    "can": lambda fineness: probed_mesh(CAN, PROBE, fineness),
    "small horn": Pyramid(0.7906, 0.3514, 1.2104, 1.3966, 0.9744, 0.7188).mesh,
    "open guide": Pyramid(0.63, 0.63, 1.5, 0.63, 0.63, 0).mesh,
    "helix": Helix(0.3183, 0.23, 3, 0.01, 0.8).mesh,
}


def radiated(solution):
    sphere = solution.sphere
    return 2 * np.pi * np.radians(1) * np.sin(sphere.theta) @ sphere.power.mean(axis=1)


def on_axis_dbi(solution):
    return 10 * np.log10(4 * np.pi * solution.sphere.power[0, 0] / radiated(solution))


def strip(along, wire, y=0.0):
    """Rows across a strip that lies along x."""
    return [np.array([[x, y, -strip_width(wire) / 2], [x, y, strip_width(wire) / 2]]) for x in along]


def half_of_a_dipole(length):
    return length / 2 * np.sin(np.linspace(0, np.pi / 2, 17))


def dipole(length, wire, y=0.0, mirrors=()):
    right = half_of_a_dipole(length)
    arms = [sheet(strip(side * right[1:], wire, y)) for side in (-1, 1)]
    return Mesh.of(arms, strip([-right[1], 0, right[1]], wire, y), mirrors)


@pytest.mark.parametrize("point", [(0.3, 0.3, 0.2), (1.5, -0.4, 0), (2, 0, 0), (0.2, 0.9, -0.05)])
def test_the_closed_form_is_the_integral(point):
    corners = np.array([[0, 0, 0], [1, 0, 0], [0.3, 0.8, 0]])

    def share_over_distance(third, second, corner):
        shares = np.array([1 - second - third, second, third])
        return 2 * shares[corner] / np.linalg.norm(shares @ corners - point)

    expected = [dblquad(share_over_distance, 0, 1, 0, lambda s: 1 - s, (corner,))[0] for corner in range(3)]
    assert corner_potentials(corners[None], np.array([[point]], float)).ravel() == approx(expected, rel=1e-7)


def test_a_short_dipole_has_the_textbook_directivity():
    assert on_axis_dbi(Solution(dipole(0.03, 0.0002))) == approx(10 * np.log10(1.5), abs=0.005)


def test_a_strip_acts_as_its_wire():
    """nec2c, with a wire of 0.48 by 0.002 wavelengths in 21 segments."""
    assert Solution(dipole(0.48, 0.002)).ohms == approx(74.5 + 10.3j, abs=2)


def test_a_gap_in_a_mirror_has_the_impedance_of_the_whole():
    right = half_of_a_dipole(0.48)
    half = Mesh.of([sheet(strip(right[1:], 0.002))], strip(right[:2], 0.002), [Mirror(0, is_electric=True)])
    assert Solution(half).ohms == approx(Solution(dipole(0.48, 0.002)).ohms, abs=0.2)


@pytest.mark.parametrize("is_electric", [False, True])
def test_a_mirror_stands_for_a_second_dipole(is_electric):
    """Two dipoles half a wave apart, in phase or against each other, have an array factor of cos or sin."""
    alone, pair = (Solution(dipole(0.1, 0.001, 0.25, mirrors)).sphere for mirrors in ([], [Mirror(1, is_electric)]))
    delay = np.pi / 2 * np.outer(np.sin(alone.theta), np.sin(alone.phi))
    expected = alone.power * (np.sin if is_electric else np.cos)(delay) ** 2
    assert pair.power / pair.power.max() == approx(expected / expected.max(), abs=1e-3)


def test_three_sheets_on_one_edge_have_two_unknowns():
    edge = np.array([[0, 0, 0], [0, 0, 0.1]])
    fins = [sheet([edge, np.array([tip])]) for tip in ([0.1, 0, 0], [0, 0.1, 0])]
    assert Mesh.of(fins, [edge, np.array([[-0.1, 0, 0]])]).unknowns == 2


def test_a_polygon_has_the_area_of_its_circle():
    assert Mesh.of([sheet([arc(0, 0, 7), arc(1, 0, 7)])], [arc(1, 0, 7), arc(2, 0, 7)]).areas.sum() == approx(4 * np.pi)


@pytest.mark.parametrize("shape", SHAPES)
def test_the_power_in_the_pattern_is_the_power_into_the_gap(shape):
    solution = Solution(SHAPES[shape](1))
    assert radiated(solution) == approx(solution.admittance.real, rel=0.001)


@pytest.mark.parametrize("shape", SHAPES)
def test_a_finer_mesh_changes_little(shape):
    usual, finer = (Solution(SHAPES[shape](fineness)) for fineness in (1, 1.6))
    assert finer.mesh.unknowns > 2 * usual.mesh.unknowns
    assert on_axis_dbi(usual) == approx(on_axis_dbi(finer), abs=0.03)
    if shape == "can":
        assert usual.ohms == approx(finer.ohms, abs=1)


@pytest.mark.parametrize(
    "feed",
    [
        Feed(0.68, 1.3, wall=0.04),
        Feed(0.68, 1.3, rings=1, width=0.3, depth=0, setback=0.1),
        Feed(0.68, 1.3, rings=1, width=0.25, depth=0.2, setback=-0.1),
        Feed(0.68, 1.3, rings=1, width=0.2, depth=0.5, setback=0.4),  # its floor meets the probe's foot
        Feed(0.68, 1.3, rings=1, width=0.2, depth=0.3, setback=1),  # and here the back
        Feed(0.68, 1.3, mouth=1.1, flare=0, phasing=0.3),
        Feed(0.68, 1.3, mouth=1.4, flare=0.8),
    ],
)
def test_in_a_long_narrow_guide_a_real_probe_gives_the_round_solvers_pattern(feed):
    assert matching.departure(feed, Probe(0.23, 0.4, 0.014)).stray < 0.001
