"""Sections 3 and 6: strains and stresses at t = 0 and at t, /7/ to /20/ and /34/ to /40/."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ...core import Inputs, Notice, Reader, Text
from ...units import Array, Given, InputError, Quantity, kinds
from ...units.types import Real
from .accuracy import Stress, inaccurate_section
from .law import read_creep, read_shrinkage, released_share, softened
from .sections import CrossSection, IdealSection, Part, PlainIdeal, Record, reader_of, reduced

# In N/mm². The section knows no strength, so this is well above that of ordinary concrete.
_CRACKING = 5


class Plane(NamedTuple):
    """A plane of strain, /7/, with the transformed section that it is measured from."""

    ideal: PlainIdeal
    eps_T: Array
    kappa: Array

    def at(self, e: Array) -> Array:
        return self.eps_T + self.kappa * (e - self.ideal.e_i)


class PlainState(NamedTuple):
    first: Plane
    now: Plane
    N: Array
    M: Array
    P: Array
    phi: Array
    eps_s: Array


@dataclass(frozen=True, eq=False, repr=False)
class State(Record):
    """The strains and stresses of a cross-section at one time."""

    ideal: IdealSection = field(repr=False)
    """The transformed section at this time; at t = 0, without the tendon."""
    eps_T: Real
    """The strain at its centroid T_i, /17/."""
    kappa: Quantity
    """The curvature, /17/."""
    _section: CrossSection = field(repr=False)
    _plain: PlainState = field(repr=False)
    _inputs: Inputs = field(repr=False)

    def eps(self, *, e: Given) -> Real:
        """Equation /7/, the strain at the depth ``e``: ε = ε_T + κ y."""
        read = self._reader()
        return read.number(self._plain.now.at(read.signed("e", e, kinds.LENGTH)))

    def sigma_a(self, part: Part, *, e: Given | None = None) -> Quantity:
        """Equations /8/, /18/, /19/ and /34/, the stress in a steel part: σ = E (ε_T + κ y).

        ``e`` is a depth within the part, that of its centroid if left out.
        """
        if not any(part is steel for steel in self._section.steel):
            raise InputError(
                "part must be one of the section's steel parts; "
                "use sigma_b for the concrete and sigma_p for the tendon"
            )
        read = self._reader()
        depth = part._plain.e if e is None else read.signed("e", e, kinds.LENGTH)
        return read.quantity(part._plain.E * self._plain.now.at(depth), kinds.STRESS)

    def sigma_b(self, *, e: Given) -> Quantity:
        """Equations /9/, /18/ and /19/, the concrete stress: σ_b = E_bφ (ε − ε_s) − ρ σ_b0.

        ``e`` must be a depth within the concrete, whose outline the section does not know. It
        warns of a tension over 5 N/mm²; a smaller one may crack the concrete too.
        """
        read = self._reader()
        stress = concrete_stress_of(self._section, self._plain, read.signed("e", e, kinds.LENGTH))
        read.warn(cracking(stress))
        return read.quantity(stress, kinds.STRESS)

    @property
    def sigma_p(self) -> Quantity:
        """Equation /36/, the stress at the tendon's centroid: σ_p = P / F_p + E_p (ε − ε_0)."""
        if self._section.tendon is None:
            raise InputError("sigma_p needs a section with a tendon; use sigma_a for other steel")
        state, tendon = self._plain, self._section.tendon._plain
        since_grouting = state.now.at(tendon.e) - state.first.at(tendon.e)
        return self._inputs.quantity(state.P / tendon.F + tendon.E * since_grouting, kinds.STRESS)

    def _reader(self) -> Reader:
        read = Reader()
        read.include("state", self._inputs)
        return read


@dataclass(frozen=True, eq=False, repr=False)
class InitialState(State):
    """The state at t = 0."""

    N_b0: Quantity
    """The concrete's axial force, /20/."""
    M_b0: Quantity
    """The concrete's moment about its own centroid, /20/."""
    N_p0: Quantity
    """The force that the tendon would have taken had it been bonded, /39/."""
    M_p0: Quantity
    """The same moment, about the tendon's own centroid, /39/."""


@dataclass(frozen=True, eq=False, repr=False)
class LaterState(State):
    """The state at the time t."""

    N_sk: Quantity
    """The shrinkage force, /14/."""
    N_phi: Quantity
    """The fictitious axial force, /16/, /24/ and /40/."""
    M_phi: Quantity
    """The fictitious moment about T_i, /16/, /24/ and /40/."""


