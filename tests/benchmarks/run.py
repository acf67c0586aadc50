"""Time the library beside its peers, once their answers agree. --record writes the docs' table."""

import os
import platform
import sys
import tempfile
import warnings
from dataclasses import replace
from functools import partial
from importlib.metadata import version
from itertools import product
from pathlib import Path

import numpy as np

ROOT = Path(__file__).resolve().parents[2]
sys.path[:0] = [str(ROOT / "tests"), str(ROOT / "docs" / "_ext")]

from benchmarks import beams, in_the_page, work  # noqa: E402
from benchmarks.measure import in_new_python, resident, resident_for, seconds  # noqa: E402
from support import opensees, pycba_bridge, section_peers  # noqa: E402
from verification import structuralcodes_peer  # noqa: E402

import eisenbeton as eb  # noqa: E402

RECORD = ROOT / "docs" / "reference" / "speed.inc"
FIRST_RESULT = """
import sys, eisenbeton as eb
bars = eb.Layer(area="15 cm²", depth="54 cm", steel=eb.Steel(modulus="200 GPa"))
shape, concrete = eb.rectangle(width="30 cm", height="60 cm"), eb.Concrete(modulus="30 GPa")
print(eb.cracked(eb.Section(shape=shape, concrete=concrete, layers=[bars]), moment="15 Mpm"))
assert "matplotlib" not in sys.modules
"""
SETTINGS = [{}, *({"integrator": "fiber", "mesh_size": size} for size in (0.001, 0.01, 0.1))]
STEPS = (1, 0.5, 0.4, 0.25, 0.2, 0.15, 0.125, 0.1, 0.05)
FINENESS = ((6, 12, 18, 36), (10, 15, 20, 40, 80), (3, 5, 10, 20))


def duration(value):
    scale, unit = next(
        pair for pair in ((1, "s"), (1e-3, "ms"), (1e-6, "µs"), (1e-9, "ns")) if value >= pair[0]
    )
    return f"{value / scale:.3g} {unit}"


def row(what, measured):
    return f"| {what} | {measured} |"


def rounded(ratio):
    return f"{float(f'{ratio:.2g}'):,g}".replace(",", " ")


def faster(what, ours, peer, theirs):
    times = f"{duration(ours)} against {duration(theirs)}"
    return row(what, f"**{rounded(theirs / ours)} ×** as fast as {peer} ({times})")


def require_agreement(job, theirs, within):
    """Compare the job's first case: of a section its least concrete stress and its steel's."""
    ours = [np.ravel(value.to_base_units().magnitude)[0] for value in job()]
    ours = np.array([min(ours[:2]), ours[2]]) / 1e6 if len(ours) == 3 else [1e3 * ours[0], ours[1]]
    np.testing.assert_allclose(ours, theirs, rtol=within)


def one_section(what, analysis, sample):
    """The rows, and concreteproperties' job."""
    cracked, gross = analysis is eb.cracked, replace(sample, deduct=False)
    first = partial(section_peers.concreteproperties_stresses, sample, cracked=cracked)
    second = partial(section_peers.structuralcodes_stresses, gross, cracked=cracked)
    require_agreement(work.sections(analysis, sample), first(), 0.005)
    require_agreement(work.sections(analysis, gross), second(), 0.005)
    settings = (partial(second, **setting) for setting in SETTINGS)
    ours, slow, *others = seconds(work.sections(analysis, sample), first, *settings)
    return [
        faster(what, ours, "concreteproperties", slow),
        faster(what, ours, "structuralcodes", min(others)),
    ], first


