"""Seeded members that combine the library's features at random, described in N and mm.

One description can be built in other units, mirrored, or with a negligible part added.
"""

from dataclasses import dataclass

import numpy as np

import eisenbeton as eb

_UNITS = {
    "SI": {"mm": "mm", "mm²": "mm²", "MPa": "MPa", "N": "kN", "N/mm": "kN/m", "N·mm": "kN·m"},
    "old": {"mm": "cm", "mm²": "cm²", "MPa": "kp/cm²", "N": "Mp", "N/mm": "Mp/m", "N·mm": "Mpm"},
}


@dataclass(frozen=True)
class Member:
    seed: int
    units: str = "SI"
    mirrored: bool = False
    speck: str = ""
    """The negligible part: a "bar", a "load" or a "stretch"."""

    def draw(self, name, *bounds):
        """A share, or a value between two bounds, that depends only on the seed and the name."""
        return np.random.default_rng([self.seed, *name.encode()]).uniform(*bounds)

    def has(self, feature, chance=0.5):
        return self.draw(feature) < chance

    @property
    def kind(self):
        return ("bars", "strands", "tendon", "bars", "girder", "slab")[self.seed % 6]

    @property
    def height(self):
        return round(self.draw("height", *((200, 300) if self.kind == "slab" else (700, 1100))))

    @property
    def spans(self):
        count = 1 + int(self.draw("spans", 0, 3))
        return [round(self.height * self.draw(f"span {i}", 10, 15)) for i in range(count)]

    @property
    def has_deck(self):
        return self.kind in ("strands", "tendon") and self.has("deck")

    @property
    def has_joints(self):
        return self.kind == "strands" and len(self.spans) > 1 and self.has("joints")

    def q(self, value, unit):
        return eb.convert(eb.Q(value, unit), _UNITS[self.units][unit])

    def at(self, x):
        return self.q(sum(self.spans) - x if self.mirrored else x, "mm")

    def between(self, start, end):
        ends = (end, start) if self.mirrored else (start, end)
        return dict(zip(("start", "end"), map(self.at, ends), strict=True))

    def concrete(self, strength=40):
        values = {"modulus": 33_000, "strength": strength, "tensile_strength": 3}
        return eb.Concrete(**{name: self.q(value, "MPa") for name, value in values.items()})

    def steel(self, yield_stress):
        return eb.Steel(modulus=self.q(200_000, "MPa"), yield_stress=self.q(yield_stress, "MPa"))

    def layer(self, area, depth, prestress=0):
        return eb.Layer(
            area=self.q(area, "mm²"),
            depth=self.q(depth, "mm"),
            steel=self.steel(1500 if prestress else 420),
            prestress=self.q(prestress, "MPa"),
        )

    def section(self, deeper=1.0):
        h = self.height * deeper
        shape = eb.rectangle(width=self.q(400, "mm"), height=self.q(h, "mm"))
        if self.kind == "slab":
            shape = eb.slab(thickness=self.q(h, "mm"))
        elif self.has("tee") and self.kind != "girder":
            sizes = {"width": 900, "height": h, "web_width": 300, "flange_thickness": 160}
            shape = eb.tee(**{name: self.q(size, "mm") for name, size in sizes.items()})
        layers = [self.layer(self.draw("below", 1200, 3000), 0.9 * h), self.layer(1500, 0.1 * h)]
        if self.kind == "strands":
            layers.append(self.layer(self.draw("strands", 400, 900), 0.75 * h, 1100))
        if self.kind == "girder":
            sizes = {"width": 180, "height": 0.6 * h, "web_width": 9, "flange_thickness": 14}
            outline = eb.i_section(**{name: self.q(x, "mm") for name, x in sizes.items()})
            top = self.q(0.2 * h, "mm")
            layers.append(eb.Girder.from_shape(outline, top=top, steel=self.steel(240)))
        if self.speck == "bar":
            # Between the other bars, since a bar's own stress does not depend on its area.
            layers.append(self.layer(1e-4, self.draw("speck", 0.12, 0.88) * h))
        return eb.Section(shape=shape, concrete=self.concrete(), layers=layers)

    def limits(self):
        """Every allowable stress that the member needs. Prestressed members stay uncracked."""
        limits = {"concrete": 18, "steel": 240, "prestressed_steel": 1250}
        if self.kind != "girder" and not self.has_deck:
            limits["shear"] = 1.5
        if self.kind in ("strands", "tendon", "girder"):
            limits |= {"tension": 3, "deck_concrete": 12, "deck_tension": 2.5}
        return {f"allowable_{name}": self.q(x, "MPa") for name, x in limits.items()}

    def loads(self):
        """Forces on the section, of either sign."""
        h = self.height
        normal = self.has("normal") * self.draw("force", -1500, 60) * h
        moment = self.draw("moment", -0.7, 1) * 600 * h**2
        if self.speck == "load":
            normal, moment = normal - 1e-3, moment + 1
        return {"normal": self.q(normal, "N"), "moment": self.q(moment, "N·mm")}

    def shear(self):
        return self.q(self.draw("shear", -300, 300) * self.height, "N")

    def places(self):
        """Where something may change along the beam, and one position where nothing does."""
        length = sum(self.spans)
        return [*np.cumsum(self.spans[:-1]), *(length * x for x in (0.13, 0.2, 0.3, 0.41, 0.9))]

    def beam(self, **more):
        length, w = sum(self.spans), self.draw("load", 15, 40)
        loads = [eb.DistributedLoad(intensity=self.q(w, "N/mm"), **self.between(0, length))]
        if self.has("point load"):
            loads.append(eb.PointLoad(force=self.q(3000 * w, "N"), position=self.at(0.41 * length)))
        if self.speck == "load":
            loads.append(eb.PointLoad(force=self.q(1e-3, "N"), position=self.at(0.13 * length)))
        stretches = []
        if self.has("stretch") and self.kind != "tendon":
            part = self.between(0.2 * length, 0.3 * length)
            stretches.append(eb.Stretch(section=self.section(1.3), **part))
        if self.speck == "stretch":
            part = self.between(0.9 * length, 0.9 * length + 1e-3)
            stretches.append(eb.Stretch(section=self.section(), **part))
        given = {"load": loads, "stretches": stretches, **self._tendons(), **self._history()}
        if self.has("live load"):
            part = self.between(0, self.spans[0])
            given["live_load"] = eb.DistributedLoad(intensity=self.q(w / 2, "N/mm"), **part)
        spans = [self.q(span, "mm") for span in self.spans[:: -1 if self.mirrored else 1]]
        return eb.continuous(self.section(), spans=spans, **(given | more))

    def _tendons(self):
        if self.kind != "tendon":
            return {}
        h, length, order = self.height, sum(self.spans), -1 if self.mirrored else 1
        tendon = eb.BondedTendon(
            area=self.q(self.draw("tendon", 500, 1200), "mm²"),
            prestress=self.q(1100, "MPa"),
            steel=self.steel(1500),
            positions=[self.at(x * length) for x in (0, 0.3, 0.9)][::order],
            depths=[self.q(x * h, "mm") for x in (0.5, 0.7, 0.4)][::order],
            sags=[self.q(x * h, "mm") for x in (0.05, 0.1)][::order],
        )
        return {"tendons": [tendon]}

    def _history(self):
        history = {"creep": 2, "shrinkage": 2e-4} if self.has("creep") or self.has_deck else {}
        if self.has_joints:
            history["joint_bars"] = [self.layer(1200, 0.1 * self.height)]
            history["joined_after_loading"] = not self.has_deck
        if self.has_deck:
            shape = eb.rectangle(width=self.q(1500, "mm"), height=self.q(180, "mm"))
            bars = [self.layer(1800, 60)]
            deck = eb.Deck(shape=shape, concrete=self.concrete(25), creep=1.5, layers=bars)
            stage = eb.Stage(at=0.5, load=self.q(7, "N/mm"), deck=deck, joined=self.has_joints)
            history["stages"] = [stage]
        return history
