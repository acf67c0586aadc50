"""The work that is timed. Ours starts from pint quantities, and ends by reading the results."""

from functools import partial

import numpy as np
from verification.samples.failure import Member
from verification.samples.sections import Sample
from verification.samples.unbonded import THIRD_POINTS

import eisenbeton as eb

REINFORCED = Sample(
    depths=np.array([0, 600.0]),
    widths=np.array([300, 300.0]),
    areas=np.array([1500.0]),
    levels=np.array([540.0]),
    prestresses=np.array([0.0]),
    steel_moduli=np.array([2e5]),
    modulus=3e4,
    normal=0.0,
    moment=150e6,
    deduct=True,
)
PRESTRESSED = Sample(
    **vars(REINFORCED)
    | {"areas": np.array([800.0]), "levels": np.array([450.0]), "prestresses": np.array([1200.0])}
)
RULE = {
    "modular_ratio": 15,
    "allowable_concrete": "60 kg/cm²",
    "allowable_steel": "1400 kg/cm²",
    "allowable_shear": "6 kg/cm²",
}
UNBONDED = THIRD_POINTS
AT_FAILURE = Member(
    height=REINFORCED.height,
    depths=REINFORCED.depths,
    widths=REINFORCED.widths,
    inner_diameter=0.0,
    areas=REINFORCED.areas,
    levels=REINFORCED.levels,
    prestresses=REINFORCED.prestresses,
    moduli=REINFORCED.steel_moduli,
    yield_stresses=np.array([500.0]),
    strength=30.0,
    normal=0.0,
    hogging=False,
    concrete_factor=1.5,
    steel_factor=1.15,
    strain_limit=0.045,
)


def _quantities(count, **values):
    """With a count, every value scatters by a tenth, save that of the first case."""
    rng = np.random.default_rng(0)

    def scattered(value):
        return value * np.append(1, rng.uniform(0.95, 1.05, count - 1)) if count > 1 else value

    return {name: eb.Q(scattered(value), unit) for name, (value, unit) in values.items()}


def sections(analysis, sample, count=1, **options):
    """A job that builds and solves so many rectangles like the sample."""
    given = _quantities(
        count,
        width=(sample.widths[0], "mm"),
        height=(sample.height, "mm"),
        area=(sample.areas[0], "mm²"),
        depth=(sample.levels[0], "mm"),
        prestress=(sample.prestresses[0], "MPa"),
        concrete=(sample.modulus, "MPa"),
        steel=(sample.steel_moduli[0], "MPa"),
        moment=(sample.moment, "Nmm"),
    )

    def job(width, height, area, depth, prestress, concrete, steel, moment):
        layer = eb.Layer(area=area, depth=depth, steel=eb.Steel(modulus=steel), prestress=prestress)
        section = eb.Section(
            shape=eb.rectangle(width=width, height=height),
            concrete=eb.Concrete(modulus=concrete),
            layers=[layer],
            deduct_steel=sample.deduct,
        )
        result = analysis(section, moment=moment, **options)
        return result.top_stress, result.bottom_stress, result.steel_stress

    return partial(job, **given)


def failures(count=1, points=None):
    """A job that builds so many rectangles, and finds their ultimate moments or N–M curves."""
    given = _quantities(
        count,
        width=(AT_FAILURE.widths[0], "mm"),
        height=(AT_FAILURE.height, "mm"),
        area=(AT_FAILURE.areas[0], "mm²"),
        depth=(AT_FAILURE.levels[0], "mm"),
        strength=(AT_FAILURE.strength, "MPa"),
        modulus=(AT_FAILURE.moduli[0], "MPa"),
        yielding=(AT_FAILURE.yield_stresses[0], "MPa"),
    )

    def job(width, height, area, depth, strength, modulus, yielding):
        steel = eb.Steel(modulus=modulus, yield_stress=yielding)
        section = eb.Section(
            shape=eb.rectangle(width=width, height=height),
            concrete=eb.Concrete(strength=strength),
            layers=[eb.Layer(area=area, depth=depth, steel=steel)],
        )
        if points is None:
            return eb.ultimate(section, **AT_FAILURE.options()).moment
        curve = eb.interaction(section, points=points, **AT_FAILURE.options())
        return curve.normal, curve.moment

    return partial(job, **given)