def coarsest_opensees():
    """The quickest model that is within 1 % of a fine one, as is each that is finer than it."""
    fine = opensees.ultimate(work.UNBONDED, elements=72, fibres=400, steps=160)
    require_agreement(work.beams(), fine, 0.015)
    opensees.ops.logFile(os.devnull, "-noEcho")  # the coarsest models fail, and at length
    jobs, good = {}, {}
    for setting in product(*FINENESS):
        named = dict(zip(("elements", "fibres", "steps"), setting, strict=True))
        jobs[setting] = partial(opensees.ultimate, work.UNBONDED, **named)
        try:
            good[setting] = np.allclose(jobs[setting](), fine, rtol=0.01, atol=0)
        except RuntimeError:
            good[setting] = False
    safe = [a for a in jobs if all(good[b] for b in jobs if np.greater_equal(b, a).all())]
    least = [a for a in safe if sum(np.less_equal(b, a).all() for b in safe) == 1]
    quickest = least[np.argmin(seconds(*(jobs[setting] for setting in least)))]
    return jobs[quickest], quickest


def at_failure():
    """The rows of one ultimate moment and one curve, and structuralcodes' fastest job."""
    member = work.AT_FAILURE
    exact = structuralcodes_peer.moment(member)
    for count in (1, 1000):
        ours = np.ravel(work.failures(count)().m_as("N*mm"))[0]
        np.testing.assert_allclose(ours, exact, rtol=0.005)

    def curve(**setting):
        calculator = structuralcodes_peer.calculator(member, **setting)
        return calculator.calculate_nm_interaction_domain(complete_domain=True)

    theirs = curve()
    our_curve = work.failures(points=len(theirs.n))
    normal, moment = our_curve()
    ends = normal.m_as("N").min(), normal.m_as("N").max(), moment.m_as("N*mm").max()
    np.testing.assert_allclose(
        ends, (theirs.n.min(), theirs.n.max(), -theirs.m_y.min()), rtol=0.005
    )
    jobs = [partial(structuralcodes_peer.moment, member, **setting) for setting in SETTINGS]
    one, *moments = seconds(work.failures(), *jobs)
    whole, *curves = seconds(our_curve, *(partial(curve, **setting) for setting in SETTINGS))
    return [
        faster("One ultimate moment", one, "structuralcodes", min(moments)),
        faster(f"An N–M curve of {len(theirs.n)} points", whole, "structuralcodes", min(curves)),
    ], jobs[np.argmin(moments)]


def batch(name, count, peer, peers_job, largest):
    ours, theirs = seconds(work.BATCHES[name](count), peers_job)
    cases, most = (f"{n:,}".replace(",", " ") for n in (count, largest))
    return [
        faster(f"`{name}`, each of {cases} in one call", ours / count, peer, theirs),
        row(f"`{name}`, memory for {most}", f"{resident(name, largest) / 1e6:.0f} MB"),
    ]


def against_bare_numpy(count=1_000_000):
    job = work.sections(eb.cracked, replace(work.REINFORCED, deduct=False), count)
    formulas = work.closed_form(job)
    top, _, steel = job()
    np.testing.assert_allclose((top.m_as("MPa"), steel.m_as("MPa")[0]), formulas(), rtol=1e-9)
    ours, bare = seconds(job, formulas)
    times = f"{duration(ours)} against {duration(bare)}"
    measured = f"{rounded(ours / bare)} × as long as the closed form in bare NumPy ({times})"
    return row("A million cracked rectangles", measured)


def dossier(count=40):
    with tempfile.TemporaryDirectory() as folder:
        (took,) = seconds(work.dossier(count, Path(folder) / "dossier.html"), rounds=3)
    return row(f"A dossier of {count} checks, calculated and saved", duration(took))


def schedule(count=10_000):
    with tempfile.TemporaryDirectory() as folder:
        (took,) = seconds(work.schedule(count, Path(folder)), rounds=1)
    what = f"A schedule of {rounded(count)} rows, read, checked and saved as a workbook"
    return row(what, duration(took))


def running_in_the_page():
    size, first, later = in_the_page.measure()
    return [
        row("Run on a page: the download, uncompressed", f"{size / 1e6:.1f} MB"),
        row("Run on a page: from the button to the first result", duration(first)),
        row("Run on a page: each later run", duration(later)),
    ]


