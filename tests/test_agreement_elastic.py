"""The general elastic analyses against the papers' closed forms, which share no kernel with them.

Lardy counts compression as positive and Senn and Emperger give magnitudes, hence the minus signs.
"""

import numpy as np
import pytest

import eisenbeton as eb
from eisenbeton.papers import emperger, lardy, senn

CASES = 500


@pytest.fixture
def draw():
    """Uniform random cases, with a unit if one is given, and a first axis if ``rows`` is."""
    rng = np.random.default_rng(1943)

    def uniform(low, high, unit=None, rows=None):
        values = rng.uniform(low, high, (rows, CASES) if rows else CASES)
        return eb.Q(values, unit) if unit else values

    return uniform


def assert_agree(ours, theirs, scale=None):
    """To 1e-9 of each value or, where that may pass through zero, of the case's own scale."""
    size = abs(theirs if scale is None else scale)
    error = eb.Q(1) * (ours - theirs) / size
    assert np.shape(ours) == np.shape(theirs)
    assert np.shape(ours)[-1] == CASES
    assert np.abs(error.m_as("")).max() < 1e-9


def rectangle(width, height, E_b, E_e, areas, depths, prestresses):
    steel = eb.Steel(modulus=E_e)
    return eb.Section(
        shape=eb.rectangle(width=width, height=height),
        concrete=eb.Concrete(modulus=E_b),
        layers=[
            eb.Layer(area=area, depth=depth, steel=steel, prestress=prestress)
            for area, depth, prestress in zip(areas, depths, prestresses, strict=True)
        ],
    )


@pytest.mark.parametrize("by_modular_ratio", [False, True])
def test_cracked_against_emperger(draw, by_modular_ratio):
    b, h, E_e = draw(15, 100, "cm"), draw(10, 150, "cm"), draw(190, 215, "GPa")
    mu, n, sigma_e = draw(0.0005, 0.04), draw(6, 20), draw(800, 2400, "kg/cm²")
    moment = emperger.resistance(mu=mu, n=n) * b * h**2 * sigma_e
    E_b, ratio = ("30 GPa", n) if by_modular_ratio else (E_e / n, None)
    section = rectangle(b, h * draw(1.02, 1.3), E_b, E_e, [mu * b * h], [h], [0])
    result = eb.cracked(section, moment=moment, modular_ratio=ratio)
    assert_agree(result.neutral_axis, emperger.neutral_axis_ratio(mu=mu, n=n) * h)
    assert_agree(result.steel_stress[0], sigma_e)
    assert_agree(-result.top_stress, emperger.concrete_stress(mu=mu, sigma_ezul=sigma_e, n=n))


def test_at_empergers_limit_both_materials_reach_their_strength(draw):
    b, h, n = draw(150, 1000, "mm"), draw(100, 1500, "mm"), draw(6, 20)
    cube, yielding = draw(10, 35, "MPa"), draw(220, 500, "MPa")
    mu = emperger.limiting_steel_ratio(sigma_b=cube, sigma_e=yielding, n=n)
    result = eb.cracked(
        rectangle(b, 1.1 * h, "30 GPa", "210 GPa", [mu * b * h], [h], [0]),
        moment=emperger.resistance(mu=mu, n=n) * b * h**2 * yielding,
        modular_ratio=n,
    )
    assert_agree(result.steel_stress[0], yielding)
    assert_agree(-result.top_stress, cube)
    assert_agree(-result.top_stress, emperger.cube_strength(mu_max=mu, sigma_e=yielding, n=n))


@pytest.mark.parametrize("most_shrinkage", [0, 6e-4])
def test_uncracked_against_lardys_rectangle(draw, most_shrinkage):
    b, d, E_e = draw(10, 60, "cm"), draw(15, 150, "cm"), draw(1.9e6, 2.15e6, "kg/cm²")
    kn, shrinkage = draw(5, 30), draw(0, most_shrinkage)
    F_e, h_e = draw(0.0002, 0.006, rows=4) * b * d, draw(0.03, 0.97, rows=4) * d
    prestress = [*draw(3000, 14_000, "kg/cm²", rows=3), 0]
    paper = lardy.rectangle_stresses(
        b=b, d=d, F_e=F_e, h_e=h_e, sigma_v=[-each for each in prestress], E_e=E_e, kn=kn,
        epsilon_s=shrinkage,
    )  # fmt: skip
    section = rectangle(b, d, E_e / kn, E_e, F_e, h_e, prestress)
    result = eb.uncracked(section, shrinkage=shrinkage)
    edges = abs(paper.sigma_o) + abs(paper.sigma_u)
    assert_agree(result.top_stress, -paper.sigma_o, edges)
    assert_agree(result.bottom_stress, -paper.sigma_u, edges)
    assert_agree(result.steel_stress, -paper.sigma_e, kn * edges)
    assert_agree(section.transformed.area, paper.F_id)
    assert_agree(section.transformed.inertia, paper.J_id)
    assert_agree(section.transformed.centroid, d / 2 + paper.z_s)


