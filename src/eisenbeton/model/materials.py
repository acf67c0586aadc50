"""Concrete and steel."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ..core import Reader, anywhere
from ..units import Array, Given, Kind, Quantity, kinds
from .frozen import Frozen, points

# A measured curve counts as elastic while it keeps this close to its first slope.
_PROPORTIONAL_WITHIN = 0.02
_NOT_GIVEN: Array = np.full((), np.nan)[()]


@dataclass(frozen=True)
class PlainConcrete:
    modulus: Array
    """NaN if none was given; :func:`include_section` then refuses a call that needs one."""
    strength: Array | None
    tensile_strength: Array | None


@dataclass(frozen=True)
class PlainSteel:
    modulus: Array
    yield_stress: Array | None
    elastic_limit: Array | None
    """The yield stress, or where a measured curve leaves its first slope."""
    strains: tuple[Array, ...] = ()
    """The points of a measured curve, after the origin; none for linear or bilinear steel."""
    stresses: tuple[Array, ...] = ()

    @property
    def greatest_stress(self) -> Array | None:
        """The end of a measured curve, or the yield stress; none for linear steel."""
        return self.stresses[-1] if self.stresses else self.yield_stress


def _optional(read: Reader, value: Array | None, kind: Kind) -> Quantity | None:
    return None if value is None else read.quantity(value, kind)


@dataclass(frozen=True, eq=False, repr=False, init=False)
class Concrete(Frozen):
    """Concrete.

    Parameters
    ----------
    modulus
        The elastic modulus. It may be left out for a call that does not use it: one that is
        given a ``modular_ratio``, or :func:`ultimate` without prestress.
    strength
        The compressive strength, positive: that of a prism or cylinder, not a cube. The elastic
        analyses warn past it, and the analyses at failure need it.
    tensile_strength
        The tensile strength in bending. The uncracked analyses warn past it. Without it they
        warn past the tensile strength of an ordinary concrete.

    Examples
    --------
    >>> Concrete(modulus="340 000 kg/cm²", tensile_strength="30 kg/cm²")
    Concrete(modulus='340 000 kp/cm²', tensile_strength='30 kp/cm²')
    """

    modulus: Quantity | None
    strength: Quantity | None
    tensile_strength: Quantity | None

    def __init__(
        self,
        *,
        modulus: Given | None = None,
        strength: Given | None = None,
        tensile_strength: Given | None = None,
    ) -> None:
        read = Reader()
        e = None if modulus is None else read.positive("modulus", modulus, kinds.CONCRETE_MODULUS)
        crushing = cracking = None
        if strength is not None:
            hint = "give its magnitude"
            crushing = read.positive("strength", strength, kinds.CONCRETE_STRENGTH, hint)
        if tensile_strength is not None:
            cracking = read.nonnegative(
                "tensile_strength", tensile_strength, kinds.TENSILE_STRENGTH
            )
        if crushing is not None and cracking is not None:
            read.require(cracking < crushing, "tensile_strength must be less than strength")
        self._plain: PlainConcrete
        self._freeze(
            modulus=_optional(read, e, kinds.STRESS),
            strength=_optional(read, crushing, kinds.STRESS),
            tensile_strength=_optional(read, cracking, kinds.STRESS),
            _plain=PlainConcrete(_NOT_GIVEN if e is None else e, crushing, cracking),
            _inputs=read.inputs,
        )


@dataclass(frozen=True, eq=False, repr=False, init=False)
class Steel(Frozen):
    """Reinforcing, prestressing or structural steel, alike in tension and compression.

    Parameters
    ----------
    modulus
        The elastic modulus.
    yield_stress
        Where the steel turns perfectly plastic. The elastic analyses warn past it. Without it
        the steel is linear.

    Examples
    --------
    >>> Steel(modulus="2,1·10⁶ kg/cm²", yield_stress="2400 kg/cm²")
    Steel(modulus='2.1·10⁶ kp/cm²', yield_stress='2400 kp/cm²')
    """

    modulus: Quantity
    yield_stress: Quantity | None

    def __init__(self, *, modulus: Given, yield_stress: Given | None = None) -> None:
        read = Reader()
        e = read.positive("modulus", modulus, kinds.STEEL_MODULUS)
        limit = _yield_stress(read, yield_stress)
        self._plain: PlainSteel
        self._keep(read, PlainSteel(e, limit, limit))

    def _keep(self, read: Reader, plain: PlainSteel) -> None:
        self._freeze(
            modulus=read.quantity(plain.modulus, kinds.STRESS),
            yield_stress=_optional(read, plain.yield_stress, kinds.STRESS),
            _plain=plain,
            _inputs=read.inputs,
        )

    @staticmethod
    def from_curve(*, strain: Given, stress: Given, yield_stress: Given | None = None) -> "Steel":
        """Steel with a measured curve, straight between its points and ending at the last.

        The first slope is its modulus, which the elastic analyses use.

        Parameters
        ----------
        strain, stress
            The points, in tension, by rising strain. The origin may be left out.
        yield_stress
            The proof stress, for formulas that ask for one. It does not change the curve.

        Examples
        --------
        >>> strand = Steel.from_curve(strain=["8 ‰", "35 ‰"], stress=["1560 MPa", "1770 MPa"])
        >>> round(strand.modulus)
        <Quantity(195000, 'newton / millimeter ** 2')>
        """
        return MeasuredSteel(strain, stress, yield_stress)


class MeasuredSteel(Steel):
    """A class of its own, so that ``dataclasses.replace`` fails rather than drop the curve."""

    def __init__(self, strain: Given, stress: Given, proof_stress: Given | None) -> None:
        read = Reader()
        named_strains, named_stresses = points(strain=strain, stress=stress)
        strains = [read.nonnegative(name, item, kinds.STRAIN) for name, item in named_strains]
        stresses = [read.nonnegative(name, item, kinds.STRESS) for name, item in named_stresses]
        for i, (before, after) in enumerate(pairwise(strains), 1):
            read.require(after > before, f"strain[{i}] must be greater than the strain before it")
        for i, (before, after) in enumerate(pairwise(stresses), 1):
            read.require(
                after >= before, f"stress[{i}] falls; end the curve at its greatest stress"
            )
        if not anywhere(strains[0]):
            read.require(stresses[0] == 0, "stress[0] must be zero where the strain is zero")
            del strains[0], stresses[0]
        read.require(
            strains[0] * stresses[0] > 0, "strain and stress must both rise from the origin"
        )
        modulus = stresses[0] / strains[0]
        for name, value, kind in (
            ("the curve's first slope", modulus, kinds.STEEL_MODULUS),
            ("the curve's last stress", stresses[-1], kinds.STEEL_STRENGTH),
        ):
            read.positive(name, read.quantity(value, kind), kind)
        limit = stresses[0]
        for e, s in zip(strains, stresses, strict=True):
            limit = np.where(s >= (1 - _PROPORTIONAL_WITHIN) * modulus * e, s, limit)
        proof = _yield_stress(read, proof_stress)
        if proof is not None:
            read.require(proof <= stresses[-1], "yield_stress lies above the end of the curve")
        self._keep(read, PlainSteel(modulus, proof, limit, tuple(strains), tuple(stresses)))


def _yield_stress(read: Reader, value: Given | None) -> Array | None:
    return None if value is None else read.positive("yield_stress", value, kinds.STEEL_STRENGTH)
