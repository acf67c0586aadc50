"""Each warning and refusal just short of its threshold and just past it.

The thresholds are closed forms. Most use a block of 1 m × 1 m, in which 1 MN gives 1 N/mm² and
1 MNm gives 6 N/mm².
"""

import re
import warnings
from dataclasses import replace

import pytest
from verification.samples.unbonded import Beam, Law

import eisenbeton as eb

Q = eb.Q
ABOVE, BELOW = 1, -1


def steel(modulus=200, strength=None):
    return eb.Steel(modulus=Q(modulus, "GPa"), yield_stress=strength and Q(strength, "MPa"))


def layer(depth=0.9, area=3000, modulus=200, strength=None, **more):
    given = {"area": Q(area, "mm²"), "depth": Q(depth, "m")}
    return eb.Layer(**given, steel=steel(modulus, strength), **more)


def block(*layers, **concrete):
    shape = eb.rectangle(width="1 m", height="1 m")
    return eb.Section(
        shape=shape, concrete=eb.Concrete(**{"modulus": "25 GPa"} | concrete), layers=layers
    )


STRONG = block(strength="30 MPa", tensile_strength="2 MPa")
REINFORCED = block(layer(strength=500), strength="30 MPa")
PRETENSIONED = layer(0.5, prestress="1000 MPa")
TENDON = layer(0.5, prestress="1000 MPa", post_tensioned=True)


def tie(stress, **given):
    return eb.cracked(block(layer(0.5, 1000, **given)), normal=Q(stress, "kN"))


def column(stress):
    """The steel has eight times the concrete's stress, on a transformed area of 1.008 m²."""
    return eb.uncracked(block(layer(0.5, 1000, strength=160)), normal=Q(-stress * 1.008 / 8, "MN"))


def anchoring(moment, **concrete):
    """The tendon leaves an even compression of 3 N/mm²."""
    moment = Q(moment, "MNm")
    return eb.uncracked(block(TENDON, **concrete), moment=moment, transfer_moment=moment)


def with_ratio(ratio, *layers, **concrete):
    return eb.cracked(block(*layers, **concrete), moment="300 kNm", modular_ratio=ratio)


def slab_on_girder(area):
    """The centroid lies 0.05 m above the slab's soffit once 8 A (1.5 − 0.95) = 0.95 − 0.5."""
    girder = eb.Girder(
        area=Q(area, "m²"), inertia="0.01 m⁴", top="1 m", bottom="2 m", steel=steel()
    )
    return eb.uncracked(block(girder)).decompression_moment


def ductility(strain, strength):
    """The area follows from the depth of the parabola and rectangle at this strain."""
    area = 17 / 21 * 30 * 1000 * 900 * 0.0035 / (0.0035 + strain) / strength
    return eb.ultimate(block(layer(area=area, strength=strength), strength="30 MPa"))


def eurocode(eccentricity):
    return eb.en1992_prestress_loss(
        concrete_area="0.5 m²",
        concrete_inertia="0.02 m⁴",
        concrete_modulus="30 GPa",
        tendon_area="10 cm²",
        tendon_modulus="195 GPa",
        eccentricity=Q(eccentricity, "m"),
        concrete_stress="-5 MPa",
        creep=2,
    )


def magnel(loss=0.2, cover=0.1, tension=0):
    return eb.magnel(
        STRONG.shape,
        transfer_moment="300 kNm",
        service_moment="600 kNm",
        loss=loss,
        transfer_compression="15 MPa",
        transfer_tension=Q(tension, "MPa"),
        service_compression="15 MPa",
        service_tension=0,
        cover_to_centroid=Q(cover, "m"),
    )


def evenly_prestressed(stress, prestress=1000):
    """Post-tensioned steel keeps its stress, so its share of the area is stress / prestress."""
    edges = dict.fromkeys(("top_stress", "bottom_stress"), Q(-stress, "MPa"))
    depths = {"bottom_depth": "0.9 m", "top_depth": "0.1 m"}
    tendons = {"steel": steel(), "prestress": Q(prestress, "MPa"), "post_tensioned": True}
    return eb.required_prestress(block(), **edges, **depths, **tendons)


def shear_limit(stress):
    limits = {"allowable_concrete": "8 MPa", "allowable_shear": Q(stress, "MPa")}
    return eb.check(REINFORCED, moment="100 kNm", shear="50 kN", **limits)


def at_plaehns_limit(depth):
    """Bars of next to no area, beside a tendon of 1 MN whose force does not grow."""
    return Beam(layers=((1e-3, depth, Law()),)).solve(stress_increase=0)


