"""Section 4: the redundants of a statically indeterminate beam, /21/ to /27/."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core import Reader
from ...units import Array, Given, InputError, Kind, Quantity, kinds, to_quantity
from ...units.types import Real
from .accuracy import inaccurate_restraint
from .sections import Record
from .states import State

_FLEXIBILITY = Kind("a rotation per moment", "1/(N·mm)", "1/Mpm", "1/kNm", "1/(kip·ft)")
_FORCE_PER_MOMENT = Kind("a force per unit moment", "1/mm", "1/m", "1/m", "1/ft")
_STATIONS_PER_STRETCH = 16


@dataclass(frozen=True, eq=False, repr=False)
class Redundants(Record):
    """The equations /27/ and their solution. The first axes count the redundants."""

    X: Quantity
    """The redundant moments X_k."""
    delta_ik: Quantity
    """The rotation at the release i from X_k = 1, /26/."""
    delta_i0: Real
    """The rotation at the release i of the primary structure, /26/."""


def stations(*, breaks: Given) -> tuple[Quantity, Quantity]:
    """Positions s along a beam and their lengths ds, for the integrals of /26/.

    This is ours, not Djurić's: a Gauss rule of 16 points between each two ``breaks``. List both
    ends of the beam, and every support, point load, and jump or kink in the section or tendon.

    >>> s, ds = stations(breaks=["0 m", "20 m", "45 m"])
    >>> print(f"{(s * ds).sum():.1f~P}")
    1012.5 m²
    """
    read = Reader()
    ends = read.signed("breaks", breaks, kinds.SPAN)
    if ends.ndim != 1 or len(ends) < 2:
        raise InputError("breaks must be one list of at least two positions along the beam")
    read.require(np.diff(ends) > 0, "breaks must rise from each position to the next")
    nodes, weights = np.polynomial.legendre.leggauss(_STATIONS_PER_STRETCH)
    half = np.diff(ends)[:, None] / 2
    s, ds = ends[:-1, None] + half * (1 + nodes), half * weights
    return (
        to_quantity(s.ravel(), kinds.SPAN, read.system),
        to_quantity(ds.ravel(), kinds.SPAN, read.system),
    )


def redundants(
    primary: State,
    *,
    ds: Given,
    M_k: Sequence[Given],
    N_k: Sequence[Given] | None = None,
    Cc: Sequence[Given] | None = None,
) -> Redundants:
    """Equations /22/ to /27/: the redundants, from Σ X_k δ_ik + δ_i∅ = 0.

    δ_ik = ∫ M_i M_k / (E_c I_i) ds + ∫ N_i N_k / (E_c F_i) ds and
    δ_i∅ = ∫ (M_i κ + N_i ε_T) ds − Σ C_ji c_j, with κ and ε_T of the primary structure. The
    redundants are moments; multiply a redundant force by any length to make it one. They are
    taken to change in step with φ, which is poor after a sudden settlement or a change of system:
    there the change comes out as 2φ / (2 + φ) where /1/ gives 1 − exp(−φ). It therefore warns
    past φ = 1 if ``Cc`` is given, or if an axial force ``N_k`` holds back shrinkage.

    The last axis of every array runs along the beam. Further cases go on axes before it, and the
    results then keep a last axis of length one, so that they go straight into /21/.

    Parameters
    ----------
    primary
        The state under the forces N_∅ and M_∅ of the primary structure. At the time t it is
        ``later_state(start, N=N_∅, M=M_∅, ...)``, where ``start`` is the true state at t = 0,
        with the redundants of that time.
    ds
        The length that each station stands for, as from :func:`stations`.
    M_k, N_k
        For each redundant, the moments and the axial forces (at the concrete's centroid) from
        X_k = 1: pure numbers, and forces per unit moment.
    Cc
        For each redundant, Σ C_ji c_j: the work of its reactions on the supports' movements.
        For a joint made after loading, add the rotation ``delta_i0`` that it had at that time.

    Returns
    -------
    solution
        With ``X``, ``delta_ik`` and ``delta_i0``, whose first axes count the redundants.

    Examples
    --------
    Two spans of 20 m under 2 Mp/m, of plain concrete, and joined after loading:

    >>> from eisenbeton import Q
    >>> from eisenbeton.papers.djuric import CrossSection, Part, initial_state, later_state
    >>> concrete = Part(E="350 000 kg/cm²", F="4000 cm²", I="3 333 333 cm⁴", e="50 cm")
    >>> s, ds = stations(breaks=["-20 m", "0 m", "20 m"])
    >>> M_1 = 1 - abs(s) / Q("20 m")
    >>> M_simple = Q("2 Mp/m") * abs(s) * (Q("20 m") - abs(s)) / 2
    >>> start = initial_state(CrossSection(concrete=concrete), M_0=M_simple)
    >>> kink = redundants(start, ds=ds, M_k=[M_1]).delta_i0[0]
    >>> joined = redundants(later_state(start, phi=1), ds=ds, M_k=[M_1], Cc=[kink])
    >>> print(f"{joined.X[0].to('Mpm'):.1f~P}")
    -66.7 Mpm
    """
    if not isinstance(primary, State):
        raise InputError("primary must be made with djuric.initial_state or djuric.later_state")
    read = primary._reader()
    length = read.positive("ds", ds, kinds.SPAN)
    if not isinstance(M_k, list | tuple) or not M_k:
        raise InputError("M_k must be a list with the moments from each redundant, such as [M_1]")
    moments = _each(read, "M_k", M_k, kinds.NUMBER, len(M_k))
    normals = _each(read, "N_k", N_k, _FORCE_PER_MOMENT, len(M_k))
    movements = _each(read, "Cc", Cc, kinds.NUMBER, len(M_k))
    if not read.cases or read.cases[-1] < 2:
        raise InputError("ds and M_k must have a value for each station; see djuric.stations")
    if any(np.shape(movement)[-1:] > (1,) for movement in movements):
        raise InputError("Cc must not vary along the last axis, which runs along the beam")
    moved, N_i = _stacked(movements, read), _stacked(normals, read)
    along = (..., None) if len(read.cases) > 1 else (...,)
    imposed = ((moved != 0) | (N_i * primary._plain.eps_s != 0)).any(axis=(0, -1))
    read.warn(inaccurate_restraint(primary._plain.phi * imposed[along]))

    plane, E_c = primary._plain.now, primary._section._E_c
    M_i = _stacked(moments, read) + N_i * plane.ideal.y_b
    bending, axial = length / (E_c * plane.ideal.I_i), length / (E_c * plane.ideal.F_i)
    pairs = "i...s,k...s->...ik"
    delta_ik = np.einsum(pairs, M_i * bending, M_i) + np.einsum(pairs, N_i * axial, N_i)
    delta_i0 = ((M_i * plane.kappa + N_i * plane.eps_T) * length).sum(axis=-1)
    delta_i0 = delta_i0 - moved[..., 0]
    read.require(
        np.linalg.cond(delta_ik) < 1e12,
        "M_k and N_k must be independent states of self-stress, and none of them zero",
    )
    X = np.linalg.solve(delta_ik, -np.moveaxis(delta_i0, 0, -1)[..., None])[..., 0]

    return Redundants(
        X=to_quantity(np.moveaxis(X, -1, 0)[along], kinds.MOMENT, read.system),
        delta_ik=to_quantity(
            np.moveaxis(delta_ik, (-2, -1), (0, 1))[along], _FLEXIBILITY, read.system
        ),
        delta_i0=to_quantity(delta_i0[along], kinds.NUMBER, read.system).magnitude,
    )


def _each(
    read: Reader, name: str, values: Sequence[Given] | None, kind: Kind, count: int
) -> list[Array]:
    if values is None:
        return [np.zeros(())] * count
    if not isinstance(values, list | tuple) or len(values) != count:
        raise InputError(f"{name} must be a list with one entry for each of M_k, here {count}")
    return [read.signed(f"{name}[{k}]", value, kind) for k, value in enumerate(values)]


def _stacked(values: list[Array], read: Reader) -> Array:
    return np.stack([np.broadcast_to(value, read.cases) for value in values])
