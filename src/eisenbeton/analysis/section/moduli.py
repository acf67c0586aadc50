"""The stiffnesses with which a cracked section is calculated, where they are not the given ones."""

from dataclasses import dataclass, replace
from functools import reduce

import numpy as np

from ...core import Notice, Reader, Text, anywhere
from ...model.section import PlainSection
from ...units import Array, Given, kinds
from ...units.types import Flags, Real

_FACTOR = replace(
    kinds.NUMBER,
    name="a factor on compression steel",
    german="einen Faktor für Druckbewehrung",
    usual=(1, 4),
)
# Bars and strands differ by less than this, and old calculations gave both one n.
_SAME_MODULUS = 0.1
# A concrete that is fit to be prestressed has a smaller short-term ratio.
_GREATEST_AT_RELEASE = 10


@dataclass(frozen=True)
class Moduli:
    """What a call says about stiffness, and the section that follows from it."""

    section: PlainSection
    at_anchoring: PlainSection
    """The same section before any creep."""
    given_modulus: Array
    """The concrete's own, or NaN."""
    modular_ratio: Array | None
    creep: Real
    compression_steel_factor: Real
    given_steel: tuple[Array, ...] = ()
    """Each layer's own modulus."""


def read_moduli(
    read: Reader,
    section: PlainSection,
    modular_ratio: Given | None,
    compression_steel_factor: Given,
    creep: Given | None = None,
) -> Moduli:
    """Read the arguments that change the stiffness, and warn where they change more than meant."""
    given, ratio = section.concrete.modulus, None
    steel = tuple(layer.steel.modulus for layer in section.layers)
    if modular_ratio is not None:
        ratio = read.positive("modular_ratio", modular_ratio, kinds.MODULAR_RATIO)
        read.require(
            ratio >= 1, "modular_ratio is the steel's modulus over the concrete's, so at least 1"
        )
        section = _with_ratio(read, section, ratio)
    read.require(
        section.concrete.modulus == section.concrete.modulus,
        "this needs the concrete's modulus: give Concrete(modulus=...), or a modular_ratio for a "
        "section that has steel",
    )
    factor: Real = 1.0
    if not (isinstance(compression_steel_factor, int) and compression_steel_factor == 1):
        factor = read.positive("compression_steel_factor", compression_steel_factor, _FACTOR)
        read.require(
            factor >= 1, "compression_steel_factor must be at least 1; it is usually 1 or 2"
        )
        layers = tuple(
            x
            if x.is_girder
            else replace(x, compression_factor=np.where(x.prestress, 1, factor)[()])
            for x in section.layers
        )
        section = replace(section, layers=layers)
    if creep is None:
        return Moduli(section, section, given, ratio, 0.0, factor, steel)
    phi = read.nonnegative("creep", creep, kinds.CREEP)
    read.require(
        ratio is None or not anywhere(phi),
        "give creep or modular_ratio, not both: an old ratio such as 15 already allows for creep",
    )
    crept = replace(section.concrete, modulus=section.concrete.modulus / (1 + phi))
    return Moduli(replace(section, concrete=crept), section, given, ratio, phi, factor, steel)


def _with_ratio(read: Reader, section: PlainSection, ratio: Array) -> PlainSection:
    """Every layer gets the stiffest steel's modulus, and the concrete one n times less."""
    layers = section.layers
    if not layers:
        return section
    modulus = layers[0].steel.modulus
    if len(layers) > 1:
        there = [x.area > 0 for x in layers]
        # The layers of a design have no area yet, and all count.
        there = [has | ~reduce(np.logical_or, there) for has in map(np.asarray, there)]
        pairs = list(zip((x.steel.modulus for x in layers), there, strict=True))
        modulus = reduce(np.maximum, (e * has for e, has in pairs))
        softest = reduce(np.minimum, (np.where(has, e, np.inf) for e, has in pairs))
        read.warn(_different_steels(softest, modulus))
        layers = tuple(replace(x, steel=replace(x.steel, modulus=modulus)) for x in layers)
    pretensioned = sum(x.area * x.prestress for x in layers if not x.post_tensioned) > 0
    if anywhere(pretensioned):
        read.warn(_another_elastic_loss(pretensioned, ratio, modulus / section.concrete.modulus))
    concrete = replace(section.concrete, modulus=modulus / ratio)
    return replace(section, concrete=concrete, layers=layers)


def _different_steels(softest: Array, stiffest: Array) -> Notice:
    return Notice(
        softest < (1 - _SAME_MODULUS) * stiffest,
        Text(
            "modular_ratio counts every layer n times, although the layers' moduli range from "
            "{softest} to {stiffest}⟦; leave modular_ratio out to keep each modulus, or give "
            "compression_steel_factor if the compression steel is meant to count more⟧",
            "das vorgegebene n gilt für jede Lage, obwohl die E-Moduln der Lagen von {softest} bis "
            "{stiffest} reichen",
        ),
        {"softest": (softest, kinds.STRESS), "stiffest": (stiffest, kinds.STRESS)},
    )


def _another_elastic_loss(pretensioned: Flags, ratio: Array, own: Array) -> Notice:
    """``own`` is NaN for a concrete with no modulus."""
    differs = np.where(
        np.isnan(own), ratio > _GREATEST_AT_RELEASE, abs(ratio / own - 1) > _SAME_MODULUS
    )
    return Notice(
        pretensioned & differs,
        Text(
            "modular_ratio also sets the elastic loss of the pretensioned steel, and {ratio} is "
            "not the ratio of the moduli at release, so the prestress that is left is wrong; give "
            "the concrete its modulus and leave modular_ratio out",
            "das vorgegebene n bestimmt auch den elastischen Verlust des Spannstahls mit "
            "sofortigem Verbund; {ratio} ist nicht das Verhältnis der E-Moduln beim Umspannen, "
            "sodass die verbleibende Vorspannung falsch ist. Den E-Modul des Betons statt n "
            "angeben",
        ),
        {"ratio": (ratio, kinds.NUMBER)},
    )