def coarsest_pycba():
    """PyCBA's job at the longest step whose moments and shears are within 1 % of the exact ones."""
    bridge = (beams.SPANS, 1e7, [-1, 0] * 4, beams.AXLES, beams.SPACINGS)
    for step in STEPS:
        job = partial(pycba_bridge.crossing, *bridge, step=step)
        positions, stepped = pycba_bridge.bounds(job(), beams.SPANS)
        exact = pycba_bridge.our_bounds(beams.bridge(), positions)
        if (abs(stepped - exact).max(axis=(1, 2)) < 0.01 * abs(exact).max(axis=(1, 2))).all():
            return job, step
    raise AssertionError("PyCBA's envelope does not approach ours")


def moving_load():
    peers_job, step = coarsest_pycba()
    ours, theirs = seconds(beams.envelope, peers_job)
    peer = f"PyCBA in steps of {step} m"
    return faster("Three axles on a bridge of three spans", ours, peer, theirs)


def tenfold(what):
    """Time and memory for a large beam, and for ten times as much."""
    count, job = beams.GROWING[what]
    sizes = (count, 10 * count)
    times = seconds(*(partial(job, size) for size in sizes), rounds=3)
    call = f"from benchmarks.beams import GROWING; GROWING[{what!r}][1]"
    memory = [resident_for(f"{call}({size})") / 1e6 for size in sizes]
    measured = (f"{duration(t)} in {mb:.0f} MB" for t, mb in zip(times, memory, strict=True))
    named = " and ".join(f"{size:,}".replace(",", " ") for size in sizes)
    return row(what.format(named), " and ".join(measured))


def machine():
    processor = platform.machine()
    for line in Path("/proc/cpuinfo").read_text().splitlines():
        if line.startswith("model name"):
            processor = line.partition(":")[2].strip()
    packages = ("numpy", "pint", "concreteproperties", "structuralcodes", "openseespy", "pycba")
    return (
        f"Measured on {len(os.sched_getaffinity(0))} cores ({processor}) under Linux, with Python "
        f"{platform.python_version()}, {', '.join(f'{p} {version(p)}' for p in packages)}."
    )


def main():
    warnings.simplefilter("ignore", eb.ValidityWarning)  # they are still found, and timed
    rows, cracked = one_section("One cracked rectangle", eb.cracked, work.REINFORCED)
    more, elastic = one_section("One prestressed rectangle", eb.uncracked, work.PRESTRESSED)
    rows += more
    for job, sample in (
        (work.BATCHES["cracked"](1000), work.REINFORCED),
        (work.BATCHES["long_term"](1000, creep=0, shrinkage=0), work.PRESTRESSED),
    ):
        theirs = section_peers.concreteproperties_stresses(
            sample, cracked=sample is work.REINFORCED
        )
        require_agreement(job, theirs, 0.005)
    rows += batch("cracked", 100_000, "concreteproperties", cracked, 1_000_000)
    rows += [against_bare_numpy()]
    rows += batch("long_term", 100_000, "concreteproperties", elastic, 1_000_000)
    more, fastest = at_failure()
    rows += more + batch("ultimate", 100_000, "structuralcodes", fastest, 1_000_000)
    fibre_model, setting = coarsest_opensees()
    ours, theirs = seconds(work.beams(), fibre_model)
    rows += [faster("One unbonded beam", ours, "OpenSeesPy", theirs)]
    rows += batch("unbonded_capacity", 10_000, "OpenSeesPy", fibre_model, 10_000)
    rows += [moving_load(), *map(tenfold, beams.GROWING)]
    programs = (FIRST_RESULT, "import structuralcodes")
    ours, theirs = seconds(*(partial(in_new_python, program) for program in programs))
    rows += [faster("Import and first result", ours, "`import structuralcodes`", theirs), dossier()]
    rows += [schedule(), *running_in_the_page()]
    model = "The OpenSeesPy model had {} elements, {} fibres and {} steps.".format(*setting)
    head = ["| Work | Measured |", "|---|---|"]
    report = "\n".join([*head, *rows, "", machine(), model, ""])
    print(report)
    if "--record" in sys.argv:
        RECORD.write_text(report, encoding="utf-8")


if __name__ == "__main__":
    main()
