"""The moment that a cracked section may carry, by working stresses."""

from dataclasses import dataclass
from functools import reduce
from itertools import product
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ...core import Notice, Reader, Text, anywhere, refuse
from ...model.frozen import flags
from ...model.geometry import Line
from ...model.section import PlainSection, Section, include_section
from ...units import Array, Given, Quantity, kinds
from ...units.types import NIL, Flags, Indices, Real, Strings
from ..section.cracked import CrackedResult, cracked_result
from ..section.cracked_solver import solve_cracked
from ..section.elastic import fictitious_loads, locked_prestress
from ..section.guards import read_transfer_moment
from ..section.moduli import read_moduli
from .placing import read_allowable

_TOLERANCE = 1e-13
_MAX_STEPS = 100
_AT_THE_LIMIT = 1e-7


@dataclass(frozen=True)
class Fibre:
    """A depth at which a stress is limited."""

    layer: int | None
    """``None`` for an edge of the concrete, whose tension is not limited: it cracks."""
    depth: Real
    allowable: Array
    ratio: Real = 1.0
    locked: Real = 0.0
    present: Flags = True
    compression_factor: Real = 1.0

    def stress(self, line: Line) -> Array:
        around = line.at(self.depth)
        stress: Array = self.locked + self.ratio_in(around) * around
        return np.minimum(stress, 0) if self.layer is None else stress

    def ratio_in(self, sense: Real) -> Real:
        """The modular ratio under a stress of this sign."""
        return self.ratio * (1 + (self.compression_factor - 1) * (sense < 0))

    def use(self, line: Line) -> Array:
        """The stress as a share of the allowable one."""
        share: Array = abs(self.stress(line)) / self.allowable * self.present
        return share


@dataclass(frozen=True)
class Limits:
    """The limited fibres, and which of them is at its limit."""

    hogging: Flags
    fibres: tuple[Fibre, ...]
    governing: Indices


@dataclass(frozen=True, eq=False, repr=False)
class AllowableMomentResult(CrackedResult):
    """What :func:`allowable_moment` gives, and all that :func:`cracked` gives at that moment."""

    _analysis = "allowable_moment"
    _limits: Limits

    @property
    def moment(self) -> Quantity:
        """The allowable moment; negative in hogging."""
        return self._inputs.quantity(self._state.moment, kinds.MOMENT)

    @property
    def governs(self) -> Strings:
        """``"concrete"`` or ``"steel"``: which is at its allowable stress. If both, concrete."""
        names = np.array(["concrete" if f.layer is None else "steel" for f in self._limits.fibres])
        found = names[np.broadcast_to(self._limits.governing, self._inputs.cases)]
        return found if self._inputs.cases else str(found)

    def _summary(self) -> tuple[str, dict[str, Any]]:
        rows = {"moment": self.moment, "governs": self.governs}
        return "Allowable moment", rows | super()._summary()[1]


