"""Sections 2 and 5: the parts of a cross-section and its ideal values, /12/ and /28/ to /33/."""

from collections.abc import Sequence
from dataclasses import dataclass, field, fields
from typing import NamedTuple

import numpy as np
from pint.facets.plain import PlainQuantity

from ...core import Inputs, Notice, Reader, Text
from ...units import Array, Given, InputError, InputWarning, Quantity, format_quantity, kinds
from ...units.printing import Printable
from ...units.types import Real
from .law import read_creep, softened

# I / F² is h / 12b for a rectangle. This takes in the widest slab and the thinnest wall.
_USUAL_SLENDERNESS = (1e-4, 20)


class Record(Printable):
    """Base of the frozen records, which print their quantities as engineers write them."""

    def _text(self) -> str:
        values = {f.name: getattr(self, f.name) for f in fields(self) if f.repr}  # type: ignore[arg-type]
        listed = ", ".join(
            f"{name}={format_quantity(value) if isinstance(value, PlainQuantity) else value!r}"
            for name, value in values.items()
        )
        return f"{type(self).__name__}({listed})"


class PlainPart(NamedTuple):
    E: Array
    F: Array
    I: Array
    e: Array


@dataclass(frozen=True, eq=False, repr=False, init=False)
class Part(Record):
    """One part of a cross-section: the concrete, a girder, a layer of bars or a tendon.

    Parameters
    ----------
    E
        Its elastic modulus.
    F
        Its area.
    e
        The depth of its centroid, below an axis that all parts share.
    I
        Its second moment of area about its own centroid. Bars and tendons may leave it out.

    Examples
    --------
    >>> Part(E="2,1·10⁶ kg/cm²", F="12 cm²", e="10 cm")
    Part(E='2.1·10⁶ kp/cm²', F='12 cm²', e='10 cm', I='0 cm⁴')
    """

    E: Quantity
    F: Quantity
    e: Quantity
    I: Quantity
    _plain: PlainPart = field(init=False, repr=False)
    _inputs: Inputs = field(init=False, repr=False)

    def __init__(self, *, E: Given, F: Given, e: Given, I: Given = 0) -> None:
        read = Reader()
        plain = PlainPart(
            E=read.positive("E", E, kinds.STRESS),
            F=read.positive("F", F, kinds.AREA),
            I=read.nonnegative("I", I, kinds.INERTIA),
            e=read.signed("e", e, kinds.LENGTH),
        )
        self.__dict__.update(
            E=read.quantity(plain.E, kinds.STRESS),
            F=read.quantity(plain.F, kinds.AREA),
            e=read.quantity(plain.e, kinds.LENGTH),
            I=read.quantity(plain.I, kinds.INERTIA),
            _plain=plain,
            _inputs=read.inputs,
        )


@dataclass(frozen=True, eq=False, repr=False, init=False)
class CrossSection(Record):
    """A cross-section, as in Djurić's sections 2, 5 and 6.

    Parameters
    ----------
    concrete
        The concrete, with its modulus E_b at first loading.
    steel
        The parts that are bonded from the start: girders, bars and pretensioned wires.
    tendon
        A post-tensioned tendon. It joins the section when it is grouted, just after t = 0.
    E_c
        The reference modulus, E_b if left out. No stress or strain depends on it.

    Examples
    --------
    >>> slab = Part(E="350 000 kg/cm²", F="6000 cm²", I="200 000 cm⁴", e="10 cm")
    >>> girder = Part(E="2,1·10⁶ kg/cm²", F="400 cm²", I="900 000 cm⁴", e="90 cm")
    >>> CrossSection(concrete=slab, steel=[girder], E_c=girder.E)
    CrossSection(concrete=Part(...), steel=(Part(...),), tendon=None, E_c='2.1·10⁶ kp/cm²')
    """

    concrete: Part
    steel: tuple[Part, ...]
    tendon: Part | None
    E_c: Quantity
    _E_c: Array = field(init=False, repr=False)
    _inputs: Inputs = field(init=False, repr=False)

    def __init__(
        self,
        *,
        concrete: Part,
        steel: Sequence[Part] = (),
        tendon: Part | None = None,
        E_c: Given | None = None,
    ) -> None:
        if not isinstance(steel, list | tuple):
            raise InputError("steel must be a list of parts, such as steel=[girder]")
        read = Reader()
        named = {"concrete": concrete} | {f"steel[{i}]": part for i, part in enumerate(steel)}
        if tendon is not None:
            named["tendon"] = tendon
        for name, part in named.items():
            if not isinstance(part, Part):
                raise InputError(f"{name} must be made with djuric.Part(E=, F=, e=, I=)")
            read.include(name, part._inputs)
            kind = kinds.CONCRETE_MODULUS if name == "concrete" else kinds.STEEL_MODULUS
            read.positive(f"{name}.E", part.E, kind)
        read.require(concrete._plain.I > 0, "concrete needs its second moment of area: give it I=")
        read.warn(_odd_inertia(concrete._plain))
        if any(part is tendon for part in steel):
            raise InputError("tendon is also listed in steel, and would count twice; give it once")
        modulus = concrete._plain.E if E_c is None else read.positive("E_c", E_c, kinds.STRESS)
        self.__dict__.update(
            concrete=concrete,
            steel=tuple(steel),
            tendon=tendon,
            E_c=read.quantity(modulus, kinds.STRESS),
            _E_c=modulus,
            _inputs=read.inputs,
        )


