"""What the guides share: the table of an example's data, and the check of a calculation by hand."""

import math

from sitekit import show, table

import eisenbeton as eb


def data(*rows):
    """The table of an example's data. A row is a name, a symbol, and text or a number and unit."""
    return table(
        {
            "Given": [name for name, *_ in rows],
            "Symbol": [f"${symbol}$" if symbol else "" for _, symbol, *_ in rows],
            "Value": [
                show(eb.Q(value, *unit), *unit, digits=4) if unit else value
                for _, _, value, *unit in rows
            ],
        }
    )


def agrees(by_hand, within=1e-6, **computed):
    """Fail the build unless these results of the library are those of a calculation's symbols."""
    for name, value in computed.items():
        ratio = (eb.Q(value) / by_hand[name]).m_as("")
        assert math.isclose(ratio, 1, rel_tol=within), (name, value, by_hand[name])
