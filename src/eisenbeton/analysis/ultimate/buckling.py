"""What ``buckling_length`` adds to :func:`ultimate`: its arguments, its resistance, its verdict."""

from dataclasses import dataclass

import numpy as np

from ...core import Notice, Reader, Text
from ...core.cases import in_blocks, map_arrays
from ...core.verdict import Criterion
from ...units import InputError, InputWarning, kinds
from ...units.types import Array, Cases, Flags, Given, Real
from .. import omissions
from ..section.guards import likely_modulus
from .checks import utilisation_of
from .judging import Loading
from .model import Design
from .second_order import Column, Limit, SecondOrder
from .solver import Failure, block_size

USUAL_IMPERFECTION = 1 / 400
"""Of the buckling length."""

_OTHER_AXIS = Text("buckling about the other axis", "Knicken um die andere Achse")
_NO_CREEP = Text(
    "creep of the column (no creep was given)", "Kriechen der Stütze (keine Kriechzahl angegeben)"
)
_COLUMNS_FOR_A_SECTION = 150
# Buckling lengths in heights of the section. Outside them a unit has slipped.
_SLENDERNESS = 1, 200
_STIFFER = 1.1


@dataclass(frozen=True)
class Buckling:
    """A slender column beside its loads. Where there is no compression, it is its section."""

    column: Column
    loading: Loading
    """With the column's resistances in place of the section's."""
    moment: Array
    """The greatest first-order moment beside that of the imperfection, on the loading's side."""
    limit: Limit
    """On that side."""
    greatest: Array
    """The axial force that it carries with no other moment than that of the imperfection."""

    def criteria(self, design: Design) -> list[Criterion]:
        compressed, section = self.loading.normal < 0, design.section
        is_round = section.circle is not None and all(layer.ring for layer in section.layers)
        return [
            Criterion(omissions.BUCKLING, self.loading.utilisation, compressed),
            Criterion(_OTHER_AXIS, where=compressed & (not is_round)),
            Criterion(_NO_CREEP, where=compressed & (self.column.creep is None)),
        ]


def read_column(
    read: Reader,
    design: Design,
    length: Given | None,
    imperfection: Given | None,
    creep: Given | None,
) -> Column | None:
    if length is None:
        if imperfection is None and creep is None:
            return None
        name = "creep" if imperfection is None else "imperfection"
        raise InputError(f"{name} matters only to a slender column; give buckling_length too")
    long = read.positive("buckling_length", length, kinds.SPAN)
    offset = USUAL_IMPERFECTION * long
    if imperfection is not None:
        hint = "it is an eccentricity, and counts on whichever side it does harm"
        offset = read.nonnegative("imperfection", imperfection, kinds.LENGTH, hint)
    phi = None if creep is None else read.nonnegative("creep", creep, kinds.CREEP)
    column = Column(long, offset, phi)
    read.warn(_odd_slenderness(long / design.section.height))
    read.warn(_stiffer_than_the_concrete(design, column))
    return column


def buckled(
    design: Design, column: Column, loading: Loading, found: Failure, cases: tuple[Cases, Cases]
) -> Buckling:
    """``cases`` are those of the columns alone, and those of the columns with their loads."""
    thrust, hogging = np.maximum(-loading.normal, 0), loading.hogging
    greatest = greatest_thrust(design, column, None, cases[0])
    near, far = _limits(design, column, thrust, hogging, cases[1])
    side, carried = 1 - 2.0 * hogging, thrust <= greatest

    def resistance(limit: Limit, sign: Real, of_section: Real) -> Array:
        left = np.maximum(limit.moment - thrust * column.imperfection, limit.straight)
        return np.where(thrust > 0, sign * left * carried + 0.0, of_section)[()]

    moment, opposite = (
        resistance(near, side, found.moment),
        resistance(far, -side, loading.opposite),
    )
    share: Real = 0.0
    if loading.moment is not None:
        share = utilisation_of(design, loading.moment, moment, opposite, hogging)
        share = np.where(carried, share, 0)[()]
    own = Loading(
        loading.normal, hogging, loading.moment, opposite, carried, thrust / greatest, share
    )
    return Buckling(column, own, moment, near, -greatest)


