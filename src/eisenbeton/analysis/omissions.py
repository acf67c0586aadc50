"""What a verdict may leave out, in the words in which every analysis names it."""

from ..core import Text

SHEAR = Text("shear", "Querkraft")
SHEAR_STEEL = Text("the shear reinforcement", "Schubbewehrung")
PRINCIPAL_TENSION = Text("the principal tension in the web", "Hauptzugspannung im Steg")
BUCKLING = Text("buckling", "Knicken")
DECK_JOINT = Text("the joint under the deck", "Fuge unter dem Aufbeton")
BELOW_DECK = Text("the section below the deck", "Querschnitt unter dem Aufbeton")
AT_ANCHORING = Text("the state at anchoring", "Zustand beim Verankern")
AT_RELEASE = Text("the state at release of the prestress", "Zustand beim Umspannen")
BEFORE_CREEP = Text("the state before creep", "Zustand vor dem Kriechen")
ONCE_CRACKED = Text(
    "the cracked section, though the concrete's tension exceeds its strength",
    "Zustand II, obwohl die Betonzugfestigkeit überschritten ist",
)
CRACKED_BEFORE_CREEP = Text("the cracked section before creep", "Zustand II vor dem Kriechen")
CREEP_WHEN_CRACKED = Text(
    "creep and shrinkage of the cracked section", "Kriechen und Schwinden im Zustand II"
)
OTHER_STAGES = Text("the other stages of construction", "übrige Bauzustände")
LATER_STATES = Text("the later states and loads", "spätere Zustände und Lasten")
PERMANENT_ALONE = Text(
    "the state under permanent loads alone", "Zustand unter ständiger Last allein"
)
OTHER_POSITIONS = Text("the other positions along the beam", "übrige Stellen des Trägers")

BEYOND_ONE_SECTION = (
    *(AT_ANCHORING, AT_RELEASE, BEFORE_CREEP, OTHER_STAGES),
    *(LATER_STATES, PERMANENT_ALONE, OTHER_POSITIONS),
)
"""What a verdict on one section leaves out, and one on the whole member covers."""