@dataclass(frozen=True, eq=False, repr=False)
class IdealSection(Record):
    """The values of the transformed section at one time, reduced to the reference modulus."""

    nu_b: Real
    """The ratio E_bφ / E_c."""
    F_ar: Quantity
    """The reduced area of all the steel, /28/."""
    I_ar: Quantity
    """Its second moment about its centroid T_a, /31/."""
    e_a: Quantity
    """The depth of T_a, /33/; that of T_b if there is no steel."""
    F_br: Quantity
    """The reduced area of the concrete."""
    I_br: Quantity
    """Its second moment about its centroid T_b."""
    c: Quantity
    """The depth of T_a below T_b."""
    y_a: Quantity
    """The depth of T_a below the ideal centroid T_i."""
    y_b: Quantity
    """The depth of T_b below T_i."""
    e_i: Quantity
    """The depth of T_i."""
    F_i: Quantity
    """The transformed area."""
    I_i: Quantity
    """The transformed second moment about T_i."""


class PlainIdeal(NamedTuple):
    nu_b: Array
    F_ar: Array
    I_ar: Array
    e_a: Array
    F_br: Array
    I_br: Array
    c: Array
    y_a: Array
    y_b: Array
    e_i: Array
    F_i: Array
    I_i: Array

    def with_units(self, inputs: Inputs) -> IdealSection:
        by_letter = {"F": kinds.AREA, "I": kinds.INERTIA}
        values = {
            name: inputs.quantity(value, by_letter.get(name[0], kinds.LENGTH))
            for name, value in zip(self._fields[1:], self[1:], strict=True)
        }
        return IdealSection(nu_b=inputs.number(self.nu_b), **values)


def ideal_section(section: CrossSection, *, phi: Given) -> IdealSection:
    """Section 2, /12/ and /28/ to /33/: the transformed section at the creep coefficient φ ≥ 0.

    F_i = F_ar + F_br and I_i = I_ar + F_ar y_a² + I_br + F_br y_b², with y_a = F_br c / F_i and
    y_b = −F_ar c / F_i. The concrete is reduced with E_bφ, and a tendon counts as grouted. The
    result has these values under their symbols, with ``nu_b`` and the depths ``e_a`` and ``e_i``.

    >>> slab = Part(E="350 000 kg/cm²", F="6000 cm²", I="200 000 cm⁴", e="10 cm")
    >>> girder = Part(E="2,1·10⁶ kg/cm²", F="400 cm²", I="900 000 cm⁴", e="90 cm")
    >>> ideal = ideal_section(CrossSection(concrete=slab, steel=[girder], E_c=girder.E), phi=2)
    >>> print(f"{ideal.F_i:.0f~P}, {ideal.y_b:.1f~P}")
    900 cm², -35.6 cm
    """
    read = reader_of(section)
    return reduced(section, read_creep(read, phi), grouted=True).with_units(read.inputs)


def _odd_inertia(concrete: PlainPart) -> Notice:
    slenderness, (low, high) = concrete.I / concrete.F**2, _USUAL_SLENDERNESS
    return Notice(
        (slenderness < low) | (slenderness > high),
        Text(
            "concrete.I does not go with concrete.F in any likely shape; check their units",
            "das Trägheitsmoment des Betons passt bei keiner üblichen Form zu seiner Fläche; "
            "Einheiten prüfen",
        ),
        category=InputWarning,
    )


def reader_of(section: CrossSection) -> Reader:
    if not isinstance(section, CrossSection):
        raise InputError("section must be made with djuric.CrossSection(concrete=, steel=)")
    read = Reader()
    read.include("section", section._inputs)
    return read


def reduced(section: CrossSection, phi: Array | float, *, grouted: bool) -> PlainIdeal:
    concrete, E_c = section.concrete._plain, section._E_c
    parts = [part._plain for part in section.steel]
    if grouted and section.tendon is not None:
        parts.append(section.tendon._plain)
    nothing = np.zeros(())
    F_ar = sum((p.E * p.F for p in parts), nothing) / E_c
    e_a = sum((p.E * p.F * p.e for p in parts), nothing) / E_c / F_ar if parts else concrete.e
    I_ar = sum((p.E * (p.I + p.F * (p.e - e_a) ** 2) for p in parts), nothing) / E_c
    nu_b = softened(concrete.E, phi) / E_c
    F_br, I_br = nu_b * concrete.F, nu_b * concrete.I
    c, F_i = e_a - concrete.e, F_ar + F_br
    y_a, y_b = F_br * c / F_i, -F_ar * c / F_i
    I_i = I_ar + F_ar * y_a**2 + I_br + F_br * y_b**2
    return PlainIdeal(nu_b, F_ar, I_ar, e_a, F_br, I_br, c, y_a, y_b, concrete.e - y_b, F_i, I_i)
