"""What the designs share: allowable stresses, and new layers of unknown area."""

from dataclasses import replace

from ...core import Reader, refuse
from ...model.layers import Layer, PlainLayer
from ...model.materials import Steel
from ...model.section import PlainSection, Section, require_inside
from ...units import Array, Given, Kind, kinds

MOST_STEEL = 0.15
"""As a share of the concrete's area. More cannot be placed."""


def read_allowable(read: Reader, name: str, value: Given, kind: Kind) -> Array:
    """Read an allowable stress. It has no sign, so none can be wrong."""
    return read.positive(name, value, kind, "give its magnitude, in compression as in tension")


def read_depth(read: Reader, name: str, value: Given, section: PlainSection) -> Array:
    """Read the depth of a layer that is to be designed."""
    depth = read.positive(name, value, kinds.LENGTH, "depths run down from the top")
    require_inside(read, name, depth, section.outline)
    return depth


def with_layers(section: PlainSection, layers: list[PlainLayer], deduct: bool) -> PlainSection:
    """The section with further layers after its own."""
    displaced = (*section.displaced, *(float(deduct) for _ in layers))
    return replace(section, layers=(*section.layers, *layers), displaced=displaced)


def with_areas(section: PlainSection, areas: tuple[Array, ...]) -> PlainSection:
    """The section with these areas in its last layers."""
    kept, last = section.layers[: -len(areas)], section.layers[-len(areas) :]
    sized = (replace(layer, area=area) for layer, area in zip(last, areas, strict=True))
    return replace(section, layers=(*kept, *sized))


def require_room(read: Reader, section: PlainSection, mend: str) -> None:
    """Refuse a design with more steel than can be placed."""
    share = sum(layer.area for layer in section.layers if not layer.is_girder) / section.gross.area
    refuse(
        read,
        share > MOST_STEEL,
        "no design is feasible: the steel would be {share} % of the concrete's area, and no more "
        f"than {100 * MOST_STEEL:g} % can be placed; {mend}",
        share=(100 * share, kinds.NUMBER),
    )


def designed_section(read: Reader, given: Section, steel: Steel, designed: PlainSection) -> Section:
    """The user's section with the layers that the design has added."""
    added = [
        Layer(
            area=read.quantity(layer.area, kinds.AREA),
            depth=read.quantity(layer.depth, kinds.LENGTH),
            steel=steel,
            prestress=read.quantity(layer.prestress, kinds.STRESS),
            post_tensioned=layer.post_tensioned,
        )
        for layer in designed.layers[len(given.layers) :]
    ]
    return replace(given, layers=(*given.layers, *added))