def allowable_moment(
    section: Section,
    *,
    allowable_concrete: Given,
    allowable_steel: Given | None = None,
    allowable_prestressed_steel: Given | None = None,
    hogging: bool | ArrayLike = False,
    normal: Given = 0,
    modular_ratio: Given | None = None,
    compression_steel_factor: Given = 1,
    transfer_moment: Given = 0,
) -> AllowableMomentResult:
    """The moment at which a cracked section, as the moment grows, reaches an allowable stress.

    The normal force and the prestress stay as given. If they alone exceed a limit, the section
    needs some moment: it then warns, and gives the upper end of the first allowable range. For a
    prestressed section that must not crack, see the decompression and cracking moments of
    :func:`uncracked`.

    Parameters
    ----------
    section
        The section, with its prestress.
    allowable_concrete
        The concrete's allowable compression, as a magnitude.
    allowable_steel
        That of girders and of layers without prestress, in tension and compression alike.
    allowable_prestressed_steel
        That of prestressed layers, their prestress included.
    hogging
        Whether to seek the hogging moment, which is negative, in place of the sagging one. It may
        be an array, with a value for each case.
    normal, modular_ratio, compression_steel_factor, transfer_moment
        As in :func:`cracked`.

    Raises
    ------
    InputError
        If no moment of this sense is allowable. It names the limit that prevents one.

    Examples
    --------
    >>> import eisenbeton as eb
    >>> steel = eb.Steel(modulus="2 100 000 kg/cm²")
    >>> section = eb.Section(
    ...     shape=eb.rectangle(width="30 cm", height="50 cm"),
    ...     concrete=eb.Concrete(modulus="140 000 kg/cm²"),
    ...     layers=[eb.Layer(area="7.5 cm²", depth="45 cm", steel=steel)],
    ... )
    >>> allowable_moment(section, allowable_concrete="50 kg/cm²", allowable_steel="1200 kg/cm²",
    ...                  modular_ratio=15)
    Allowable moment
      moment           3.6 Mpm
      governs          steel
      top_stress       −40 kp/cm²
      bottom_stress    0 kp/cm²
      steel_stress[0]  1200 kp/cm²
      neutral_axis     15 cm
      curvature        0.001905 1/m
    """
    read = Reader()
    plain = include_section(read, section, needs_modulus=False)
    concrete = read_allowable(
        read, "allowable_concrete", allowable_concrete, kinds.ALLOWABLE_CONCRETE_STRESS
    )
    steel = _read_steel_limits(read, plain, allowable_steel, allowable_prestressed_steel)
    upwards = flags(read, "hogging", hogging)
    side = 1 - 2.0 * upwards
    axial = read.signed("normal", normal, kinds.FORCE)
    early = read_transfer_moment(read, plain, transfer_moment, None)
    moduli = read_moduli(read, plain, modular_ratio, compression_steel_factor)
    plain = moduli.section
    refuse(
        read,
        (sum(layer.area for layer in plain.layers) == 0) & (axial >= 0),
        "no moment is allowable: the section has no steel, and cracked concrete alone carries a "
        "moment only with a compression as normal",
    )

    locked = locked_prestress(plain, early).locked
    held = tuple(Line(stress, 0.0) for stress in locked)
    force, about_top = fictitious_loads(plain, axial, 0.0, held)
    fibres = _fibres(plain, concrete, steel, locked)
    at_rest = solve_cracked(plain, force, about_top)
    line = _at_first_limit(plain, fibres, force, at_rest, side)
    _refuse_overstress(read, fibres, line, at_rest, upwards)
    _warn_of_overstress_at_rest(read, fibres, at_rest)
    moment = plain.cracked(line)[1].resultant(line)[1] - about_top
    _warn_of_overstress_at_transfer(read, side * early, side * moment)
    check = cracked_result(read, moduli, axial, moment, early)
    limits = Limits(upwards, fibres, _governing(read, fibres, check._state.concrete))
    return AllowableMomentResult(check._inputs, check._state, check._working, limits)


def _read_steel_limits(
    read: Reader, section: PlainSection, plain: Given | None, prestressed: Given | None
) -> list[Array]:
    """Each layer's allowable stress."""
    limits = [NIL] * len(section.layers)
    for name, value, kind, stressed in (
        ("allowable_steel", plain, kinds.ALLOWABLE_STEEL_STRESS, False),
        ("allowable_prestressed_steel", prestressed, kinds.PRESTRESS, True),
    ):
        limit = 1.0 if value is None else read_allowable(read, name, value, kind)
        for i, layer in enumerate(section.layers):
            applies = (layer.prestress > 0) == stressed
            reason = f"layers[{i}] has {'a' if stressed else 'no'} prestress"
            refuse(read, applies & (layer.area > 0) & (value is None), f"give {name}: {reason}")
            limits[i] = limits[i] + limit * applies
    return limits


def _fibres(
    section: PlainSection, concrete: Array, steel: list[Array], locked: tuple[Array, ...]
) -> tuple[Fibre, ...]:
    fibres = [Fibre(None, 0.0, concrete), Fibre(None, section.height, concrete)]
    for i, layer in enumerate(section.layers):
        ratio = layer.steel.modulus / section.concrete.modulus
        for depth in (layer.top, layer.bottom) if layer.is_girder else (layer.depth,):
            fibres.append(
                Fibre(
                    i, depth, steel[i], ratio, locked[i], layer.area > 0, layer.compression_factor
                )
            )
    return tuple(fibres)


