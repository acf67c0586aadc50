"""The deflection of a reinforced beam or slab that cracks, by EN 1992-1-1:2004, 7.4.3."""

from collections.abc import Iterable, Sequence
from typing import cast

import numpy as np

from ...core import Reader
from ...model.beam import PINNED, End, PlainBeam, include_beam
from ...model.beam_parts import Stretch
from ...model.frozen import listed
from ...model.loads import Loads
from ...model.section import Section
from ...units import Given, kinds
from ...units.types import Array, Flags
from ..creep.law import read_creep_law
from .cracked_guards import look_along
from .cracked_result import CrackedBeamResult, Limits
from .cracked_solver import ACCEPTED_GAP, CrackedBeam, solve_cracked_beam
from .loading import Loading
from .reading import read_first_loading, require_room_for_cases
from .spans import PerSupport

_SHORT_TERM, _SUSTAINED = 1.0, 0.5


def cracked_beam(
    section: Section,
    *,
    spans: Given,
    ends: Sequence[End] = PINNED,
    load: Loads = 0,
    creep: Given = 0,
    shrinkage: Given = 0,
    beta: Given | None = None,
    stretches: Iterable[Stretch] = (),
    settlement: Given | None = None,
    allowable_deflection: Given | None = None,
) -> CrackedBeamResult:
    r"""The deflections and moments of a reinforced beam or slab that cracks.

    The method is that of EN 1992-1-1:2004, 7.4.3. At each position the curvature lies between
    that of the uncracked section (I) and that of the fully cracked one (II), by (7.18) and (7.19):

    .. math::
        :label: mean-curvature

        \kappa = \zeta\,\kappa_{\mathrm{II}} + (1 - \zeta)\,\kappa_{\mathrm{I}}, \qquad
        \zeta = 1 - \beta \left(\frac{M_{\mathrm{cr}}}{M}\right)^2

    Below the cracking moment ζ is zero. The curvatures are integrated along the spans, and in an
    indeterminate beam the moments follow the cracked stiffness. Only ``load`` cracks the beam: it
    has no memory of a greater load before. Shear strain is left out.

    It warns if a material exceeds its strength, if a crack has no steel on its side, or if
    shrinkage would crack a beam that counts as uncracked. With β < 1, ζ jumps at the cracking
    moment. The deflection jumps too if a length of constant moment cracks, and it warns near that.

    Parameters
    ----------
    section
        The section wherever no stretch says otherwise, with bars that are not prestressed. Its
        concrete needs a ``tensile_strength``, for which the code takes the mean, f_ctm. A strength
        of zero means concrete that carries no tension at all. The cracking moment is that of
        :func:`uncracked`, without creep or shrinkage, since the beam cracks as it is loaded.
    spans, ends, stretches, settlement
        As for :func:`continuous`.
    load
        All the load, self-weight included, given as for :func:`continuous`. With ``creep``, all of
        it is taken as sustained.
    creep
        The creep coefficient φ. The concrete has the effective modulus E / (1 + φ) of (7.20).
    shrinkage
        The free shortening of the concrete, positive. It adds the curvature of (7.21).
    beta
        The share of the concrete's help between the cracks that is left. Unless it is given, it
        is 1 without creep, as for a single short load, and 0.5 with creep. The code also asks for
        0.5 under a load that is often repeated.
    allowable_deflection
        For a verdict, the greatest deflection that each span may have, up or down and with any
        settlement. List one for each span, as in ``spans``, or give a single one for all. It
        holds just after loading too, when an upward deflection may be at its greatest.

    Raises
    ------
    InputError
        If a section has prestress, a steel girder or no tensile strength, or if it cracks where
        it has no steel.
    ConvergenceError
        If no moments are found that close the gaps over the supports.

    Examples
    --------
    >>> import eisenbeton as eb
    >>> section = eb.Section(
    ...     shape=eb.rectangle(width="300 mm", height="500 mm"),
    ...     concrete=eb.Concrete(modulus="33 GPa", tensile_strength="2.9 MPa"),
    ...     layers=[eb.Layer(bars="4 Ø 20", depth="450 mm", steel=eb.Steel(modulus="200 GPa"))],
    ... )
    >>> beam = cracked_beam(section, spans=["6 m"], load="25 kN/m", creep=2, shrinkage="0.4 ‰")
    >>> beam
    Cracked beam after creep and shrinkage, by EN 1992-1-1:2004, (7.18)
      reactions             [75, 75] kN
      midspan_deflections   [20.7] mm
      greatest_deflections  [20.7] mm
      beta                  0.5
    >>> beam.initial.midspan_deflections.round(1)
    <Quantity([11.], 'millimeter')>
    >>> round(beam.zeta_at("3 m"), 3)
    0.933
    >>> cracked_beam(section, spans=["6 m"], load="25 kN/m", allowable_deflection="2 cm").verdict
    'passes'
    """
    read = Reader()
    beam = include_beam(read, section, spans, stretches, (), ends)
    _require_reinforced(read, beam)
    law = read_creep_law(
        read,
        (),
        method="effective-modulus",
        creep=creep,
        final_creep=None,
        ageing=None,
        shrinkage=shrinkage,
        relaxation=0,
    )
    first_beta, last_beta = _read_beta(read, beta, law.creep)
    loading = read_first_loading(read, beam, law, load=load, settlement=settlement)
    allowable = _read_allowable(read, allowable_deflection, len(beam.nodes) - 1)
    require_room_for_cases(read, beam)
    initial, began_in_range = None, cast("Flags", True)
    if loading.changes_with_time:
        initial, began_in_range = _solved(read, loading.until(-1), first_beta, timed=True)
    final, in_range = _solved(read, loading, last_beta, timed=initial is not None)
    limits = Limits(allowable, in_range & began_in_range) if allowable else None
    return CrackedBeamResult(read.inputs, final, initial, limits)


