"""Work a chapter's displayed equations in numbers, for an example that is followed by hand."""

from pathlib import Path

from sitekit.markup import IN_NUMBERS, Myst, display_math

from eisenbeton.units import Given

from .pages import folder_of, read_pages
from .point import is_true
from .scope import Scope, evaluate
from .tokens import EquationError
from .tree import Symbol
from .values import System, unit_text, value_of
from .worked import InNumbers, tex_number

_AS_SHOWN = 5e-5
_LONG = 60  # characters of TeX, beyond which the result gets a line of its own


class ByHand:
    """Equations of a chapter with the example's values put in, so that no formula is typed again.

    ``paper`` is the name or path of a folder, and ``units`` are the force and the length shown.
    """

    def __init__(self, paper: str | Path, units: System, **values: Given) -> None:
        folder = folder_of(paper) if isinstance(paper, str) else paper
        self._pages, self._units, self._scope = read_pages(folder), units, Scope()
        self.set(**values)

    def set(self, **values: Given) -> None:
        """Give the symbols their values. A result of the library is a value like any other."""
        self._scope.bind({name: value_of(each) for name, each in values.items()})

    def __call__(self, *references: str) -> Myst:
        """A display for each reference, which names one link such as ``"15:2"``.

        The link's right side gives the symbol that starts its chain. If the left side is no
        symbol, the right side alone is worked out. What has a value already must agree.
        """
        return Myst(
            "\n\n".join(display_math(self._worked(each), IN_NUMBERS) for each in references)
        )

    def _worked(self, reference: str) -> str:
        _, link = self._pages.links(reference)[-1]
        head, side, scope = link.chain[0], link.right.node, self._scope
        value, numbers = evaluate(side, scope), InNumbers(scope, self._units).of(side)
        if isinstance(head.node, Symbol) and head.node.name not in scope.symbols:
            scope.bind({head.node.name: value})
        if not is_true(known := evaluate(head.node, scope), "=", value, _AS_SHOWN):
            raise EquationError(f"{reference} gives {value}, but {head.tex} is {known}")
        unit = unit_text(value.dimension, self._units).replace("²", "^2").replace(" ", r"\,")
        result = tex_number(value, self._units) + rf" \ \mathrm{{{unit}}}" * bool(unit)
        if len(numbers) <= _LONG:
            return f"{head.tex} = {numbers} = {result}"
        return rf"\begin{{aligned}} {head.tex} &= {numbers} \\ &= {result} \end{{aligned}}"
