"""The arguments of :func:`unbonded_capacity`."""

from dataclasses import replace

import numpy as np

from ...core import Reader, everywhere
from ...core.cases import in_blocks
from ...model.frozen import instance
from ...model.loads import Loads, PlainDistributedLoad, PlainLoad, PlainPointLoad, include_loads
from ...model.section import PlainSection, Section, include_section, require_inside
from ...model.tendon import PlainTendon, Tendon
from ...units import Array, Given, InputError, kinds
from ...units.types import Flags
from .checks import require_solution, warn_of_limits
from .codes import is_word, read_increase
from .member import Problem
from .result import UnbondedResult
from .solver import block_size, solve

_CRUSHING_STRAIN = replace(
    kinds.STRAIN,
    name="a concrete's ultimate strain",
    german="eine Betonbruchstauchung",
    usual=(0.001, 0.008),
    limit=0.02,
)


def unbonded_capacity(
    section: Section,
    *,
    tendon: Tendon,
    span: Given,
    loading: Loads = "uniform",
    self_weight: Loads = 0,
    strain_limit: Given | None = None,
    stress_increase: Given = "compatibility",
) -> UnbondedResult:
    """The ultimate moment of a simply supported beam with an unbonded tendon.

    The tendon's force follows from Plähn's condition (1): over the whole span the tendon
    lengthens as much as the concrete beside it. The uncracked zone is plain, linear concrete;
    the cracked zone is lengthened by half the height at each end. Friction, second-order effects,
    shear and safety factors are left out.

    Parameters
    ----------
    section
        The concrete and any mild steel, without the tendon. The concrete needs a ``strength``;
        a ``tensile_strength`` left out counts as zero, but the warning of a failure at the first
        crack then assumes that of an ordinary concrete.
    tendon
        The :class:`Tendon`.
    span
        The distance between the supports, at which the tendon is anchored.
    loading
        The load that grows until the beam fails: ``"uniform"``, ``"midspan"`` or
        ``"third-points"``; or a force per length; or a list of :class:`PointLoad` and
        :class:`DistributedLoad`. All act downwards.
    self_weight
        The load that stays as it is, as a force per length or such a list. None is added for you.
    strain_limit
        The shortening at which the concrete crushes; in :func:`ultimate` this name is the steel's.
        Without it, the concrete follows Plähn's parabola, which peaks at the strain 2K/E and then
        falls, and a section fails at its greatest moment. With it, such as ``"3.5 ‰"``, the
        stress stays level past that peak, and a section fails at this shortening.
    stress_increase
        The default, ``"compatibility"``, finds the tendon's rise in stress. For comparison it may
        be set to any stress, zero too, or by a code. The steel's strength caps it, and the section
        is calculated as before, not by the code. Both codes are quoted at second hand.

        ``"en1992"`` is the 100 N/mm² that EN 1992-1-1:2004, 5.10.8 (2), recommends.

        ``"aci318"`` is ACI 318-19, Table 20.3.2.4.1, with its inch-pound constants in any units:
        10 000 psi + f′c / (100 ρp), at most 60 000 psi. For a span of more than 35 times the
        height it is 10 000 psi + f′c / (300 ρp), at most 30 000 psi. The table holds only for a
        prestress of at least half the steel's tensile strength. That is checked for a measured
        curve, against its last stress. Other steel has no tensile strength here, so that you must
        check the condition yourself.

    Raises
    ------
    InputError
        If the section has a girder or bonded prestress, or the beam fails before it is loaded.

    Warns
    -----
    ValidityWarning
        If the mean prestress exceeds 0.2 of the concrete's strength; steel with no yield stress is
        taken far; steel is strained past any ductility; the beam is short, fails as it cracks, or
        may crush at its ends; the tendon's depths or the concrete's modulus look mistaken.

    Examples
    --------
    >>> import eisenbeton as eb
    >>> section = eb.Section(
    ...     shape=eb.rectangle(width="25 cm", height="60 cm"),
    ...     concrete=eb.Concrete(
    ...         modulus="330 000 kg/cm²", strength="400 kg/cm²", tensile_strength="55 kg/cm²"
    ...     ),
    ... )
    >>> wire = eb.Steel(modulus="2 000 000 kg/cm²", yield_stress="14 000 kg/cm²")
    >>> tendon = Tendon(area="7 cm²", force="60 Mp", depth="45 cm", end_depth="30 cm", steel=wire)
    >>> unbonded_capacity(section, tendon=tendon, span="10 m", loading="uniform")
    Unbonded beam at failure
      moment           33.9 Mpm
      total_load       27.12 Mp
      tendon_force     83.73 Mp
      stress_increase  3390 kp/cm²
      cracked_length   ... m
      governs          concrete
    """
    read = Reader()
    plain = include_section(read, section)
    read.include("tendon", instance("tendon", tendon, Tendon, "Tendon(area=..., ...)")._inputs)
    length = read.positive("span", span, kinds.SPAN)
    strength = _require_a_beam(read, plain, tendon._plain, length)
    pattern = str(loading) if is_word(loading) else None
    growing = _named(pattern, length) if pattern else _downward(read, "loading", loading, length)
    fixed = _downward(read, "self_weight", self_weight, length)
    _require_bending(read, growing, length)
    limit = None
    if strain_limit is not None:
        limit = read.positive("strain_limit", strain_limit, _CRUSHING_STRAIN, "give its magnitude")
    increase = read_increase(read, stress_increase, plain, strength, tendon._plain, length)
    tensile_strength = plain.concrete.tensile_strength
    problem = Problem(
        section=plain,
        strength=strength,
        tensile_strength=0.0 if tensile_strength is None else tensile_strength,
        crushing_strain=limit,
        tendon=tendon._plain,
        length=length,
        fixed=fixed,
        growing=growing,
        given_force=None if increase is None else increase.force(tendon._plain),
        symmetric=_cover_the_span(fixed if pattern else fixed + growing, length),
        zeros=np.zeros(read.cases)[()],
    )
    found = in_blocks(solve, problem, read.cases, block_size(problem))
    require_solution(read, problem, found)
    warn_of_limits(read, problem, found)
    return UnbondedResult(read.inputs, problem, found, pattern, increase)


