"""How many digits a number is printed with."""

import math

from ...units import Language
from ...units.numerals import is_ambiguous

DIGITS = 4
"""Of a result."""
_MOST_TYPED = 10


def typed_digits(number: float, otherwise: int = DIGITS) -> int:
    """All the digits of a number that someone may have typed, and few of a calculated one.

    >>> [typed_digits(x) for x in (3.2, 1234.567, 1 / 3)]
    [4, 7, 4]
    """
    for digits in range(otherwise, _MOST_TYPED + 1):
        if math.isclose(float(f"{number:.{digits}g}"), number, rel_tol=1e-14):
            return digits
    return otherwise


def with_decimals(text: str, decimals: int, language: Language) -> str:
    """A printed number with the zeros that were typed at its end.

    >>> with_decimals("3,2", 2, "de"), with_decimals("4", 1, "en")
    ('3,20', '4.0')
    """
    mark = "," if language == "de" else "."
    whole, _, fraction = text.partition(mark)
    longer = f"{whole}{mark}{fraction:0<{decimals}}"
    return text if not decimals or "·" in text or is_ambiguous(longer.lstrip("−")) else longer
