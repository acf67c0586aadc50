"""Slender columns against Euler's load, the secant formula and a step-by-step integration."""

import warnings
from dataclasses import dataclass, replace

import numpy as np
from scipy.optimize import brentq

import eisenbeton as eb

from .rows import compare

STEEL_MODULUS = 200e3


@dataclass(frozen=True)
class Strips:
    """A rectangular column as thin strips, in N and mm. It shares no code with the library."""

    width: float
    height: float
    strength: float
    depths: tuple
    areas: tuple
    yield_stress: float
    creep: float = 0.0
    prestress: float = 0.0

    def section(self):
        steel = eb.Steel(modulus="200 GPa", yield_stress=eb.Q(self.yield_stress, "MPa"))
        prestress = eb.Q(self.prestress, "MPa")
        return eb.Section(
            shape=eb.rectangle(width=eb.Q(self.width, "mm"), height=eb.Q(self.height, "mm")),
            concrete=eb.Concrete(strength=eb.Q(self.strength, "MPa")),
            layers=[
                eb.Layer(area=eb.Q(a, "mm²"), depth=eb.Q(d, "mm"), steel=steel, prestress=prestress)
                for a, d in zip(self.areas, self.depths, strict=True)
            ],
        )

    def loads(self, middle, curvature):
        """The thrust and the sagging moment, for strains at mid-depth and curvatures."""
        levels = (np.arange(400) + 0.5) / 400 * self.height - self.height / 2
        bars = np.array(self.depths) - self.height / 2
        middle, curvature = (np.asarray(x)[..., None] for x in (middle, curvature))
        lack = np.clip(1 + (middle + curvature * levels) / (0.002 * (1 + self.creep)), 0, 1)
        concrete = self.strength * (lack**2 - 1) * self.width * self.height / 400
        stress = STEEL_MODULUS * (middle + curvature * bars) + self.prestress
        steel = np.clip(stress, -self.yield_stress, self.yield_stress) * self.areas
        return -concrete.sum(-1) - steel.sum(-1), concrete @ levels + steel @ bars

    def strain_under(self, thrust, curvature):
        low, high = -0.02 + 0 * curvature, 0.02 + curvature * self.height
        for _ in range(42):
            middle = (low + high) / 2
            too_much = self.loads(middle, curvature)[0] > thrust
            low, high = np.where(too_much, middle, low), np.where(too_much, high, middle)
        return middle

    def curve(self, thrust):
        """Curvatures and moments, until the top crushes or the strain at 3/7 is the peak's."""

        def overuse(curvature):
            middle = self.strain_under(thrust, curvature) / (1 + self.creep)
            bent = curvature * self.height / (1 + self.creep)
            return max((bent / 2 - middle) / 0.0035, (bent / 14 - middle) / 0.002) - 1

        last = brentq(overuse, 1e-12, 0.3 / self.height, rtol=1e-8, xtol=1e-18)
        curvatures = last * np.linspace(0, 1, 300) ** 2
        return curvatures, self.loads(self.strain_under(thrust, curvatures), curvatures)[1]

    def end_moment(self, thrust, length):
        """The greatest first-order moment, by 200 steps from mid-height to an end."""
        curvatures, moments = self.curve(thrust)
        step = length / 400

        def at_the_end(moment):
            slope = 0.0
            for _ in range(200):
                moment = moment - thrust * slope * step / 2
                slope = slope + np.interp(moment, moments, curvatures) * step
                moment = moment - thrust * slope * step / 2
            return moment

        return at_the_end(np.linspace(moments[0], moments[-1], 4000)).max()


def random_column(seed):
    """A column, its length, and a thrust of up to 0.8 of what it carries when central."""
    rng = np.random.default_rng(seed)
    height = rng.uniform(200, 600)
    areas = rng.uniform(0.002, 0.02, 2) * 300 * height
    prestressed = seed % 4 == 3
    strips = Strips(
        300,
        height,
        rng.uniform(8, 30),
        (0.12 * height, 0.88 * height),
        tuple(areas / 6 if prestressed else areas),
        1500 if prestressed else rng.uniform(200, 500),
        prestress=800 * prestressed,
    )
    return strips, height * rng.uniform(8, 50), rng.uniform(0.03, 0.8)


def slender_columns():
    with warnings.catch_warnings():  # its concrete is no real one
        warnings.simplefilter("ignore", eb.InputWarning)
        elastic = list(_elastic())
    yield from elastic
    for seed in range(4):
        strips, length, share = random_column(seed)
        strips = replace(strips, creep=1.5 * (seed == 2))
        given = {"buckling_length": eb.Q(length, "mm"), "creep": strips.creep, "imperfection": 0}
        normal = share * eb.ultimate(strips.section(), **given).buckling_load
        ours = eb.ultimate(strips.section(), normal=normal, **given).moment
        theirs = eb.Q(strips.end_moment(-normal.m_as("N"), length), "Nmm").to("kN*m")
        yield compare("Step by step: first-order moment", ours, theirs, limit=2e-3)


def _elastic():
    """A steel plate whose concrete is too weak to count stays elastic, and so has closed forms."""
    height, yielding = eb.Q(100, "mm"), eb.Q(300, "MPa")
    steel = eb.Steel(modulus="200 GPa", yield_stress=yielding)
    shape = eb.rectangle(width="200 mm", height=height)
    plate = eb.Girder.from_shape(shape, top=0, steel=steel)
    skin = eb.rectangle(width="0.1 mm", height=height)
    column = eb.Section(shape=skin, concrete=eb.Concrete(strength="10 MPa"), layers=[plate])
    length = eb.Q([4, 8, 16], "m")
    euler = (np.pi**2 * steel.modulus * shape.inertia / length**2).to("kN")
    found = eb.ultimate(column, buckling_length=length, imperfection=0)
    yield compare("A steel column: Euler's load", -found.buckling_load, euler, limit=1e-4)

    # Two equal flanges carry nothing more once one of them yields, which the secant formula tells.
    flanges = [eb.Layer(area="50 cm²", depth=d, steel=steel) for d in ("1 mm", "99 mm")]
    thin = eb.rectangle(width="101 mm", height=height)
    column = eb.Section(shape=thin, concrete=eb.Concrete(strength="0.01 MPa"), layers=flanges)
    lever, area = eb.Q(49, "mm"), eb.Q(100, "cm²")
    thrust = 0.5 * np.pi**2 * steel.modulus * area * lever**2 / length**2
    moment = ((yielding * area - thrust) * lever * np.cos(np.pi / 2 * 0.5**0.5)).to("kN*m")
    found = eb.ultimate(column, normal=-thrust, buckling_length=length, imperfection=0)
    yield compare("Two flanges: the secant formula", found.moment, moment, limit=1e-3)
