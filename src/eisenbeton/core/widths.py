"""Keep values per width and totals apart: a slab has the first, any other section the second."""

from typing import NamedTuple

from ..units.errors import InputError


class Widths(NamedTuple):
    """What the arguments so far say about the width of the member."""

    slab: bool | None = None
    """Whether its outline is a slab; ``None`` until an outline has been read."""
    per_width: str = ""
    """The name of an argument that was given per width."""
    total: str = ""
    """The name of an area, force, moment or load that was not."""
    customary_total: str = ""
    """Likewise, but in US units."""

    def joined(self, name: str, other: "Widths") -> "Widths":
        """With what is known of an object, which goes by this name from here on."""
        if self.slab is not None and other.slab is (not self.slab):
            raise InputError(
                f"{name} is {'a' if other.slab else 'no'} slab, unlike the section before it; a "
                "slab has its values per width, so make every shape of the member with slab(...), "
                "or none"
            )
        return Widths(
            other.slab if self.slab is None else self.slab,
            self.per_width or (other.per_width and name),
            self.total or (other.total and name),
            self.customary_total or (other.customary_total and name),
        )

    def check(self, customary: bool) -> None:
        """A total on a slab is that of one metre, which is not what a user in feet means."""
        if self.slab is False and self.per_width:
            raise InputError(
                f"{self.per_width} is given per width, but the section is not a slab. Make its "
                f"shape with slab(thickness=...), or {WHOLE_WIDTH}"
            )
        if (self.slab or self.per_width) and (self.customary_total or (customary and self.total)):
            raise InputError(
                f"{self.customary_total or self.total} is not given per width, and on a slab in US "
                "units it could be meant for a foot or for a metre. Add the width to its unit, "
                "with '/ft' or '/m', or give bars with their spacing, as in '#4 @ 12 in'"
            )


WHOLE_WIDTH = (
    "give the total for the whole section: multiply the value by the width that it acts on, or "
    "count the bars in that width"
)
