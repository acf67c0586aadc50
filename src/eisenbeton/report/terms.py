"""What a document calls attributes and arguments, in place of their names in Python."""

import re
from collections.abc import Mapping

from ..core import Text
from ..core.calculation.parsing import symbol_of
from ..core.text import LANGUAGES, Verbatim, joined
from ..units import Language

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
    "cracked_steel_stress": Text("steel stress in a crack", "Stahlspannung im Riss"),
    "cracking_loss": Text("loss of steel at the first crack", "Stahlverlust beim ersten Riss"),
    "cracking_moment": Text("cracking moment", "Rissmoment"),
    "buckling_load": Text("buckling load", "Traglast"),
    "creep_loss": Text("loss by creep", "Verlust aus Kriechen"),
    "curvature": Text("curvature", "Krümmung"),
    "deck": Text("deck", "Aufbeton"),
    "deck_bottom_stress": Text("bottom stress of the deck", "Spannung des Aufbetons unten"),
    "deck_top_stress": Text("top stress of the deck", "Spannung des Aufbetons oben"),
    "decompression_moment": Text("decompression moment", "Dekompressionsmoment"),
    "decompression_reserve": Text("reserve to decompression", "Reserve bis zur Dekompression"),
    "deflection": Text("deflection", "Durchbiegung"),
    "elastic_loss": Text("elastic loss", "elastischer Verlust"),
    "elongation": Text("elongation", "Spannweg"),
    "equilibrium_residual": Text("equilibrium residual", "Restfehler des Gleichgewichts"),
    "failing_loss": Text("loss of steel at failure", "Stahlverlust beim Bruch"),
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
    "is_cracked": Text("cracked", "gerissen"),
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
    "state": Text("state", "Zustand"),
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

