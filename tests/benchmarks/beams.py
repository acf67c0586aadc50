"""Beams: a vehicle on a bridge, and the cost of ten times the usual size."""

import numpy as np

import eisenbeton as eb

SPANS, AXLES, SPACINGS = [20, 28, 20], [200] * 3, [1.5] * 2


def _section():
    steel = eb.Steel(modulus="200 GPa")
    return eb.Section(
        shape=eb.rectangle(width="1 m", height="1.5 m"),
        concrete=eb.Concrete(modulus="30 GPa", tensile_strength="3 MPa"),
        layers=[eb.Layer(area="100 cm²", depth=x, steel=steel) for x in ("10 cm", "140 cm")],
    )


def bridge(spans=SPANS):
    lorry = eb.LiveLoad(axles=eb.Q(AXLES, "kN"), spacings=eb.Q(SPACINGS, "m"))
    return eb.continuous(_section(), spans=eb.Q(spans, "m"), live_load=lorry)


def envelope(spans=SPANS):
    found = bridge(spans).envelope()
    return found.least, found.greatest


def _crept(spans=2, cases=1):
    load = eb.Q(np.linspace(30, 40, cases) if cases > 1 else 30, "kN/m")
    return eb.continuous(_section(), spans=["20 m"] * spans, load=load, creep=2)


def _along(count):
    return eb.Q(np.linspace(0, 40, count), "m")


def _cracked(count):
    return eb.cracked_beam(_section(), spans=["20 m"] * count, load="60 kN/m").greatest_deflections


GROWING = {
    "`continuous` with creep, {} spans": (30, lambda n: _crept(spans=n).midspan_deflections),
    "`continuous` with creep, {} cases": (1000, lambda n: _crept(cases=n).midspan_deflections),
    "`cracked_beam`, {} spans": (30, _cracked),
    "`section_at`, {} positions": (10_000, lambda n: _crept().section_at(_along(n)).top_stress),
    "`envelope`, {} positions": (10_000, lambda n: _crept().envelope(_along(n)).least),
    "`envelope` of a vehicle, {} spans": (30, lambda n: envelope([20] * n)),
}
"""Each job with a size that is large in practice. It is also run at ten times that size."""