def _at_first_limit(
    section: PlainSection, fibres: tuple[Fibre, ...], force: Array, at_rest: Line, side: Real
) -> Line:
    """The first stress line with one fibre at its limit and none past; else ``at_rest``.

    Turn the line about a fibre that is held at its limit. Its resultant is concave in its slope,
    so Newton's method nears the root from one side only: upwards for a limit of compression,
    downwards for one of tension. The moment grows with the slope, so the least slope wins. A
    line with another fibre past its limit ends nothing, as a greater moment may relieve both.
    """
    start = furthest = side * at_rest.slope
    least: Real = np.inf
    line = at_rest
    for sense, fibre in [(-1, f) for f in fibres] + [(1, f) for f in fibres if f.layer is not None]:
        pivot = (sense * fibre.allowable - fibre.locked) / fibre.ratio_in(sense)
        slope = start if sense < 0 else np.where(np.isfinite(least), least, furthest)
        moving, reached = np.asarray(fibre.present), np.False_
        for step in range(_MAX_STEPS):
            trial = Line(pivot - side * slope * fibre.depth, side * slope)
            effective = section.cracked(trial)[1]
            lack = force - effective.resultant(trial)[0]
            rate = -sense * side * (effective.first - fibre.depth * effective.area)
            size = effective.area * (abs(pivot) + abs(slope) * section.height) + abs(force)
            done = abs(lack) <= _TOLERANCE * size
            moving = moving & (rate > 1e-9 * effective.area * section.height) & (slope >= start)
            if step == 0:
                moving = moving & ((lack > 0) | done)
            reached = reached | (moving & done)
            moving = moving & ~done & (slope <= least)
            if not anywhere(moving):
                break
            slope = slope - sense * moving * lack / np.where(moving, rate, 1)
        furthest = np.where(reached, np.maximum(furthest, slope), furthest)
        wins = reached & (slope < least) & ~_overstressed(fibres, trial)
        least = np.where(wins, slope, least)
        line = Line(np.where(wins, trial.top, line.top), np.where(wins, trial.slope, line.slope))
    return line


def _refuse_overstress(
    read: Reader, fibres: tuple[Fibre, ...], line: Line, at_rest: Line, hogging: Flags
) -> None:
    hopeless = _overstressed(fibres, line)
    if not anywhere(hopeless):
        return
    worst = _uses(fibres, at_rest).argmax(axis=0)
    for (i, fibre), sense in product(enumerate(fibres), ("sagging", "hogging")):
        place = f"layers[{fibre.layer}]" if i > 1 else f"the concrete's {('top', 'bottom')[i]} edge"
        refuse(
            read,
            hopeless & (worst == i) & (hogging == (sense == "hogging")),
            f"no {sense} moment is allowable: normal force and prestress alone cause {{stress}} in "
            f"{place}, where {{limit}} is allowed, and no {sense} moment relieves it with all "
            "other stresses within their limits",
            stress=(abs(fibre.stress(at_rest)), kinds.STRESS),
            limit=(fibre.allowable, kinds.STRESS),
        )


def _overstressed(fibres: tuple[Fibre, ...], line: Line) -> Flags:
    return reduce(np.maximum, (fibre.use(line) for fibre in fibres)) > 1 + _AT_THE_LIMIT


def _uses(fibres: tuple[Fibre, ...], line: Line) -> Array:
    return np.array(np.broadcast_arrays(*(fibre.use(line) for fibre in fibres)))


def _warn_of_overstress_at_rest(read: Reader, fibres: tuple[Fibre, ...], at_rest: Line) -> None:
    use = _uses(fibres, at_rest).max(axis=0)
    read.warn(
        Notice(
            _overstressed(fibres, at_rest),
            Text(
                "with no moment, normal force and prestress cause {percent} % of an allowable "
                "stress, so not every smaller moment is allowable; check the least moment⟦ with "
                "cracked⟧",
                "ohne Moment erzeugen Normalkraft und Vorspannung {percent} % einer zulässigen "
                "Spannung; nicht jedes kleinere Moment ist zulässig. Kleinstes Moment nachweisen",
            ),
            {"percent": (100 * use, kinds.NUMBER)},
        )
    )


def _warn_of_overstress_at_transfer(read: Reader, early: Array, allowable: Array) -> None:
    read.warn(
        Notice(
            (early > allowable) & (early > 0),
            Text(
                "transfer_moment alone is more than the allowable moment of {moment}, of which it "
                "is meant to be a part",
                "schon das Moment beim Verankern übersteigt das zulässige Moment von {moment}, in "
                "dem es enthalten sein soll",
            ),
            {"moment": (allowable, kinds.MOMENT)},
        )
    )


def _governing(read: Reader, fibres: tuple[Fibre, ...], analysed: Line) -> Indices:
    """The first fibre at its limit, in the analysis that checks the moment."""
    uses = _uses(fibres, analysed)
    found = abs(uses.max(axis=0) - 1) <= _AT_THE_LIMIT
    read.require_converged(found, "no moment was found that just reaches a limit")
    first: Indices = np.argmax(uses >= uses.max(axis=0) - 1e-10, axis=0)
    return first