ARGUMENTS = {
    "ageing": Text("ageing coefficient", "Relaxationskennwert"),
    "allowable_concrete": Text("allowable concrete stress", "zulässige Betonspannung"),
    "allowable_deck_concrete": Text(
        "allowable stress of the deck", "zulässige Spannung des Aufbetons"
    ),
    "allowable_deck_tension": Text(
        "allowable tension of the deck", "zulässige Zugspannung des Aufbetons"
    ),
    "allowable_deflection": Text("allowable deflection", "zulässige Durchbiegung"),
    "allowable_prestressed_steel": Text(
        "allowable stress of prestressed steel", "zulässige Spannstahlspannung"
    ),
    "allowable_shear": Text("allowable shear stress", "zulässige Schubspannung"),
    "allowable_steel": Text("allowable steel stress", "zulässige Stahlspannung"),
    "allowable_tension": Text("allowable tension", "zulässige Betonzugspannung"),
    "allowables": Text("allowable stresses", "zulässige Spannungen"),
    "anchor_set": Text("anchor set", "Keilschlupf"),
    "angle": Text("angle", "Winkel"),
    "area": Text("area", "Fläche"),
    "at": Text("time", "Zeitpunkt"),
    "axles": Text("axle loads", "Achslasten"),
    "bars": Text("bars", "Stäbe"),
    "bottom": Text("bottom", "Unterkante"),
    "bottom_depth": Text("depth of the bottom steel", "Tiefe der unteren Lage"),
    "bottom_thickness": Text("thickness of the bottom flange", "Dicke des Untergurts"),
    "bottom_width": Text("width of the bottom flange", "Breite des Untergurts"),
    "buckling_length": Text("buckling length", "Knicklänge"),
    "compression_steel_factor": Text("factor on compression steel", "Beiwert der Druckbewehrung"),
    "concrete": Text("concrete", "Beton"),
    "concrete_area": Text("concrete area", "Betonfläche"),
    "concrete_factor": Text("partial factor of the concrete", "Teilsicherheitsbeiwert des Betons"),
    "concrete_inertia": Text("second moment of the concrete", "Trägheitsmoment des Betons"),
    "concrete_shear": Text(
        "shear stress that concrete may carry alone", "Schubspannung ohne Schubbewehrung"
    ),
    "concrete_stress": Text("concrete stress", "Betonspannung"),
    "cover_to_centroid": Text("cover to the tendon's centroid", "Randabstand des Spannglieds"),
    "imperfection": Text("imperfection", "Imperfektion"),
    "creep": Text("creep coefficient", "Kriechzahl"),
    "deck_concrete": Text("stress of the deck", "Spannung des Aufbetons"),
    "deck_tension": Text("tension of the deck", "Zugspannung des Aufbetons"),
    "deduct_steel": Text("deduction of the steel", "Abzug der Stahlfläche"),
    "depth": Text("depth", "Tiefe"),
    "depths": Text("depths", "Tiefen"),
    "diameter": Text("diameter", "Durchmesser"),
    "duct_diameter": Text("duct diameter", "Hüllrohrdurchmesser"),
    "ducts": Text("ducts", "Hüllrohre"),
    "eccentricity": Text("eccentricity", "Ausmitte"),
    "end": Text("end", "Ende"),
    "end_depth": Text("depth at the supports", "Tiefe an den Auflagern"),
    "factor": Text("factor", "Beiwert"),
    "final_creep": Text("final creep coefficient", "Endkriechzahl"),
    "flange_thickness": Text("flange thickness", "Gurtdicke"),
    "force": Text("force", "Kraft"),
    "free_strain": Text("free strain", "freie Dehnung"),
    "friction": Text("coefficient of friction", "Reibungsbeiwert"),
    "gradual_settlement": Text("gradual settlement", "allmähliche Stützensenkung"),
    "harped_at": Text("harping point", "Umlenkstelle"),
    "height": Text("height", "Höhe"),
    "inner_diameter": Text("inner diameter", "Innendurchmesser"),
    "intensity": Text("intensity", "Lastgröße"),
    "joint_bars": Text("bars across the joint", "Fugenbewehrung"),
    "layers": Text("layer", "Lage"),
    "live_factor": Text("factor on the live load", "Teilsicherheitsbeiwert der Verkehrslast"),
    "live_load": Text("live load", "Verkehrslast"),
    "live_moment": Text("moment of the live load", "Moment aus Verkehrslast"),
    "load": Text("load", "Last"),
    "loading": Text("loading", "Belastung"),
    "live_share": Text("share of the live load", "Anteil der Verkehrslast"),
    "long_term_factor": Text("long-term factor", "Dauerstandsbeiwert"),
    "loss": Text("loss", "Verlust"),
    "modular_ratio": Text("modular ratio", "Verhältnis n"),
    "modulus": Text("modulus", "E-Modul"),
    "permanent_factor": Text(
        "factor on the permanent load", "Teilsicherheitsbeiwert der ständigen Last"
    ),
    "prestress": Text("prestress", "Vorspannung"),
    "prestressed_steel": Text("prestressed steel", "Spannstahl"),
    "relaxation": Text("relaxation", "Relaxation"),
    "sags": Text("sags", "Stiche"),
    "self_weight": Text("self-weight", "Eigengewicht"),
    "service_compression": Text("allowable compression in service", "zulässiger Druck im Gebrauch"),
    "service_moment": Text("moment in service", "Moment im Gebrauch"),
    "service_tension": Text("allowable tension in service", "zulässiger Zug im Gebrauch"),
    "settlement": Text("settlement", "Stützensenkung"),
    "shape": Text("outline", "Umriss"),
    "shear_steel": Text("shear steel", "Schubbewehrung"),
    "shrinkage": Text("shrinkage", "Schwindmaß"),
    "spacing": Text("spacing", "Abstand"),
    "spacings": Text("spacings", "Abstände"),
    "span": Text("span", "Stützweite"),
    "spans": Text("span", "Feld"),
    "start": Text("start", "Anfang"),
    "steel": Text("steel", "Stahl"),
    "steel_factor": Text("partial factor of the steel", "Teilsicherheitsbeiwert des Stahls"),
    "strain_limit": Text("strain limit", "Grenzdehnung"),
    "strains": Text("strains", "Dehnungen"),
    "strength": Text("strength", "Festigkeit"),
    "stresses": Text("stresses", "Spannungen"),
    "stretches": Text("stretch", "Abschnitt"),
    "tendon": Text("tendon", "Spannglied"),
    "tendon_area": Text("tendon area", "Spannstahlfläche"),
    "tendon_modulus": Text("tendon modulus", "E-Modul des Spannstahls"),
    "tendons": Text("tendon", "Spannglied"),
    "tensile_strength": Text("tensile strength", "Zugfestigkeit"),
    "tension": Text("tension", "Zugspannung"),
    "thickness": Text("thickness", "Dicke"),
    "top": Text("top", "Oberkante"),
    "top_depth": Text("depth of the top steel", "Tiefe der oberen Lage"),
    "top_prestress": Text("prestress of the top steel", "Vorspannung der oberen Lage"),
    "transfer_compression": Text(
        "allowable compression at transfer", "zulässiger Druck beim Vorspannen"
    ),
    "transfer_load": Text("load at anchoring", "Last beim Verankern"),
    "transfer_moment": Text("moment at anchoring", "Moment beim Verankern"),
    "transfer_tension": Text("allowable tension at transfer", "zulässiger Zug beim Vorspannen"),
    "unpropped_load": Text("load on the girder alone", "Last auf dem Träger allein"),
    "unpropped_moment": Text("moment on the girder alone", "Moment auf dem Träger allein"),
    "web_width": Text("web width", "Stegbreite"),
    "width": Text("width", "Breite"),
    "widths": Text("widths", "Breiten"),
    "wobble": Text("wobble", "ungewollter Umlenkwinkel"),
    "yield_stress": Text("yield stress", "Streckgrenze"),
}
"""Those that are no attribute as well. A warning or an error may name any of them."""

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