ETA = 3 - 3**0.5
AXIS = 1e6 / ((ETA - ETA**2 / 3) * 40 * 300)
LINEAR_SHARE = 220 / (200e3 * ETA * 0.002)  # of the top's strain, at which bars have 220 N/mm²

WARNINGS = [
    (lambda x: eb.uncracked(STRONG, normal=Q(x, "MN")), 2, ABOVE, "tensile strength of 2 "),
    (lambda x: eb.uncracked(STRONG, moment=Q(x, "MNm")), 1 / 3, ABOVE, "tension of 2"),
    (lambda x: eb.uncracked(STRONG, moment=Q(-x, "MNm")), 1 / 3, ABOVE, "tension of 2"),
    (lambda x: eb.uncracked(block(), normal=Q(x, "MN")), 3, ABOVE, "exceeds the 3 N"),
    *(
        (
            lambda x, f=f: eb.uncracked(block(strength=Q(f, "MPa")), normal=Q(x, "MN")),
            bears,
            ABOVE,
            "usually bears",
        )
        # EN 1992-1-1, Table 3.1: 0.3 f^(2/3) up to 50, and then 2.12 ln(1 + (f + 8) / 10).
        for f, bears in ((27, 2.7), (50, 4.07163), (50.5, 4.07941), (82, 4.88148))
    ),
    (lambda x: eb.uncracked(STRONG, normal=Q(-x, "MN")), 30, ABOVE, "30 N/mm² in the concrete"),
    (lambda x: eb.cracked(STRONG, normal=Q(-x, "MN")), 30, ABOVE, "its limit of 30 N"),
    (lambda x: tie(x, strength=400), 400, ABOVE, r"in layers\[0\] exceeds its limit of 400"),
    (column, 160, ABOVE, r"of 160 N/mm² in layers\[0\]"),
    (lambda x: anchoring(x, tensile_strength="3 MPa"), 1, ABOVE, "at anchoring.*not hold$"),
    (lambda x: anchoring(-x, strength="6 MPa"), 0.5, ABOVE, "at anchoring.*limit of 6 "),
    *(
        (
            lambda x, sign=sign: eb.uncracked(
                block(TENDON), moment=Q(200 * sign, "kNm"), transfer_moment=Q(x * sign, "kNm")
            ),
            200,
            ABOVE,
            "include it in moment",
        )
        for sign in (1, -1)
    ),
    (
        lambda x: with_ratio(15, layer(), layer(0.1, modulus=x)),
        180,
        BELOW,
        "from 179 982 N/mm² to 200 000",
    ),
    (lambda x: with_ratio(x, PRETENSIONED), 8.8, ABOVE, "elastic loss"),
    (lambda x: with_ratio(x, PRETENSIONED), 7.2, BELOW, "elastic loss"),
    (lambda x: with_ratio(x, PRETENSIONED, modulus=None), 10, ABOVE, "elastic loss"),
    (lambda x: eb.cracked(REINFORCED, compression_steel_factor=x), 4, ABOVE, "steel_factor"),
    (slab_on_girder, 0.45 / 4.4, ABOVE, "lies only 49.98 mm from the centroid"),
    (shear_limit, 0.1, BELOW, "allowable_shear"),
    (lambda x: eb.ultimate(REINFORCED, steel_factor=x), 1, BELOW, "as its reciprocal"),
    (lambda x: eb.ultimate(REINFORCED, concrete_factor=x), 0.5, BELOW, "a material factor"),
    (lambda x: eb.ultimate(REINFORCED, concrete_factor=x), 3.5, ABOVE, "a material factor"),
    (lambda x: eb.ultimate(REINFORCED, strain_limit=x), 0.004, BELOW, "strain_limit is"),
    (
        lambda x: eb.interaction(block(strength=Q(x, "MPa")), points=9),
        90,
        ABOVE,
        "above the 90 N/mm²",
    ),
    (lambda x: ductility(x, 1000), 0.075, ABOVE, r"to 75\.01 ‰.* beyond 75 ‰"),
    (lambda x: ductility(x, 1000.5), 0.04, ABOVE, "to 40 ‰.* beyond 40 ‰"),
    (eurocode, 1.6, ABOVE, "far outside"),
    (lambda x: eurocode(-x), 1.6, ABOVE, "far outside"),
    (magnel, 0.5, ABOVE, "loss is 50"),
    (evenly_prestressed, 60, ABOVE, "top_stress is"),
    (lambda x: Beam().solve(stress_increase=Q(x, "MPa")), 800, ABOVE, "taken to 1800 N"),
    (at_plaehns_limit, AXIS * (1 + LINEAR_SHARE), ABOVE, "taken to 220"),
    (at_plaehns_limit, AXIS * (1 - LINEAR_SHARE), BELOW, "taken to 220"),
    (lambda x: Beam(force=x).solve(stress_increase=0), 1.2e6, ABOVE, "mean prestress is 0.2 "),
    (lambda x: Beam(span=x).solve(stress_increase=0), 2500, BELOW, "times the height"),
    (lambda x: Beam(modulus=x).solve(stress_increase=0), 80 / 0.0035, BELOW, "peaks at 3.5 "),
    (lambda x: Beam(strain_limit=x).solve(stress_increase=0), 0.001, BELOW, "strain_limit is"),
    (lambda x: Beam(strain_limit=x).solve(stress_increase=0), 0.008, ABOVE, "strain_limit is"),
]


