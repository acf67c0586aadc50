"""One seeded point at which equations are checked: the ``at`` that a chapter's cases receive."""

import zlib
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from eisenbeton.units import Given

from . import tree
from .pages import Part
from .parser import read_expression
from .scope import Rule, Scope, evaluate, gauss_points
from .tokens import EquationError, Names
from .values import Value, plain, value_of

EXACT = 1e-8
"""What is left to floating-point arithmetic, as a share of the size of an equation's terms."""
_ROUGHLY = 0.015  # for ≈, the accuracy of a slide rule
_EQUALITIES = ("=", r"\approx")
_FAR = 1e6
_SOLVED = 1e-15  # of the size of the terms at the first guess


@dataclass(frozen=True)
class vary:
    """An input: its value in the running example, and the range of the seeded points."""

    example: Given
    low: Given
    high: Given


def gauss(lower: Given, upper: Given) -> tuple[Any, Any]:
    """The places and weights with which a smooth function is integrated between two limits."""
    places, weights = gauss_points(value_of(lower), value_of(upper))
    return places.quantity(), weights.quantity()


@dataclass
class Run:
    """What the points of one check share. ``used`` gathers the links that were evaluated."""

    names: Names
    parts: Callable[[str], list[Part]]
    used: set[tuple[str, int]]


class Point:
    """The values of the symbols. ``at.h`` is a pint quantity, or a number if it has no unit."""

    __slots__ = ("_run", "_seed", "scope")

    def __init__(self, run: Run, seed: int, scope: Scope) -> None:
        """Seed 0 is the running example."""
        self._run, self._seed, self.scope = run, seed, scope

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        return self.scope[name].quantity()

    def set(self, **symbols: Any) -> None:
        """Give each symbol a value, a ``vary``, or a rule such as ``lambda at: at.y / at.h``."""
        self.scope.bind({name: self._meaning(name, each) for name, each in symbols.items()})

    def but(self, **symbols: Any) -> "Point":
        """Another point, which differs in these symbols. This point stays as it is."""
        other = Point(self._run, self._seed, self.scope.within({}))
        other.set(**symbols)
        return other

    def use(self, *references: str) -> None:
        """Let each displayed chain define the symbol that stands alone in it, by its last side."""
        for reference in references:
            rules = {}
            for part in self._run.parts(reference):
                link = part.link
                alone = [side for side in link.chain if isinstance(side.node, tree.Symbol)]
                if alone and link.relation in _EQUALITIES:
                    side = link.left if link.right is alone[0] else link.right
                    rules[alone[0].node.name] = self._rule(part, side)
            if not rules:
                raise EquationError(f"no symbol stands alone in {reference}; use solve()")
            self.scope.bind(rules)

    def solve(self, *references: str, **guesses: Given) -> None:
        """Find the symbols, from a first guess at each, so that the displayed equations hold.

        An inequality counts only if its link is named alone, and is then solved for its bound.
        """
        groups = [self._run.parts(reference) for reference in references]
        parts = [
            part
            for group in groups
            for part in group
            if part.link.relation in _EQUALITIES or len(group) == 1
        ]
        starts = {name: value_of(guess) for name, guess in guesses.items()}
        start = np.concatenate([np.ravel(each.number) for each in starts.values()])
        scale = np.where(start == 0, 1, abs(start))
        ends = np.cumsum([np.size(each.number) for each in starts.values()])

        def gaps(scaled: Any) -> tuple[Any, Any]:
            pieces = zip(starts.items(), np.split(scaled * scale, ends[:-1]), strict=True)
            self.scope.bind(
                {
                    name: plain(piece.reshape(np.shape(first.number)), first.dimension)
                    for (name, first), piece in pieces
                }
            )
            found = [left - right for part in parts for left, right in self._sides(part)]
            flat = [np.broadcast_arrays(gap.number, gap.size) for gap in found]
            return tuple(np.concatenate([np.ravel(each[i]) for each in flat]) for i in (0, 1))

        sizes = gaps(start / scale)[1]
        sizes = np.where(sizes > 0, sizes, 1)
        what = f"{', '.join(guesses)} from {', '.join(references)}"
        if len(sizes) < len(start):
            raise EquationError(f"there are too few equations to find {what}")
        found, slopes = _root(
            lambda scaled: np.nan_to_num(gaps(scaled)[0] / sizes, nan=_FAR), start / scale
        )
        gap, size = gaps(found)
        if not np.all(abs(gap) <= EXACT / 100 * size):
            raise EquationError(f"no solution was found for {what}")
        if np.linalg.matrix_rank(slopes) < len(start):
            raise EquationError(f"the equations do not settle {what}")

    def holds(self, *references: str) -> None:
        """Fail unless every link of these displayed equations is true here."""
        for part in (part for reference in references for part in self._run.parts(reference)):
            relation = part.link.relation
            tolerance = part.tolerance or _ROUGHLY * (relation == r"\approx")
            for left, right in self._sides(part):
                if not is_true(left, relation, right, tolerance):
                    raise EquationError(f"{part}, does not hold: {left} against {right}")

    def same(self, first: Given | Value, second: Given | Value, tolerance: float = 0) -> None:
        """Fail unless two values are equal, in their units too."""
        left, right = value_of(first), value_of(second)
        if not is_true(left, "=", right, tolerance):
            raise EquationError(f"{left} is not {right}")

    def value(self, tex: str) -> Any:
        """The value of an expression in the chapter's symbols."""
        return evaluate(read_expression(tex, self._run.names), self.scope).quantity()

    def side(self, name: str, number: int) -> Any:
        """The value of one side of a displayed equation, counted from 1."""
        for part in self._run.parts(name):
            for side in (part.link.left, part.link.right):
                if side.number == number:
                    return self._rule(part, side)(self.scope).quantity()
        raise EquationError(f"{name} has no side {number}")

    def region(self, name: str, /, **symbols: Any) -> None:
        r"""Give ``\int_name`` its arrays: the weights, such as ``dF``, and what varies with them.

        An integral with no subscript takes the region named as its differential, such as "dF".
        """
        arrays = {key: self._meaning(key, each) for key, each in symbols.items()}
        self.scope.regions = self.scope.regions | {name: arrays}
        self.scope.forget()

    def index(self, name: str, /, **sources: str) -> None:
        r"""In ``\sum_name``, let each symbol run through the rows of the array that it names."""
        self.scope.indices = self.scope.indices | {name: sources}
        self.scope.forget()

    def along(self, name: str) -> None:
        """Take differentials and derivatives by varying this symbol, which must not be zero."""
        self.scope.running = name
        self.scope.forget()

    def kinks(self, **places: Given) -> None:
        """Split each integral over these variables where its integrand is not smooth."""
        self.scope.kinks = self.scope.kinks | {key: value_of(at) for key, at in places.items()}
        self.scope.forget()

    def _meaning(self, name: str, given: Any) -> Value | Rule:
        if callable(given):
            return lambda scope: value_of(given(Point(self._run, self._seed, scope)))
        if not isinstance(given, vary):
            return value_of(given)
        example = value_of(given.example)
        if self._seed == 0:
            return example
        low, high = value_of(given.low), value_of(given.high)
        random = np.random.default_rng([self._seed, zlib.crc32(name.encode())])
        drawn = low + (high - low) * plain(random.random(np.shape(example.number)))
        return plain(drawn.number, example.shared(drawn))

    def _rule(self, part: Part, side: tree.Side) -> Rule:
        def rule(scope: Scope) -> Value:
            self._run.used.add(part.key)
            return evaluate(side.node, scope, part.bare)

        return rule

    def _sides(self, part: Part) -> list[tuple[Value, Value]]:
        left, right = (self._rule(part, side) for side in (part.link.left, part.link.right))
        try:
            pairs = [(left(at), right(at)) for at in self.scope.each(part.equation.display.index)]
            for first, second in pairs:
                first.shared(second)
        except EquationError as error:
            raise EquationError(f"in {part}: {error}") from None
        return pairs