_ADVICE = re.compile("⟦.*?⟧", re.DOTALL)
_PART = r"[A-Za-z]\w*(?:\[\d+\])*"
_QUOTED_OR_NAME = re.compile(rf"(?<!\w)'[^']*'(?!\w)|`([^`]+)`|(?<![\w/])({_PART}(?:\.{_PART})*)")


def term_of(path: str) -> Text:
    """The words for an attribute, with its indices counted from 1.

    >>> term_of("stages[0].steel_stress[1]").de
    'Bauzustand 1: Stahlspannung 2'
    """
    return joined(map(_term, path.split(".")), ": ")


def _term(part: str) -> Text:
    name, _, indices = part.partition("[")
    counted = ".".join(str(int(index) + 1) for index in re.findall(r"\d+", indices))
    term = TERMS.get(name) or ARGUMENTS.get(name) or name.replace("_", " ")
    return joined(filter(None, (term, counted)), " ")


def worded(message: Text, layers: Mapping[int, Text] | None = None) -> Text:
    """A warning or an error without its Python. A paper's symbol is left between backticks.

    >>> marked = Text("`load` is less than transfer_load in layers[0]⟦; see help⟧", "sigma_R")
    >>> worded(marked)
    Text(en='load is less than load at anchoring in layer 1', de='`σ_R`')
    """
    if isinstance(message, Verbatim):
        return message
    names = {f"layers[{i}]": name for i, name in (layers or {}).items()}

    def said(language: Language) -> str:
        def replaced(found: re.Match[str]) -> str:
            name = found[1] or found[2]
            if not name or not (found[1] or re.search(r"[_\[]|\w\w\.", name)):
                return found[0]
            return (names.get(name) or _name_or_symbol(name)).said(language)

        return _QUOTED_OR_NAME.sub(replaced, _ADVICE.sub("", message.said(language)))

    return Text(*map(said, LANGUAGES))


def plainly(message: Text, language: Language) -> str:
    """As :func:`worded`, for a place that cannot set symbols, such as a cell."""
    words = worded(message)
    return (
        words.said(language)
        if isinstance(words, Verbatim)
        else words.said(language).replace("`", "")
    )


def _name_or_symbol(name: str) -> Text:
    if re.fullmatch(r"[^\W\d_][^\W_]*(_[^\W_]+)*", name) and name not in TERMS | ARGUMENTS:
        symbol = symbol_of(name)
        if len(symbol.partition("_")[0]) <= 2:
            return Text(f"`{symbol}`", f"`{symbol}`")
    return term_of(name)