@pytest.mark.parametrize("in_steel", [False, True])
@pytest.mark.parametrize("sloping", [False, True])
def test_uncracked_against_lardys_equation_I_under_a_free_strain(draw, sloping, in_steel):
    # A T-beam in three bands: the flange, and the web in two. The strain steps between them.
    widths = [draw(60, 200, "cm"), *[draw(15, 40, "cm")] * 2]
    thickness = draw(8, 40, "cm", rows=3)
    bottoms = np.cumsum(thickness, axis=0)
    middles = bottoms - thickness / 2
    mean, rise = draw(-4e-4, 4e-4, rows=3), draw(-2e-4, 2e-4, rows=3) * sloping
    E_b, E_e, shrinkage = draw(10, 40, "GPa"), draw(190, 210, "GPa"), draw(0, 5e-4)
    F_e, prestress, share = draw(1, 8, "cm²"), draw(500, 1400, "MPa"), draw(-0.9, 0.9)
    h_e = middles[2] + share * thickness[2] / 2
    result = eb.uncracked(
        eb.Section(
            shape=eb.tee(
                width=widths[0], web_width=widths[1], flange_thickness=bottoms[0], height=bottoms[2]
            ),
            concrete=eb.Concrete(modulus=E_b),
            layers=[
                eb.Layer(area=F_e, depth=h_e, steel=eb.Steel(modulus=E_e), prestress=prestress)
            ],
        ),
        shrinkage=shrinkage,
        free_strain=eb.FreeStrain(
            depths=[0, bottoms[0], bottoms[0], bottoms[1], bottoms[1], bottoms[2]],
            strains=[mean[i] + side * rise[i] for i in range(3) for side in (-1, 1)],
            in_steel=in_steel,
        ),
    )

    # Half a band's area at each of its two Gauss points gives the integrals of (I) exactly.
    points = [(i, side / 3**0.5) for i in range(3) for side in (-1, 1)]
    depths = [middles[i] + at * thickness[i] / 2 for i, at in points]
    paper = lardy.eigenstresses(
        E=[*[E_b] * 6, E_e],
        epsilon=[
            *(shrinkage - mean[i] - at * rise[i] for i, at in points),
            (prestress / E_e).m_as("") - (mean[2] + share * rise[2]) * in_steel,
        ],
        F=[*(widths[i] * thickness[i] / 2 for i, _ in points), F_e],
        h=[*depths, h_e],
        J_0=[0] * 7,
    )
    scale = abs(paper.sigma[:6]).max(axis=0)
    for depth, sigma in zip(depths, paper.sigma[:6], strict=True):
        assert_agree(result.stress_at(depth), -sigma, scale)
    assert_agree(result.steel_stress[0], -paper.sigma[6])
    assert_agree(result.curvature, paper.curvature, scale / (E_b * bottoms[2]))
    assert_agree(result.strain_at(paper.h_id), -paper.axial_strain, scale / E_b)


@pytest.mark.parametrize("symmetric", [False, True])
def test_uncracked_against_senns_release_and_shrinkage(draw, symmetric):
    b, h, E_e = draw(10, 60, "cm"), draw(15, 120, "cm"), draw(1.9e6, 2.15e6, "kg/cm²")
    a, mu, n = draw(0.04, 0.48) * h, draw(0.001, 0.03), draw(5, 25)
    sigma_star, eps_s = draw(2000, 14_000, "kg/cm²"), draw(1e-4, 6e-4)
    depths, k = ([h - a, a], 1) if symmetric else ([h - a], senn.section_constant(a=a, h=h))
    count = len(depths)

    def analysed(prestress, shrinkage):
        section = rectangle(
            b, h, E_e / n, E_e, [mu * b * h / count] * count, depths, [prestress] * count
        )
        return eb.uncracked(section, shrinkage=shrinkage)

    released, shrunk = analysed(sigma_star, 0), analysed(0, eps_s)
    sigma_e = senn.released_steel_stress(sigma_star=sigma_star, n=n, mu=mu, k=k)
    sigma_b = senn.concrete_stress(sigma_e=sigma_e, mu=mu, k=k)
    assert_agree(released.steel_stress[-1], sigma_e)
    assert_agree(-released.stress_at(h - a), sigma_b)
    sigma_u, sigma_o = senn.edge_stresses(sigma_b=sigma_b, a=h / 2 if symmetric else a, h=h)
    assert_agree(-released.bottom_stress, sigma_u)
    assert_agree(released.top_stress, sigma_o, sigma_u)
    if not symmetric:
        assert_agree(h / 2 - released.neutral_axis, senn.neutral_axis(a=a, h=h))

    given = {"eps_s": eps_s, "E_e": E_e, "n": n, "mu": mu, "k": k}
    assert_agree(-shrunk.steel_stress[-1], senn.shrinkage_steel_stress(**given))
    assert_agree(shrunk.stress_at(h - a), senn.shrinkage_concrete_stress(**given))
    assert_agree(
        analysed(sigma_star, eps_s).steel_stress[-1],
        senn.steel_stress_after_shrinkage(sigma_star=sigma_star, **given),
    )
