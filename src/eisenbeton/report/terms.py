"""What a document calls the attributes of results, in place of their names in Python."""

import re

from ..core import Text
from ..core.text import joined

TERMS = {
    "acting_moment": Text("acting moment", "einwirkendes Moment"),
    "anchor_set_loss": Text("loss by anchor set", "Verlust aus Keilschlupf"),
    "balanced_moment": Text("balanced moment", "Grenzmoment ohne Druckbewehrung"),
    "beta": Text("coefficient β", "Beiwert β"),
    "bonded_moment": Text("moment with bond", "Bruchmoment mit Verbund"),
    "bottom_area": Text("bottom steel area", "Stahlquerschnitt unten"),
    "bottom_strain": Text("bottom strain", "Dehnung unten"),
    "bottom_stress": Text("bottom stress", "Betonspannung unten"),
    "compatibility_residual": Text("compatibility residual", "Restfehler der Verträglichkeit"),
    "concrete_modulus": Text("concrete modulus", "E-Modul des Betons"),
    "cracked_length": Text("cracked length", "gerissene Länge"),
    "cracking_moment": Text("cracking moment", "Rissmoment"),
    "creep_loss": Text("loss by creep", "Verlust aus Kriechen"),
    "curvature": Text("curvature", "Krümmung"),
    "deck": Text("deck", "Ortbetonplatte"),
    "deck_bottom_stress": Text("bottom stress of the deck", "Spannung der Ortbetonplatte unten"),
    "deck_top_stress": Text("top stress of the deck", "Spannung der Ortbetonplatte oben"),
    "decompression_moment": Text("decompression moment", "Dekompressionsmoment"),
    "decompression_reserve": Text("reserve to decompression", "Reserve bis zur Dekompression"),
    "deflection": Text("deflection", "Durchbiegung"),
    "elastic_loss": Text("elastic loss", "elastischer Verlust"),
    "elongation": Text("elongation", "Spannweg"),
    "equilibrium_residual": Text("equilibrium residual", "Restfehler des Gleichgewichts"),
    "failure_mode": Text("mode of failure", "Versagensart"),
    "failure_position": Text("position of failure", "Bruchstelle"),
    "final": Text("final state", "Endzustand"),
    "friction_loss": Text("loss by friction", "Verlust aus Reibung"),
    "governs": Text("governs", "maßgebend"),
    "greatest": Text("greatest", "Größtwert"),
    "greatest_deflection_positions": Text(
        "position of the greatest deflection", "Stelle der größten Durchbiegung"
    ),
    "greatest_deflections": Text("greatest deflection", "größte Durchbiegung"),
    "greatest_force": Text("greatest force", "größte Spannkraft"),
    "greatest_force_eccentricity": Text(
        "eccentricity of the greatest force", "Ausmitte der größten Spannkraft"
    ),
    "hogging_cracking_moment": Text("hogging cracking moment", "negatives Rissmoment"),
    "hogging_decompression_moment": Text(
        "hogging decompression moment", "negatives Dekompressionsmoment"
    ),
    "hogging_decompression_reserve": Text(
        "hogging reserve to decompression", "Reserve bis zur Dekompression oben"
    ),
    "inertia": Text("second moment of area", "Trägheitsmoment"),
    "initial": Text("at first loading", "bei Erstbelastung"),
    "least": Text("least", "Kleinstwert"),
    "least_force": Text("least force", "kleinste Spannkraft"),
    "least_force_eccentricity": Text(
        "eccentricity of the least force", "Ausmitte der kleinsten Spannkraft"
    ),
    "lever_arm": Text("lever arm", "Hebelarm"),
    "load_factor": Text("load factor", "Lastfaktor"),
    "midspan_deflections": Text("midspan deflection", "Durchbiegung in Feldmitte"),
    "moment": Text("moment", "Moment"),
    "net_shear": Text("net shear force", "Querkraft abzüglich Spanngliedanteil"),
    "neutral_axis": Text("neutral axis", "Nulllinie"),
    "normal": Text("axial force", "Normalkraft"),
    "not_checked": Text("not checked", "nicht nachgewiesen"),
    "passes": Text("passes", "erfüllt"),
    "placing": Text("placing of the live load", "Laststellung"),
    "position": Text("position", "Stelle"),
    "positions": Text("position", "Stelle"),
    "principal_tension": Text("principal tension", "Hauptzugspannung"),
    "rating_factor": Text("rating factor", "aufnehmbares Vielfaches der Verkehrslast"),
    "reactions": Text("reaction", "Auflagerkraft"),
    "relaxation_loss": Text("loss by relaxation", "Verlust aus Relaxation"),
    "secondary_moment": Text("secondary moment", "Zwängungsmoment"),
    "secondary_moments": Text("secondary moment", "Zwängungsmoment"),
    "section": Text("section", "Querschnitt"),
    "set_lengths": Text("reach of the anchor set", "Einflusslänge des Keilschlupfs"),
    "shear": Text("shear force", "Querkraft"),
    "shear_steel_stress": Text("stress in the shear steel", "Spannung der Schubbewehrung"),
    "shear_stress": Text("shear stress", "Schubspannung"),
    "shrinkage_loss": Text("loss by shrinkage", "Verlust aus Schwinden"),
    "side": Text("side", "Seite"),
    "sides_differ": Text("the sides differ", "Seiten verschieden"),
    "stages": Text("stage", "Bauzustand"),
    "steel_bottom_stress": Text("steel stress at the bottom", "Stahlspannung unten"),
    "steel_share": Text("the steel's share of the stiffness", "Steifigkeitsanteil des Stahls"),
    "steel_strain": Text("steel strain", "Stahldehnung"),
    "steel_stress": Text("steel stress", "Stahlspannung"),
    "steel_top_stress": Text("steel stress at the top", "Stahlspannung oben"),
    "steel_yields": Text("the steel yields", "Stahl fließt"),
    "stress_increase": Text("increase in stress", "Spannungszuwachs"),
    "support_moments": Text("support moment", "Stützmoment"),
    "sustained": Text("under sustained load", "unter Dauerlast"),
    "tendon_force": Text("tendon force", "Spanngliedkraft"),
    "tendon_stress": Text("tendon stress", "Spannstahlspannung"),
    "time_dependent_loss": Text("time-dependent loss", "zeitabhängiger Verlust"),
    "tip_deflections": Text("deflection of the free end", "Durchbiegung am Kragende"),
    "top_area": Text("top steel area", "Stahlquerschnitt oben"),
    "top_strain": Text("top strain", "Dehnung oben"),
    "top_stress": Text("top stress", "Betonspannung oben"),
    "total_load": Text("total load", "Gesamtlast"),
    "total_loss": Text("total loss", "Gesamtverlust"),
    "utilisation": Text("utilisation", "Ausnutzung"),
    "utilisations": Text("utilisation", "Ausnutzung"),
    "values": Text("values", "Werte"),
    "verdict": Text("verdict", "Ergebnis"),
}

GERMAN_ANSWERS = {
    "passes": "erfüllt",
    "fails": "nicht erfüllt",
    "not calculated": "nicht berechnet",
    "incomplete": "unvollständig",
    "no verdict": "kein Nachweis",
    "concrete": "Beton",
    "steel": "Stahl",
    "tendon": "Spannglied",
    "the steel yields, and then the concrete crushes": "der Stahl fließt, dann bricht der Beton",
    "the concrete crushes before any steel yields": "der Beton bricht, bevor Stahl fließt",
    "the steel reaches its last strain": "der Stahl erreicht seine Grenzdehnung",
    "left": "links",
    "right": "rechts",
}
"""The words that an attribute may have as its value."""


def term_of(path: str) -> Text:
    """The words for an attribute, with its indices counted from 1.

    >>> term_of("stages[0].steel_stress[1]").de
    'Bauzustand 1: Stahlspannung 2'
    """
    return joined(map(_term, path.split(".")), ": ")


def _term(part: str) -> Text:
    name, _, indices = part.partition("[")
    counted = ".".join(str(int(index) + 1) for index in re.findall(r"\d+", indices))
    term = TERMS.get(name) or name.replace("_", " ")
    return joined(filter(None, (term, counted)), " ")