def _require_a_beam(
    read: Reader, section: PlainSection, tendon: PlainTendon, length: Array
) -> Array:
    """Refuse what the method cannot treat, and give the concrete's strength."""
    if section.concrete.strength is None:
        raise InputError("the section's concrete needs a strength: Concrete(..., strength=...)")
    for i, layer in enumerate(section.layers):
        read.require(not layer.is_girder, f"layers[{i}] is a girder; only bars are treated here")
        read.require(
            layer.prestress == 0,
            f"layers[{i}] is prestressed, but bonded prestress is not treated here; give the "
            "unbonded steel as tendon only, and not as a layer too",
        )
    require_inside(read, "the tendon's depth", tendon.depth, section.outline)
    require_inside(read, "the tendon's end_depth", tendon.end_depth, section.outline)
    read.require(
        tendon.area < section.gross.area / 4,
        "the tendon's area is over a quarter of the concrete's; check its unit",
    )
    read.require(length > section.height, "span must exceed the section's height; check its unit")
    return section.concrete.strength


def _named(pattern: str, length: Array) -> tuple[PlainLoad, ...]:
    """The loads of a pattern, which sum to 1 N."""
    one = length / length
    if pattern == "uniform":
        return (PlainDistributedLoad(1 / length, 0 * length, length),)
    if pattern == "midspan":
        return (PlainPointLoad(one, length / 2),)
    if pattern == "third-points":
        return PlainPointLoad(one / 2, length / 3), PlainPointLoad(one / 2, 2 * length / 3)
    raise InputError(
        "loading must be 'uniform', 'midspan', 'third-points', a force per length, or a list of "
        f"PointLoad and DistributedLoad, not {pattern!r:.40}"
    )


def _downward(read: Reader, name: str, given: Loads, length: Array) -> tuple[PlainLoad, ...]:
    loads = include_loads(read, name, given, length)
    for load in loads:
        size = load.force if isinstance(load, PlainPointLoad) else load.intensity
        read.require(
            size >= 0, f"{name} must act downwards, which is positive; uplift is not treated"
        )
    return loads


def _cover_the_span(loads: tuple[PlainLoad, ...], length: Array) -> bool:
    return all(
        isinstance(load, PlainDistributedLoad) and everywhere(load.end - load.start == length)
        for load in loads
    )


def _require_bending(read: Reader, loads: tuple[PlainLoad, ...], length: Array) -> None:
    bends: Flags = False
    for load in loads:
        if isinstance(load, PlainPointLoad):
            bends = bends | ((load.force > 0) & (load.position > 0) & (load.position < length))
        else:
            bends = bends | (load.intensity > 0)
    read.require(bends, "loading bends the beam nowhere; give a load between the supports")