def initial_state(
    section: CrossSection, *, N_0: Given = 0, M_0: Given = 0, P: Given = 0
) -> InitialState:
    """Equations /19/, /20/, /35/ and /39/: the elastic state at t = 0.

    σ = ν (N_0 / F_i0 + M_0 y_0 / I_i0), on the uncracked section without its tendon.

    Parameters
    ----------
    N_0, M_0
        The sustained axial force, acting at the concrete's centroid, and the moment. Both act
        before the tendon is grouted.
    P
        The tendon's tension after anchoring, with ``N_0`` and ``M_0`` acting. For pretensioned
        wires, list them as steel, put their force on the section as a compression ``N_0`` with
        its moment, and add their prestress to ``sigma_a``.

    Returns
    -------
    state
        With the stresses ``sigma_b(e=)``, ``sigma_a(part, e=)`` and ``sigma_p``; the strains
        ``eps(e=)``, ``eps_T`` and ``kappa``; the section properties ``ideal``; and the forces
        ``N_b0``, ``M_b0``, ``N_p0`` and ``M_p0``.

    Examples
    --------
    >>> slab = Part(E="350 000 kg/cm²", F="6000 cm²", I="200 000 cm⁴", e="10 cm")
    >>> girder = Part(E="2,1·10⁶ kg/cm²", F="400 cm²", I="900 000 cm⁴", e="90 cm")
    >>> start = initial_state(CrossSection(concrete=slab, steel=[girder]), M_0="200 Mpm")
    >>> print(f"{start.N_b0:.1f~P}, {start.sigma_b(e='0 cm'):.1f~P}")
    -165.5 Mp, -39.7 kp/cm²
    """
    read = reader_of(section)
    N, M = read.signed("N_0", N_0, kinds.FORCE), read.signed("M_0", M_0, kinds.MOMENT)
    force = read.nonnegative("P", P, kinds.FORCE, "give the tendon's tension")
    ideal = reduced(section, 0.0, grouted=False)
    moment = M + N * ideal.y_b
    if section.tendon is None:
        read.require(force == 0, "P needs a tendon: make the section with CrossSection(tendon=...)")
    else:
        tendon = section.tendon._plain
        read.signed("P / F_p", read.quantity(force / tendon.F, kinds.STRESS), kinds.PRESTRESS)
        moment = moment - force * (tendon.e - ideal.e_i)
    plane = _plane(section, ideal, N - force, moment)
    N_b0, M_b0 = _resultants(section.concrete, plane)
    N_p0, M_p0 = _resultants(section.tendon, plane)
    nothing = np.zeros(())
    return InitialState(
        **_common(read, section, PlainState(plane, plane, N, M, force, nothing, nothing)),
        N_b0=read.quantity(N_b0, kinds.FORCE),
        M_b0=read.quantity(M_b0, kinds.MOMENT),
        N_p0=read.quantity(N_p0, kinds.FORCE),
        M_p0=read.quantity(M_p0, kinds.MOMENT),
    )