def _solved(
    read: Reader, loading: Loading, beta: Array, *, timed: bool
) -> tuple[CrackedBeam, Flags]:
    """The beam, and whether it is in the method's range. ``timed`` warnings name their time."""
    beam, gap = solve_cracked_beam(loading, beta)
    read.require_converged(
        gap <= ACCEPTED_GAP,
        "no moments were found that close the gaps over the supports",
        "check that each edge that cracks has steel, and the units of the loads",
    )
    found = beam.in_blocks(look_along)
    found.report(read, beam.when if timed else None)
    return beam, found.in_range


def _read_allowable(read: Reader, given: Given | None, spans: int) -> PerSupport:
    if given is None:
        return ()
    named = listed("allowable_deflection", given)
    read.require(
        len(named) in (1, spans),
        f"allowable_deflection lists {len(named)} values, but spans lists {spans}; give one for "
        "each span, or a single one for all. An array of cases goes inside that list",
    )
    return tuple(read.positive(*item, kinds.LENGTH) for item in named) * (spans // len(named))


def _read_beta(read: Reader, beta: Given | None, creep: Array) -> tuple[Array, Array]:
    """Before creep, and after."""
    if beta is None:
        return cast("Array", np.float64(_SHORT_TERM)), np.where(creep > 0, _SUSTAINED, _SHORT_TERM)[
            ()
        ]
    given = read.nonnegative("beta", beta, kinds.NUMBER)
    read.require(
        given <= 1,
        "beta must not exceed 1; it is 1 for a single short load, and 0.5 for a sustained or "
        "repeated one",
    )
    return given, given


def _require_reinforced(read: Reader, beam: PlainBeam) -> None:
    for i, zone in enumerate(beam.zones):
        name = f"the section of stretches[{i - 1}]" if i else "section"
        for layer in zone.section.layers:
            read.require(
                (layer.prestress == 0) & (not layer.post_tensioned),
                f"{name} has prestressed steel, and cracked_beam takes only unstressed bars. "
                "Use continuous for a prestressed beam that stays uncracked, and cracked for its "
                "stresses in a crack",
            )
            read.require(
                not layer.is_girder,
                f"{name} has a steel girder, and the rule of cracked_beam is for reinforced "
                "concrete; use continuous for a composite beam",
            )
        read.require(
            zone.section.concrete.tensile_strength is not None,
            f"the concrete of {name} has no tensile_strength, which decides where the beam cracks. "
            "Give Concrete(tensile_strength=...): EN 1992-1-1 takes the mean, which is "
            "0.30·f_ck^(2/3) in N/mm² up to C50/60. Or give 0 for concrete that carries no tension",
        )