def said(call, x):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        call(x)
    return "\n".join(str(each.message).replace("\u202f", " ") for each in caught)


@pytest.mark.parametrize(("call", "threshold", "side", "words"), WARNINGS)
def test_a_warning_begins_at_its_threshold(call, threshold, side, words):
    short, past = (said(call, threshold * (1 + step * side)) for step in (-1e-4, 1e-4))
    assert re.search(words, past, re.MULTILINE)
    assert len(past.splitlines()) > len(short.splitlines())


def thrust(eccentricity):
    return eb.cracked(block(), normal="-1 kN", moment=Q(eccentricity, "kNm"))


def relaxing(loss):
    layers = PRETENSIONED, layer(), replace(PRETENSIONED, prestress="700 MPa")
    return eb.long_term(block(*layers), creep=2, relaxation=Q(loss, "MPa"))


def designed(**depths):
    limits = {"allowable_concrete": "8 MPa", "allowable_steel": "180 MPa"}
    depths = {name: Q(depth, "m") for name, depth in depths.items()}
    return eb.required_steel(block(), moment=0, steel=steel(), **depths, **limits)


REFUSALS = [
    (lambda x: eb.ultimate(REINFORCED, strain_limit=x), 0.2, ABOVE, "at most 0.2"),
    (lambda x: with_ratio(x, layer()), 1, BELOW, "so at least 1"),
    (lambda x: eb.cracked(REINFORCED, compression_steel_factor=x), 1, BELOW, "at least 1"),
    (thrust, 0.5, ABOVE, "no equilibrium"),
    (lambda x: thrust(-x), 0.5, ABOVE, "no equilibrium"),
    (lambda x: eb.uncracked(STRONG).stress_at(Q(x, "m")), 1, ABOVE, "outside the concrete"),
    (lambda x: eb.ultimate(REINFORCED, normal=Q(x, "MN")), 1.5, ABOVE, "carries only"),
    (lambda x: eb.ultimate(REINFORCED, normal=Q(-x, "MN")), 31.2, ABOVE, "Check the force"),
    (
        lambda x: eb.ultimate(
            block(layer(strength=1500, prestress="1200 MPa"), strength="30 MPa"), strain_limit=x
        ),
        0.006,
        BELOW,
        "already reaches strain_limit",
    ),
    (lambda x: eb.long_term(STRONG, creep=2, method="trost", ageing=x), 1, ABOVE, "exceed 1"),
    (lambda x: eb.long_term(STRONG, creep=x, final_creep=2), 2, ABOVE, "exceed final_creep"),
    (relaxing, 700, ABOVE, "less than each prestress"),
    (
        lambda x: eb.long_term(STRONG, creep=2, stages=[eb.Stage(at=x, moment="1 kNm")]),
        2,
        ABOVE,
        "would never happen",
    ),
    (lambda x: magnel(cover=x), 0.5, ABOVE, "half the height"),
    (lambda x: magnel(tension=x), 15, ABOVE, "are they swapped"),
    (lambda x: evenly_prestressed(x, 300), 45, ABOVE, "would be 15 % .* than 15 %"),
    (lambda x: designed(bottom_depth=x), 0.5, BELOW, "in the bottom half"),
    (lambda x: designed(top_depth=x), 0.5, ABOVE, "in the top half"),
    (lambda x: eb.continuous(STRONG, spans="8 m").moment_at(Q(x, "m")), 8, ABOVE, "right end"),
    (lambda x: Beam(area=x).solve(stress_increase=0), 37_500, ABOVE, "over a quarter"),
    (lambda x: Beam(span=x).solve(stress_increase=0), 500, BELOW, "span must exceed"),
    (lambda x: Beam(strain_limit=x).solve(stress_increase=0), 0.02, ABOVE, "strain_limit"),
]


@pytest.mark.parametrize(("call", "threshold", "side", "words"), REFUSALS)
def test_a_refusal_begins_at_its_threshold(call, threshold, side, words):
    said(call, threshold * (1 - 1e-4 * side))
    with pytest.raises(eb.InputError, match=words):
        said(call, threshold * (1 + 1e-4 * side))