def _root(misses: Callable[[Any], Any], start: Any) -> tuple[Any, Any]:
    """Where the misses vanish, and their slopes. Each evaluation is dear, and most are linear."""
    from scipy.optimize import approx_fprime, leastsq

    known: dict[bytes, Any] = {}
    latest = {"slopes": None, "miss": np.inf}

    def miss_at(place: Any) -> Any:
        if (key := place.tobytes()) not in known:
            known[key] = misses(place)
        return known[key]

    def slopes_at(place: Any) -> Any:
        miss = np.linalg.norm(miss_at(place))
        # Slopes that have just cut the miss a thousandfold will serve for another step.
        if latest["slopes"] is None or _SOLVED < miss > latest["miss"] / 1000:
            steps = 1.5e-8 * np.maximum(1, abs(place))
            latest["slopes"] = approx_fprime(place, miss_at, steps).reshape(-1, len(place))
        latest["miss"] = miss
        return latest["slopes"]

    def rounded(place: Any) -> Any:
        return miss_at(place) * (np.linalg.norm(miss_at(place)) > _SOLVED)

    tolerances = dict.fromkeys(("xtol", "ftol", "gtol"), 1e-14)
    found, *_ = leastsq(
        rounded, start, Dfun=slopes_at, full_output=True, maxfev=60 * (len(start) + 1), **tolerances
    )
    return found, latest["slopes"]


def is_true(left: Value, relation: str, right: Value, tolerance: float) -> bool:
    gap = left - right
    is_to_zero = None in (left.dimension, right.dimension)
    scale = gap.size if is_to_zero else np.maximum(abs(left.number), abs(right.number))
    excess = {"<": gap.number, r"\le": gap.number, ">": -gap.number, r"\ge": -gap.number}
    within = excess.get(relation, abs(gap.number)) <= EXACT * gap.size + tolerance * scale
    return bool(np.all(within & np.isfinite(gap.size)))
