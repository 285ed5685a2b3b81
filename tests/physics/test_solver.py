"""The moment method by itself, against closed forms."""

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import quad
from scipy.special import lpmv, spherical_jn, spherical_yn

from xlfeed.physics.waves.grading import Grading
from xlfeed.physics.waves.round import kernel
from xlfeed.physics.waves.round.mesh import Mesh, mesh_of
from xlfeed.physics.waves.round.solver import Dipole, Field, excitation, far_field, impedance
from xlfeed.physics.waves.round.spherical import _THETA, SphericalWaves

K = 2 * np.pi


@pytest.mark.parametrize(
    ("one", "other", "gap"), [(0.3, 0.35, 0.01), (0.001, 2, 2.5), (50, 50, 0.2), (30, 50, 35), (8, 40, 60)]
)
def test_the_kernel_against_adaptive_quadrature(one, other, gap):
    def exact(n):
        def integrand(psi):
            distance = np.sqrt(gap**2 + 4 * one * other * np.sin(psi / 2) ** 2)
            return np.cos(n * psi) * np.exp(-1j * K * distance) / (2 * np.pi * distance)

        return quad(integrand, 0, np.pi, limit=5000, complex_func=True, epsabs=1e-12)[0]

    rings = [np.array([float(each)]) for each in (one, other, gap**2)]
    found = (kernel.static(*rings) + kernel.smooth(*rings))[:, 0]
    assert found == approx([exact(n) for n in range(3)], abs=1e-4 * abs(exact(0)))


def mie(radius, theta):
    """A metal sphere's scattered E and H planes (Bohren and Huffman's S2 and S1, over k)."""
    n, x = np.arange(1, 25)[:, None], K * radius
    bessel, slope = spherical_jn(n, x), spherical_jn(n, x, True)
    hankel, hankel_slope = bessel + 1j * spherical_yn(n, x), slope + 1j * spherical_yn(n, x, True)
    a, b = (bessel + x * slope) / (hankel + x * hankel_slope), bessel / hankel
    pi = -lpmv(1, n, np.cos(theta)) / np.sin(theta)
    tau = -(lpmv(1, n, np.cos(theta + 1e-6)) - lpmv(1, n, np.cos(theta - 1e-6))) / 2e-6
    weight = (2 * n + 1) / (n * (n + 1)) / K
    return abs(np.array([(weight * (a * tau + b * pi)).sum(axis=0), (weight * (a * pi + b * tau)).sum(axis=0)]))


@pytest.mark.parametrize("radius", [0.2, 0.6, 1.3])
def test_a_sphere_against_the_mie_series(radius):
    polar, theta = np.linspace(0, np.pi, 121), np.radians(np.arange(1, 180, 7))
    mesh = Mesh.through([radius * np.column_stack([np.sin(polar).round(12), np.cos(polar)])])
    wave = np.exp(-1j * K * mesh.samples[1])
    matrix = impedance(mesh, mesh)
    currents = np.linalg.solve(matrix, excitation(mesh, Field(wave, 0 * wave, -wave)))
    assert 20 * np.log10(abs(far_field(mesh, currents, theta)) / mie(radius, theta)) == approx(0, abs=0.02)
    assert matrix == approx(matrix.T, abs=1e-4 * abs(matrix).max())


def test_a_closed_can_lets_nothing_out():
    corners = [(0, 0), (0.4, 0), (0.4, 1), (0, 1)]
    mesh, dipole, theta = mesh_of([corners], Grading(1 / 20)), Dipole(0.3), np.linspace(0, np.pi, 19)
    currents = np.linalg.solve(impedance(mesh, mesh), excitation(mesh, dipole.near_field(*mesh.samples)))
    leak = dipole.far_field(theta) + far_field(mesh, currents, theta)
    assert abs(leak).max() < 0.002 * abs(dipole.far_field(theta)).max()


def test_three_sheets_that_meet_share_two_rooftops():
    mesh = mesh_of([[(0, 0), (1, 0), (2, 0)], [(1, 0), (1, 1)]], Grading(10))
    assert mesh.basis.charge.shape == (6, 2 + 3)
    assert (mesh.weights @ mesh.basis.charge.toarray())[:2] == approx(0)  # a rooftop takes away the charge that it adds


def test_spherical_waves_give_the_near_field_of_a_dipole_off_their_centre():
    dipole, angle = Dipole(0.4), np.linspace(0.01, 3.1, 30)
    waves = SphericalWaves.fitted(dipole.far_field(_THETA), degree=9)
    place = 2 * np.sin(angle), 2 * np.cos(angle)
    exact = np.array(dipole.near_field(*place))
    assert np.array(waves.near_field(*place)) == approx(exact, abs=1e-3 * abs(exact).max())


def test_rounding_does_not_choose_how_segments_are_integrated():
    """Or a workbook's fifth digit would differ from one computer to the next."""
    edges = [((0.355, 0.0), 0.01), ((0.355, -1.5), 0.01)]
    mesh = mesh_of([[(0.0, -1.5), (0.355, -1.5), (0.355, 0.0)]], Grading(0.1, edges))
    for moved in (mesh.moved(1 / 3), mesh.moved(7.1)):
        assert impedance(moved, moved) == approx(impedance(mesh, mesh), rel=1e-8, abs=1e-8)
