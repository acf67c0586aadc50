"""How many digits a number is printed with."""

import math

from ...units import Language, format_number

DIGITS = 4
"""Of a result."""
_MOST_TYPED = 8


def typed_digits(number: float, otherwise: int = DIGITS) -> int:
    """All the digits of a number that someone may have typed, and few of a calculated one.

    >>> [typed_digits(x) for x in (3.2, 1234.567, 1 / 3)]
    [4, 7, 4]
    """
    for digits in range(otherwise, _MOST_TYPED + 1):
        if math.isclose(float(f"{number:.{digits}g}"), number, rel_tol=1e-14):
            return digits
    return otherwise


def printed(number: float, digits: int, language: Language, decimals: int = 0) -> str:
    """A number as a document has it, with at least so many decimals.

    A document groups thousands only by spaces, so a comma before three digits leaves no doubt.

    >>> printed(7.67181, 4, "de"), printed(3.2, 4, "en", decimals=2)
    ('7,672', '3.20')
    """
    text = format_number(number, digits)
    if decimals and "·" not in text:
        whole, _, fraction = text.partition(".")
        text = f"{whole}.{fraction:0<{decimals}}"
    return text.replace(".", ",") if language == "de" else text
