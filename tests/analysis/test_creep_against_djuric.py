"""``method="djuric"`` against ``papers.djuric``, which shares no code with it."""

import numpy as np
import pytest
from support.beams import ALLOW_RULE, MILD, close, parabolas, rectangle, strands, stresses

import eisenbeton as eb
from eisenbeton.papers import djuric

pytestmark = pytest.mark.filterwarnings(ALLOW_RULE, "ignore::eisenbeton.ValidityWarning")
Q = eb.Q


def part(layer):
    own = getattr(layer, "inertia", 0)
    return djuric.Part(E=layer.steel.modulus, F=layer.area, e=layer.depth, I=own)


def concrete(section):
    gross = section.gross
    return djuric.Part(E=section.concrete.modulus, F=gross.area, e=gross.centroid, I=gross.inertia)


def test_random_composite_sections_with_a_tendon():
    rng = np.random.default_rng(4)

    def between(low, high, unit):
        return Q(rng.uniform(low, high, 300), unit)

    girder = eb.Girder(
        area=between(150, 400, "cm²"),
        inertia=between(1e5, 2e5, "cm⁴"),
        top="300 mm",
        bottom="1300 mm",
        depth=between(700, 950, "mm"),
        steel=MILD,
    )
    bars = eb.Layer(area=between(0, 60, "cm²"), depth=between(30, 270, "mm"), steel=MILD)
    tendon = strands(between(50, 250, "mm"), between(5, 30, "cm²"), post_tensioned=True)
    section = rectangle(girder, bars, tendon, width=between(1, 3, "m"), height="300 mm")
    moment, creep, shrinkage = between(-900, 900, "kNm"), rng.uniform(0, 4, 300), 3e-4
    law = {"creep": creep, "shrinkage": shrinkage, "method": "djuric"}
    result = eb.long_term(section, moment=moment, transfer_moment=moment, **law)
    his = djuric.CrossSection(
        concrete=concrete(section), steel=[part(girder), part(bars)], tendon=part(tendon)
    )
    start = djuric.initial_state(his, M_0=moment, P=tendon.area * tendon.prestress)
    end = djuric.later_state(start, phi=creep, eps_s=-shrinkage)
    for ours, state in ((result.initial, start), (result, end)):
        edges = [state.sigma_b(e=depth) for depth in (0, "300 mm")]
        expected = [*edges, *map(state.sigma_a, his.steel), state.sigma_p]
        for found, value in zip(stresses(ours), expected, strict=True):
            close(found, value.m_as("MPa"))
        close(ours.curvature.m_as("1/m"), state.kappa.m_as("1/m"))


def test_a_normal_force():
    bars = eb.Layer(area="40 cm²", depth="900 mm", steel=MILD)
    section = rectangle(bars)
    result = eb.long_term(section, normal="-3 MN", moment="200 kNm", creep=2.7, method="djuric")
    his = djuric.CrossSection(concrete=concrete(section), steel=[part(bars)])
    end = djuric.later_state(djuric.initial_state(his, N_0="-3 MN", M_0="200 kNm"), phi=2.7)
    close(stresses(result)[:2], end.sigma_b(e=Q([0, 1], "m")).m_as("MPa"))


def test_two_unequal_spans_with_a_draped_tendon():
    bars = eb.Layer(area="40 cm²", depth="930 mm", steel=MILD)
    section = rectangle(bars)
    tendon = parabolas(positions=[0, "16 m", "40 m"], depths=["500 mm", "150 mm", "500 mm"])
    result = eb.continuous(
        section, spans=["16 m", "24 m"], tendons=[tendon], load="18 kN/m", transfer_load="18 kN/m",
        creep=2.4, shrinkage=3e-4, method="djuric",
    )  # fmt: skip
    s, ds = djuric.stations(breaks=Q([0, 8, 16, 28, 40], "m"))
    x = s.m_as("m")
    unit = np.interp(x, [0, 16, 40], [0, 1, 0])
    simple = Q(9 * np.where(x < 16, 16, 24) ** 2 * unit * (1 - unit), "kNm")
    depth = Q(500 - 350 * unit + 1200 * unit * (1 - unit), "mm")
    draped = djuric.Part(E="195 GPa", F="1500 mm²", e=depth)
    his = djuric.CrossSection(concrete=concrete(section), steel=[part(bars)], tendon=draped)

    def redundant(primary):
        return djuric.redundants(primary, ds=ds, M_k=[unit]).X[0]

    first = redundant(djuric.initial_state(his, M_0=simple, P="1800 kN"))
    start = djuric.initial_state(his, M_0=simple + first * unit, P="1800 kN")
    last = redundant(djuric.later_state(start, phi=2.4, eps_s=-3e-4, M=simple))
    end = djuric.later_state(start, phi=2.4, eps_s=-3e-4, M=simple + last * unit)
    close(result.initial.support_moments.m_as("kN*m"), [first.m_as("kN*m")])
    close(result.support_moments.m_as("kN*m"), [last.m_as("kN*m")])
    close(stresses(result.section_at(s))[-1], end.sigma_p.m_as("MPa"))