def _limits(
    design: Design, column: Column, thrust: Array, hogging: Flags, cases: Cases
) -> tuple[Limit, Limit]:
    """On the side that the moment bends the column to, and on the other."""

    def kernel(given: tuple[Design, Column, Array, Flags]) -> tuple[Limit, Limit]:
        some, columns, force, turned = given
        with np.errstate(all="ignore"):
            both = SecondOrder(some, columns, force.shape).limits(force)
        near = map_arrays(lambda sides: np.where(turned, sides[1], sides[0])[()], both)
        return near, map_arrays(lambda sides: np.where(turned, sides[0], sides[1])[()], both)

    job = design, column, thrust + np.zeros(cases)[()], hogging
    return in_blocks(kernel, job, cases, _block(design))


def greatest_thrust(
    design: Design, column: Column, eccentricity: Array | None, cases: Cases
) -> Array:
    """See :meth:`SecondOrder.greatest_thrust`."""

    def kernel(given: tuple[Design, Column, Array | None, Array]) -> Array:
        some, columns, offset, zeros = given
        with np.errstate(all="ignore"):
            return SecondOrder(some, columns, zeros.shape).greatest_thrust(offset) + zeros

    return in_blocks(
        kernel, (design, column, eccentricity, np.zeros(cases)[()]), cases, _block(design)
    )


def buckling_load(design: Design, buckling: Buckling, cases: Cases) -> Array:
    """The axial force at which the column fails, if its moment grows in step with that force."""
    loading = buckling.loading
    thrust = np.where(loading.normal < 0, -loading.normal, np.inf)
    eccentricity = (0.0 if loading.moment is None else loading.moment) / thrust
    found = greatest_thrust(design, buckling.column, eccentricity, cases)
    load: Array = np.maximum(-found, buckling.greatest)
    return load


def buckles_unbent(buckling: Buckling) -> Notice:
    """For a result that has no verdict to say so."""
    loading = buckling.loading
    return Notice(
        np.logical_not(loading.carried) & (loading.moment is None),
        Text(
            "the column buckles under {greatest} even with no moment, so it does not carry "
            "{normal}",
            "die Stütze knickt schon ohne Moment bei {greatest}; sie trägt {normal} also nicht",
        ),
        {"greatest": (buckling.greatest, kinds.FORCE), "normal": (loading.normal, kinds.FORCE)},
    )


def _block(design: Design) -> int:
    return block_size(design) // _COLUMNS_FOR_A_SECTION + 1


def _odd_slenderness(ratio: Array) -> Notice:
    return Notice(
        (ratio < _SLENDERNESS[0]) | (ratio > _SLENDERNESS[1]),
        Text(
            "buckling_length is {ratio} times the height of the section; check its unit",
            "die Knicklänge ist das {ratio}-Fache der Querschnittshöhe; Einheit prüfen",
        ),
        {"ratio": (ratio, kinds.NUMBER)},
        InputWarning,
    )


def _stiffer_than_the_concrete(design: Design, column: Column) -> Notice:
    """The curve's stiffness follows from the strength, whatever modulus the concrete has."""
    slope = column.crept(design).concrete.modulus
    modulus = likely_modulus(design.section.concrete)
    return Notice(
        slope > _STIFFER * modulus,
        Text(
            "the concrete's curve begins with a slope of {slope}, but its modulus is about "
            "{modulus}, so the column is taken as too stiff⟦; give a concrete_factor, or more "
            "creep⟧",
            "die Kennlinie des Betons beginnt mit der Steigung {slope}, sein E-Modul beträgt aber "
            "etwa {modulus}; die Stütze wird zu steif angesetzt",
        ),
        {"slope": (slope, kinds.STRESS), "modulus": (modulus, kinds.STRESS)},
    )
