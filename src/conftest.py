"""The doctests show quantities as pint 0.25 does. Pint 0.26 writes the same values differently."""

import pytest
from pint.facets.plain import PlainQuantity


def as_in_pint_0_25(quantity):
    digits = ".9" if isinstance(quantity.magnitude, float) else ""
    return f"<Quantity({quantity.magnitude:{digits}}, '{quantity.units:D}')>"


@pytest.fixture(autouse=True)
def one_repr(monkeypatch):
    monkeypatch.setattr(PlainQuantity, "__repr__", as_in_pint_0_25)
