"""What must hold for every section, cracked or not."""

import contextlib
import pickle
import warnings
from dataclasses import FrozenInstanceError, replace

import numpy as np
import pint
import pytest
from support import fibres
from support.marks import may_crack
from verification.samples.sections import OUTLINES, in_system, sample

import eisenbeton as eb
from eisenbeton.core.cases import BLOCK

pytestmark = may_crack

COUNT = 200
FOREIGN = pint.UnitRegistry()
IN_PINT = {"mm²": "mm**2", "Nmm": "N*mm"}


@pytest.fixture(params=[eb.uncracked, eb.cracked])
def solve(request):
    return lambda samples, q=eb.Q: request.param(samples.section(q), **samples.loads(q))


@pytest.fixture(params=range(4))
def samples(request):
    i = request.param
    return sample(i, COUNT, OUTLINES[i], prestressed=i > 0, deduct=i > 1, post_tensioned=i == 2)


def stresses(result):
    parts = [result.top_stress[None], result.bottom_stress[None], result.steel_stress]
    return np.concatenate([part.m_as("MPa") for part in parts])


def same(found, expected):
    np.testing.assert_allclose(found, expected, rtol=1e-9, atol=1e-9)


def test_the_stresses_balance_the_loads(solve, samples):
    one = samples.case(0)
    result = solve(one)
    y, area = fibres.strips(one)
    holes = result.stress_at(eb.Q(one.levels, "mm")).magnitude * one.deduct
    steel = (result.steel_stress.magnitude - holes) * one.areas
    forces = np.append(result.stress_at(eb.Q(y, "mm")).magnitude * area, steel)
    levers = np.append(y, one.levels) - y @ area / area.sum()
    assert forces.sum() == pytest.approx(one.normal, abs=1e-6 * abs(forces).sum())
    assert forces @ levers == pytest.approx(one.moment, rel=1e-6)
    assert solve(samples).equilibrium_residual.max() < 1e-11


@pytest.mark.parametrize("system", ["technical", "US"])
def test_the_unit_system_does_not_matter(solve, samples, system):
    same(stresses(solve(samples, in_system(system))), stresses(solve(samples)))


def test_the_registry_does_not_matter(solve, samples):
    foreign = solve(samples, lambda value, unit: FOREIGN.Quantity(value, IN_PINT.get(unit, unit)))
    same(stresses(foreign), stresses(solve(samples)))


def test_an_array_gives_what_its_elements_give(solve, samples):
    together = stresses(solve(samples))
    for i in range(0, COUNT, 40):
        alone = solve(samples.case(i))
        edges = [alone.top_stress.magnitude, alone.bottom_stress.magnitude]
        same([*edges, *alone.steel_stress.magnitude], together[:, i])


def test_axes_broadcast_over_more_than_one_block(solve):
    samples = sample(5, BLOCK // 3 + 1, "tee")
    factors = np.array([[1], [0.5], [0.25]])
    result = solve(
        replace(samples, moment=samples.moment * factors, normal=samples.normal * factors)
    )
    same(stresses(result), stresses(solve(samples))[:, None] * factors)


def test_a_section_upside_down_mirrors(solve, samples):
    upright, turned = solve(samples), solve(samples.upside_down())
    same(stresses(turned)[[1, 0, 2, 3, 4]], stresses(upright))
    same(turned.curvature.magnitude, -upright.curvature.magnitude)


@pytest.mark.parametrize("factor", [0.01, 30])
def test_scaling_keeps_the_stresses(solve, samples, factor):
    original, scaled = solve(samples), solve(samples.scaled(factor))
    same(stresses(scaled), stresses(original))
    same(scaled.curvature.magnitude * factor, original.curvature.magnitude)


@pytest.mark.parametrize("outline", OUTLINES)
@pytest.mark.parametrize("layers", [1, 3])
def test_wide_ranges_give_a_checked_answer(solve, outline, layers):
    rng, count = np.random.default_rng(6), 4000
    base = sample(6, count, outline, prestressed=True)

    def anything(low, high):
        return 10 ** rng.uniform(low, high, count) * rng.choice([-1, 0, 1, 1], count)

    wild = replace(
        base,
        areas=(base.areas * 10 ** rng.uniform(-4, 1, (3, count)))[:layers],
        levels=base.height * rng.uniform(0.01, 0.99, (layers, count)),
        prestresses=(base.prestresses * rng.integers(2, size=count))[:layers],
        steel_moduli=base.steel_moduli[:layers],
        normal=base.normal * anything(-6, 3),
        moment=base.moment * anything(-6, 3),
    ).scaled(10 ** rng.uniform(-2, 2, count))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", eb.ValidityWarning)
        warnings.simplefilter("ignore", eb.InputWarning)
        result = solve(wild)
    assert np.isfinite(stresses(result)).all()
    assert result.equilibrium_residual.max() < 1e-7


def test_a_result_is_frozen_and_can_be_pickled(solve, samples):
    result = solve(samples)
    before = stresses(result)
    with pytest.raises(FrozenInstanceError):
        result._state = None
    with contextlib.suppress(ValueError):
        result.top_stress.magnitude[0] = 1
    same(stresses(pickle.loads(pickle.dumps(result))), before)