def closed_form(batch):
    """The stresses of a batch of cracked rectangles, by the textbook's formulas in bare NumPy."""
    given = batch.keywords
    units = {"width": "mm", "area": "mm²", "depth": "mm", "concrete": "MPa", "steel": "MPa"}
    plain = [given[name].m_as(unit) for name, unit in (units | {"moment": "N*mm"}).items()]

    def job(width, area, depth, concrete, steel, moment):
        ratio = steel / concrete * area / (width * depth)
        axis = depth * (np.sqrt(ratio * (ratio + 2)) - ratio)
        force = moment / (depth - axis / 3)
        return -2 * force / (width * axis), force / area

    return partial(job, *plain)


def dossier(count, path):
    """A job that checks so many T-beams, and writes them to one file."""

    def checked(i):
        steel = eb.Steel(modulus="2 100 000 kg/cm²")
        section = eb.Section(
            shape=eb.tee(
                width="150 cm", height="55 cm", web_width="25 cm", flange_thickness="10 cm"
            ),
            concrete=eb.Concrete(),
            layers=[eb.Layer(bars="4 Ø 20", depth="50 cm", steel=steel)],
        )
        return eb.check(section, moment=eb.Q(6 + i / 10, "tm"), shear="5,4 t", **RULE)

    return lambda: eb.dossier([checked(i) for i in range(count)]).save(path)


def schedule(count, folder):
    """A job that reads a workbook of so many beams, checks each, and saves a workbook."""
    import openpyxl  # here, so that it does not count in the memory of a batch

    rng = np.random.default_rng(0)
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet()
    sheet.append(["Pos.", "b [cm]", "h [cm]", "d [cm]", "Bars", "M [tm]", "Q [t]"])
    for i in range(count):
        b, h, bars = rng.integers((20, 50, 3), (40, 80, 6)).tolist()
        sheet.append([f"U {i}", b, h, h - 4, f"{bars} Ø 20", *rng.uniform(2, 7, 2).round(2)])
    book.save(folder / "beams.xlsx")
    steel, concrete = eb.Steel(modulus="2 100 000 kg/cm²"), eb.Concrete()

    def checked(row):
        section = eb.Section(
            shape=eb.rectangle(width=row["b"], height=row["h"]),
            concrete=concrete,
            layers=[eb.Layer(bars=row["Bars"], depth=row["d"], steel=steel)],
        )
        return eb.check(section, moment=row["M"], shear=row["Q"], **RULE)

    def job():
        done = eb.read_schedule(folder / "beams.xlsx").apply(checked, progress=False)
        done.save(folder / "results.xlsx")

    return job


def beams(count=1):
    """A job that builds and solves so many unbonded beams."""
    given = _quantities(
        count,
        width=(UNBONDED.widths[0], "mm"),
        height=(UNBONDED.depths[-1], "mm"),
        modulus=(UNBONDED.modulus, "MPa"),
        strength=(UNBONDED.strength, "MPa"),
        area=(UNBONDED.area, "mm²"),
        force=(UNBONDED.force, "N"),
        depth=(UNBONDED.depth, "mm"),
        steel=(UNBONDED.law.modulus, "MPa"),
        span=(UNBONDED.span, "mm"),
    )

    def job(width, height, modulus, strength, area, force, depth, steel, span):
        section = eb.Section(
            shape=eb.rectangle(width=width, height=height),
            concrete=eb.Concrete(modulus=modulus, strength=strength),
        )
        tendon = eb.Tendon(area=area, force=force, depth=depth, steel=eb.Steel(modulus=steel))
        result = eb.unbonded_capacity(section, tendon=tendon, span=span, loading="third-points")
        return result.moment, result.tendon_force

    return partial(job, **given)


BATCHES = {
    "cracked": partial(sections, eb.cracked, REINFORCED),
    "long_term": partial(sections, eb.long_term, PRESTRESSED, creep=2, shrinkage=4e-4),
    "ultimate": failures,
    "unbonded_capacity": beams,
}
