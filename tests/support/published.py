"""Cracked sections that others have published, in N and mm. All were read second-hand."""

from dataclasses import dataclass

import eisenbeton as eb


@dataclass(frozen=True)
class Published:
    source: str
    seen_in: str
    width: float
    height: float
    layers: list
    moment: float
    modulus: float
    expected: dict

    def compared(self):
        """The published and the computed value of each result."""
        steel = eb.Steel(modulus="200 GPa")
        section = eb.Section(
            shape=eb.rectangle(width=eb.Q(self.width, "mm"), height=eb.Q(self.height, "mm")),
            concrete=eb.Concrete(modulus=eb.Q(self.modulus, "MPa")),
            layers=[
                eb.Layer(area=eb.Q(area, "mm²"), depth=eb.Q(depth, "mm"), steel=steel)
                for area, depth in self.layers
            ],
        )
        result = eb.cracked(section, moment=eb.Q(self.moment, "Nmm"))
        computed = {
            "neutral axis": result.neutral_axis,
            "top stress": result.top_stress,
            "steel stress": result.steel_stress[0],
        }
        return {name: (eb.Q(text), computed[name]) for name, text in self.expected.items()}


CRACKED = [
    Published(
        "European Concrete Platform, Eurocode 2 Worked Examples, example 7.3",
        "public validation scripts; inputs also in xcfem/xc",
        width=400,
        height=600,
        layers=[(2712, 548), (452, 46)],
        moment=300e6,
        modulus=200_000 / 15,
        expected={"neutral axis": "237.8 mm", "steel stress": "234 N/mm²"},
    ),
    Published(
        "A run of IDEA StatiCa RCS",
        "the validation guide of Blueprints-org/blueprints",
        width=300,
        height=600,
        layers=[(1963, 537.5)],
        moment=200e6,
        modulus=32_836,
        expected={
            "neutral axis": "171 mm",
            "top stress": "-16.23 N/mm²",
            "steel stress": "211.98 N/mm²",
        },
    ),
    Published(
        "Warner, Foster and Kilpatrick, Reinforced Concrete Basics (2007), example 3.1",
        "the tests of robbievanleeuwen/concrete-properties",
        width=300,
        height=450,
        layers=[(1350, 390)],
        moment=100e6,
        modulus=30_100,
        expected={
            "neutral axis": "125 mm",
            "top stress": "-15.3 N/mm²",
            "steel stress": "213 N/mm²",
        },
    ),
]
