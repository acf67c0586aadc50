"""The sheet of a whole member: its verdicts, the beam, and each governing section in full."""

import math
from importlib import import_module
from string import ascii_uppercase

from ...analysis.beam.section_result import BeamSectionResult
from ...analysis.member.result import MemberResult, Place
from ...core import Text
from ...core.result import Result
from ...core.text import joined
from ...core.verdict import exceeds
from ...units import kinds
from ..document.markup import escaped, span
from ..document.page import Block, Cell, Figures, Html, Page, Value
from ..document.repeats import Repeats
from ..document.verdict import mark, utilisation_text

_HEAD = (
    Text("Criterion", "Nachweis"),
    Text("At", "Bei"),
    Text("State and live load", "Zustand und Laststellung"),
    Text("Utilisation", "Ausnutzung"),
    Text("Verdict", "Ergebnis"),
)
_FORCES = (
    Text("Forces", "Schnittgrößen"),
    Text("Moment", "Moment"),
    Text("Shear force", "Querkraft"),
)
_SEARCH = Text(
    "{} of the beam was judged along its whole length, and on both sides of every step. "
    "The table gives the place where each criterion has its greatest utilisation.",
    "{} Zustand des Trägers wurde auf ganzer Länge und beiderseits jedes Sprungs nachgewiesen. "
    "Die Tabelle nennt für jeden Nachweis die Stelle der größten Ausnutzung.",
)
_LAST = Text("The last state", "Der letzte")
_RATING = Text(
    "Multiple of the live load that reaches the first limit of those checked",
    "Vielfaches der Verkehrslast bis zur ersten der nachgewiesenen Grenzen",
)
_HARMLESS = Text(
    "No multiple of the live load reaches a limit.",
    "Kein Vielfaches der Verkehrslast erreicht eine Grenze.",
)
_BEAM = Text("the forces in the beam", "Schnittgrößen des Trägers")
_AT_THE_RATING = Text(
    "λ times the live load, under which the section {} reaches the limit of the {}",
    "λ-fache Verkehrslast, unter der im Schnitt {} die Grenze für {} erreicht wird",
)
_SECTION = Text("the section at {}, for the {}", "Schnitt bei {}, für {}")


def write(result: MemberResult, page: Page) -> None:
    view = page.view
    page.title = result._title
    page.verdict = page.verdict.at(_at(page, result._worst))
    shares = page.verdict.utilisations
    places = {name: place for name, place in result._places.items() if shares.get(name)}
    with page.in_place_of_results():
        page.table(_HEAD, [_row(result, page, name, place) for name, place in places.items()])
        every = result._found.stations.member.has_all_states
        page.text(_SEARCH.format(Text("Every state", "Jeder") if every else _LAST))
        rating = view.pick(result._rating)
        if rating == math.inf:
            page.text(_HARMLESS)
        elif rating is not None:
            # Rounded down, since the multiple that is printed must be carried.
            page.given(_RATING, "λ", math.floor(rating * 1000 + 1e-4) / 1000, kinds.NUMBER)
    repeats = Repeats(view)
    _annex_heading(page, "A", _BEAM)
    _annex(page, repeats, "A", result._found.stations.member.beam)
    sections: dict[tuple[int, float, int], list[Text]] = {}
    for name, place in places.items():
        own = view.pick(place)
        sections.setdefault((int(own.situation), float(own.x), int(own.side)), []).append(name)
    in_order = sorted(sections.items(), key=lambda item: item[0][1])
    for letter, ((situation, x, _), names) in zip(ascii_uppercase[1:], in_order, strict=False):
        title = _SECTION.format(
            view.quantity(x, kinds.SPAN), joined(names, Text(" and the ", " und "))
        )
        place = places[names[0]]
        _annex_heading(page, letter, title)
        _forces(page, _situation(result, page, place), result._section(situation, place))
        _annex(page, repeats, letter, result._judged(situation, place))
    if rating is not None and 0 < rating < math.inf:
        _at_the_rating(result, page, repeats, ascii_uppercase[len(sections) + 1], float(rating))


def _at_the_rating(
    result: MemberResult, page: Page, repeats: Repeats, letter: str, rating: float
) -> None:
    """The section that sets λ. A utilisation may jump there, so it is sought just beyond."""
    beyond, rated = result._under(rating * (1 + 1e-6)), result._under(rating)
    place = beyond._worst
    situation = int(page.view.pick(place.situation))
    verdict = page.view.pick(beyond._judged(situation, place)._verdict)
    name = verdict.checked[verdict.governing].name
    _annex_heading(page, letter, _AT_THE_RATING.format(_at(page, place), name))
    _forces(page, _situation(rated, page, place), rated._section(situation, place))
    _annex(page, repeats, letter, rated._judged(situation, place))


def _at(page: Page, place: Place) -> Text:
    position = page.view.quantity(page.view.pick(place.x), kinds.SPAN)
    return Text("at {}", "bei {}").format(position)


def _situation(result: MemberResult, page: Page, place: Place) -> Text:
    """The state, and where the live load stands."""
    view = page.view
    situation = int(view.pick(place.situation))
    when = result._situation_names[situation]
    if result._found.stations.member.situations[situation].effect is None:
        return when
    placing = result._section(situation, place)._placing(view.index, view.system)
    return joined((when, placing), ": ")


def _forces(page: Page, situation: Text, section: BeamSectionResult) -> None:
    """How the forces of calculation A add up at one section."""
    page.text(Text("State: {}.", "Zustand: {}.").format(situation))
    moment, shear, live = page.view.pick(
        (section._state.moment, section._gross_shear, section._live)
    )
    if live is not None:
        rows = {
            Text("Without the live load", "Ohne Verkehrslast"): (
                moment - live.moment,
                shear - live.shear,
            ),
            Text("From the live load", "Aus Verkehrslast"): (live.moment, live.shear),
            Text("Together", "Zusammen"): (moment, shear),
        }
        page.table(
            _FORCES,
            [
                [name, Value(m, kinds.MOMENT), Value(q, kinds.FORCE)]
                for name, (m, q) in rows.items()
            ],
        )


def _row(result: MemberResult, page: Page, name: Text, place: Place) -> list[Cell]:
    view, share = page.view, float(page.verdict.utilisations[name])
    fails = bool(exceeds(share))
    return [
        name,
        Value(view.pick(place.x), kinds.SPAN),
        _situation(result, page, place),
        Figures(utilisation_text(share, fails, view.language)),
        Html(mark("fails" if fails else "passes", view.language)),
    ]


def _annex_heading(page: Page, letter: str, title: Text) -> None:
    name = Text("Calculation {}: {}", "Berechnung {}: {}").format(letter, title)
    page.blocks.append(Block("heading", span("annex", escaped(page.view.say(name)))))


def _annex(page: Page, repeats: Repeats, letter: str, result: Result) -> None:
    """The steps of another result, with symbols of their own, and then its results."""
    own = Page(page.view)
    own.verdict, own.figure = page.view.pick(result._verdict), ""
    import_module(f".{result._analysis}", __package__).write(result, own)
    page.blocks += repeats.once(own.blocks, letter, "")
    page.layer_names |= own.layer_names
    if own.verdict.checked:
        page.heading(Text("Results at this section", "Ergebnisse in diesem Schnitt"))
        page.blocks += own.results
