"""The Eurocode's formula for the loss of prestress with time, for comparison."""

from ...core import Notice, Reader, Text
from ...units import Given, InputWarning, Quantity, kinds
from ..section.elastic import read_shrinkage

# Radii of gyration from the centroid; the edge of a rectangle is at √3.
_MOST_RADII = 8


def en1992_prestress_loss(
    *,
    concrete_area: Given,
    concrete_inertia: Given,
    concrete_modulus: Given,
    tendon_area: Given,
    tendon_modulus: Given,
    eccentricity: Given,
    concrete_stress: Given,
    creep: Given,
    shrinkage: Given = 0,
    relaxation: Given = 0,
) -> Quantity:
    r"""The stress that a bonded tendon loses with time, by EN 1992-1-1 (5.46).

    .. math::
       :label: eurocode-loss

       \Delta\sigma_p = \frac{\varepsilon_{cs} E_p + 0.8\,\Delta\sigma_{pr} - n \varphi\,\sigma_c}
       {1 + n \frac{A_p}{A_c} \left(1 + \frac{A_c}{I_c} z_{cp}^2\right) (1 + 0.8\,\varphi)},
       \qquad n = E_p / E_{cm}

    We have the formula at second hand, not from the standard. It holds for one tendon in uncracked
    concrete with no other steel. There it equals :func:`long_term` with ``method="trost"`` and
    0.8 times the relaxation.

    Parameters
    ----------
    concrete_area, concrete_inertia, concrete_modulus
        Of the concrete section alone.
    tendon_area, tendon_modulus
        Of all the prestressing steel.
    eccentricity
        From the concrete's centroid to the tendon.
    concrete_stress
        At the tendon, under the initial prestress and the sustained loads. As everywhere in this
        library, compression is negative.
    creep, shrinkage
        The creep coefficient, and the free shortening, positive.
    relaxation
        The steel's loss of stress at constant length, positive.

    Examples
    --------
    >>> loss = en1992_prestress_loss(
    ...     concrete_area="0.3 m²", concrete_inertia="0.025 m⁴", concrete_modulus="35 GPa",
    ...     tendon_area="1500 mm²", tendon_modulus="195 GPa", eccentricity="300 mm",
    ...     concrete_stress="-8 MPa", creep=2, shrinkage=3e-4, relaxation="50 MPa",
    ... )
    >>> round(loss, 1)
    <Quantity(163.1, 'newton / millimeter ** 2')>
    """
    read = Reader(allow_per_width=True)
    e_c = read.positive("concrete_modulus", concrete_modulus, kinds.CONCRETE_MODULUS)
    a_c = read.positive("concrete_area", concrete_area, kinds.AREA)
    i_c = read.positive("concrete_inertia", concrete_inertia, kinds.INERTIA)
    a_p = read.positive("tendon_area", tendon_area, kinds.AREA)
    e_p = read.positive("tendon_modulus", tendon_modulus, kinds.STEEL_MODULUS)
    z = read.signed("eccentricity", eccentricity, kinds.LENGTH)
    stress = read.signed("concrete_stress", concrete_stress, kinds.STRESS)
    phi = read.nonnegative("creep", creep, kinds.CREEP)
    shortening = read_shrinkage(read, shrinkage)
    relaxed = read.nonnegative("relaxation", relaxation, kinds.STRESS, "a loss is positive")
    read.require(a_p < a_c, "tendon_area is as large as concrete_area; check the units of both")
    read.warn(
        Notice(
            z * z * a_c > _MOST_RADII**2 * i_c,
            Text(
                "eccentricity lies far outside a section of this concrete_area and "
                "concrete_inertia; check the units of all three",
                "die Ausmitte liegt weit außerhalb eines Querschnitts mit dieser Fläche und "
                "diesem Trägheitsmoment; die Einheiten prüfen",
            ),
            category=InputWarning,
        )
    )
    read.warn(
        Notice(
            stress > 0,
            Text(
                "concrete_stress is a tension of {stress}; give a compression as negative",
                "die Betonspannung ist eine Zugspannung von {stress}; Druck ist negativ einzugeben",
            ),
            {"stress": (stress, kinds.STRESS)},
            InputWarning,
        )
    )
    n = e_p / e_c
    unrestrained = shortening * e_p + 0.8 * relaxed - n * phi * stress
    restraint = n * a_p * (1 / a_c + z * z / i_c) * (1 + 0.8 * phi)
    return read.quantity(unrestrained / (1 + restraint), kinds.STRESS)