def later_state(
    start: InitialState,
    *,
    phi: Given,
    eps_s: Given = 0,
    N: Given | None = None,
    M: Given | None = None,
) -> LaterState:
    """Equations /14/ to /18/, /23/, /24/ and /40/: the state at the time t.

    ε_T = N_φ / (E_c F_i) and κ = M_φ / (E_c I_i), with

    - N_φ = N + ρ N_b0 + N_sk − P + N_p0,
    - M_φ = M + ρ (M_b0 + N_b0 y_b) + N_sk y_b − P y_p + M_p0 + N_p0 y_p.

    The lever arms y_b and y_p are from the centroid at the time t.

    The rule is accurate while the steel's greatest share of the stiffness times φ is below about 1.
    Like ``long_term``, it warns where it misses the concrete's exact extreme-fibre stress by over
    5 % of the change with time and 1 % of the greatest stress. The edges are taken as those of a
    rectangle with the concrete's F and I.

    Parameters
    ----------
    start
        The state at t = 0, from :func:`initial_state`.
    phi, eps_s
        The creep coefficient and the shrinkage strain, which is negative, reached at the time t.
    N, M
        The axial force at the concrete's centroid and the moment at the time t, if they have
        changed. The change is taken to grow in step with φ, so this is not the way to add a load
        all at once. Work that out as a case of its own, with the tendon listed as steel.

    Returns
    -------
    state
        With stresses, strains and section properties as at t = 0, and the forces ``N_sk``,
        ``N_phi`` and ``M_phi``.

    Examples
    --------
    >>> slab = Part(E="350 000 kg/cm²", F="6000 cm²", I="200 000 cm⁴", e="10 cm")
    >>> girder = Part(E="2,1·10⁶ kg/cm²", F="400 cm²", I="900 000 cm⁴", e="90 cm")
    >>> start = initial_state(CrossSection(concrete=slab, steel=[girder]), M_0="200 Mpm")
    >>> end = later_state(start, phi=1.5, eps_s="-0,2 ‰")
    >>> print(f"{end.N_sk:.0f~P}, {end.sigma_b(e='0 cm'):.1f~P}")
    -240 Mp, -24.7 kp/cm²
    """
    if not isinstance(start, InitialState):
        raise InputError("start must be the state at t = 0, as made by djuric.initial_state")
    section, before, read = start._section, start._plain, start._reader()
    creep, shrinkage = read_creep(read, phi), read_shrinkage(read, eps_s)
    normal = before.N if N is None else read.signed("N", N, kinds.FORCE)
    moment = before.M if M is None else read.signed("M", M, kinds.MOMENT)
    ideal, rho = reduced(section, creep, grouted=True), released_share(creep)
    N_b0, M_b0 = _resultants(section.concrete, before.first)
    N_sk = section._E_c * ideal.F_br * shrinkage
    N_phi = normal + rho * N_b0 + N_sk
    M_phi = moment + rho * M_b0 + N_phi * ideal.y_b
    if section.tendon is not None:
        N_p0, M_p0 = _resultants(section.tendon, before.first)
        N_phi = N_phi + N_p0 - before.P
        M_phi = M_phi + M_p0 + (N_p0 - before.P) * (section.tendon._plain.e - ideal.e_i)
    now = _plane(section, ideal, N_phi, M_phi)
    state = PlainState(before.first, now, normal, moment, before.P, creep, shrinkage)
    first, last = _mean_and_bending(section, before), _mean_and_bending(section, state)
    read.warn(inaccurate_section(section, creep, first, last))
    return LaterState(
        **_common(read, section, state),
        N_sk=read.quantity(N_sk, kinds.FORCE),
        N_phi=read.quantity(N_phi, kinds.FORCE),
        M_phi=read.quantity(M_phi, kinds.MOMENT),
    )


def _plane(section: CrossSection, ideal: PlainIdeal, N: Array, M: Array) -> Plane:
    return Plane(ideal, N / (section._E_c * ideal.F_i), M / (section._E_c * ideal.I_i))


def _resultants(part: Part | None, plane: Plane) -> tuple[Array | float, Array | float]:
    """The force, and the moment about its own centroid, of an elastic part."""
    if part is None:
        return 0.0, 0.0
    E, F, I, e = part._plain
    return E * F * plane.at(e), E * I * plane.kappa


def _common(read: Reader, section: CrossSection, state: PlainState) -> dict[str, Any]:
    return {
        "ideal": state.now.ideal.with_units(read.inputs),
        "eps_T": read.number(state.now.eps_T),
        "kappa": read.quantity(state.now.kappa, kinds.CURVATURE),
        "_section": section,
        "_plain": state,
        "_inputs": read.inputs,
    }


def concrete_stress_of(section: CrossSection, state: PlainState, depth: Array) -> Array:
    E_b = section.concrete._plain.E
    elastic = softened(E_b, state.phi) * (state.now.at(depth) - state.eps_s)
    return elastic - released_share(state.phi) * E_b * state.first.at(depth)


def _mean_and_bending(section: CrossSection, state: PlainState) -> Stress:
    _, F, I, e = section.concrete._plain
    mean = concrete_stress_of(section, state, e)
    return mean, concrete_stress_of(section, state, e + np.sqrt(I / F)) - mean


def cracking(stress: Array) -> Notice:
    return Notice(
        stress > _CRACKING,
        Text(
            "sigma_b is a tension of {stress}, which cracks ordinary concrete unless another load "
            "case cancels it; the method is for uncracked sections. Check the signs: sagging is "
            "positive, and e runs downwards",
            "sigma_b ist eine Zugspannung von {stress}, bei der üblicher Beton reißt, wenn kein "
            "anderer Lastfall sie aufhebt; das Verfahren gilt für Zustand I. Vorzeichen prüfen: "
            "Feldmomente sind positiv, und e zählt nach unten",
        ),
        {"stress": (stress, kinds.STRESS)},
    )
