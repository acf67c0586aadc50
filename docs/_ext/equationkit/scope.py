"""Evaluate an expression from the values and rules that its symbols have."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import reduce
from operator import add, mul
from typing import Any

import numpy as np

from . import tree
from .tokens import EquationError
from .values import ONE, ZERO, System, Value, plain, value_of

Rule = Callable[["Scope"], Value]
"""A symbol that depends on others. It is evaluated where it is needed, as inside an integral."""

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(32)
_REMEMBERED = 4
_STEP = 1e-3
_STENCIL = {-2: 1 / 12, -1: -8 / 12, 1: 8 / 12, 2: -1 / 12}


@dataclass(eq=False)
class _Evaluation:
    """A rule's value in a scope, and the meanings of all the symbols that it was found from.

    If it ``is_local``, no other scope was read, so it holds wherever those meanings do.
    """

    scope: "Scope"
    read: dict[str, Value | Rule]
    is_local: bool = True
    value: Value | None = None


_under_way: list[_Evaluation] = []


@dataclass(eq=False)
class Scope:
    """What the symbols mean at one place. Integrals and sums make scopes within it."""

    symbols: dict[str, Value | Rule] = field(default_factory=dict)
    regions: dict[str, dict[str, Value | Rule]] = field(default_factory=dict)
    indices: dict[str, dict[str, str]] = field(default_factory=dict)
    kinks: dict[str, Value] = field(default_factory=dict)
    running: str = ""
    _known: dict[str, _Evaluation] = field(default_factory=dict)
    _recent: dict[str, list[_Evaluation]] = field(default_factory=dict)
    """Shared with the scopes within, since a solver changes few symbols from step to step."""

    def bind(self, symbols: Mapping[str, Value | Rule]) -> None:
        self.symbols = {**self.symbols, **symbols}
        self._known = {}

    def forget(self) -> None:
        """Call this when anything but a symbol has changed."""
        self._known, self._recent = {}, {}

    def within(self, symbols: Mapping[str, Value | Rule]) -> "Scope":
        return replace(self, symbols={**self.symbols, **symbols}, _known={})

    def __getitem__(self, name: str) -> Value:
        meaning = self.symbols.get(name)
        if meaning is None:
            raise EquationError(f"{name} has no value")
        if isinstance(meaning, Value):
            value, read, is_local = meaning, {name: meaning}, True
        else:
            found = self._known.get(name) or self._evaluated(name, meaning)
            value, read, is_local = found.value, found.read, found.is_local
        if value is None:
            raise EquationError(f"{name} is defined by itself; use solve() to find it")
        if _under_way:
            reader = _under_way[-1]
            reader.read |= read
            reader.is_local &= is_local and reader.scope is self
        return value

    def _evaluated(self, name: str, rule: Rule) -> _Evaluation:
        recent, symbols = self._recent.setdefault(name, []), self.symbols
        for earlier in recent:
            if all(symbols.get(each) is meaning for each, meaning in earlier.read.items()):
                self._known[name] = earlier
                return earlier
        found = self._known[name] = _Evaluation(self, {name: rule})
        _under_way.append(found)
        try:
            found.value = rule(self)
        except BaseException:
            self._known.pop(name, None)
            raise
        finally:
            _under_way.pop()
        if found.is_local:
            recent[:] = [found, *recent[:_REMEMBERED]]
        return found

    def each(self, index: str) -> Iterator["Scope"]:
        """A scope for each value of an index, or this scope if the index is not declared."""
        if index not in self.indices:
            yield self
            return
        arrays = {name: self[source] for name, source in self.indices[index].items()}
        for rows in zip(*(array.number for array in arrays.values()), strict=True):
            pairs = zip(arrays.items(), rows, strict=True)
            yield self.within({name: plain(row, array.dimension) for (name, array), row in pairs})


def evaluate(node: tree.Node, scope: Scope, bare: System | None = None) -> Value:
    """With ``bare``, each symbol is the pure number that it has in those units."""

    def of(inner: tree.Node, where: Scope = scope) -> Value:
        return evaluate(inner, where, bare)

    def outer(value: Value) -> Value:
        return plain(value.number_in(bare)) if bare else value

    match node:
        case tree.Symbol(name):
            return outer(scope[name])
        case tree.Number(number):
            return plain(number) if number else ZERO
        case tree.Product(factors):
            return reduce(mul, map(of, factors), ONE)
        case tree.Fraction(top, bottom):
            return of(top) / of(bottom)
        case tree.Sum(terms):
            return reduce(add, (_signed(sign, of(term), scope) for sign, term in terms))
        case tree.Bracket(inner):
            return of(inner)
        case tree.Power(base, exponent):
            return of(base) ** of(exponent).pure()
        case tree.Root(inner):
            return of(inner) ** 0.5
        case tree.Exponential(exponent):
            return plain(np.exp(of(exponent).pure()))
        case tree.Unit(text):
            return outer(value_of(f"1 {text}"))
        case tree.Applied(name, variable, argument):
            return outer(scope.within({variable: scope[argument]})[name])
        case tree.Dots(term):
            return reduce(add, (of(term, each) for each in left_out(node, scope)), ZERO)
        case tree.Differential(name) if f"d{name}" in scope.symbols:
            return outer(scope[f"d{name}"])
        case tree.Differential(name):
            return _change(lambda where: outer(where[name]), scope)
        case tree.Derivative(inner, by):
            top, bottom = (_change(lambda at, n=each: of(n, at), scope) for each in (inner, by))
            return top / bottom
        case tree.Integral(inner, variable):
            inside = _inside(node, scope)
            return (of(inner, inside) * outer(inside[f"d{variable}"])).total()
        case tree.Series(inner, index, count):
            terms = [of(inner, each) for each in scope.each(index)]
            is_declared = index in scope.indices
            if count and scope[count].pure() != len(terms if is_declared else terms[0].number):
                raise EquationError(f"the sum does not have {count} terms")
            return reduce(add, terms) if is_declared else terms[0].total()
    raise NotImplementedError(node)


def left_out(dots: tree.Dots, scope: Scope) -> Iterator[Scope]:
    """A scope for each term that the dots stand for."""
    stem, _, last = dots.last.argument.rpartition("_")
    for number in range(int(last) + 1, round(scope[dots.end].pure())):
        yield scope.within({dots.last.argument: scope[f"{stem}_{number}"]})


def gauss_points(lower: Value, upper: Value, kinks: Value = ZERO) -> tuple[Value, Value]:
    """The places and weights of Gauss's rule, applied to each piece between the kinks."""
    dimension, ends = lower.shared(upper), (float(lower.number), float(upper.number))
    inside = [each for each in np.ravel(kinks.number) if min(ends) < each < max(ends)]
    edges = np.array(sorted([*ends, *inside], reverse=ends[0] > ends[1]))[:, None]
    half = np.diff(edges, axis=0) / 2
    places, weights = edges[:-1] + half * (1 + _NODES), half * _WEIGHTS
    return plain(places.ravel(), dimension), plain(weights.ravel(), dimension)


def _signed(sign: str, term: Value, scope: Scope) -> Value:
    return term if sign == "+" else -term if sign == "-" else scope["pm"] * term


def _inside(integral: tree.Integral, scope: Scope) -> Scope:
    variable = integral.variable
    if integral.limits:
        lower, upper = (evaluate(limit, scope) for limit in integral.limits)
        places, weights = gauss_points(lower, upper, scope.kinks.get(variable, ZERO))
        return scope.within({variable: places, f"d{variable}": weights})
    if integral.region and integral.region not in scope.regions:
        raise EquationError(f"the region {integral.region} is not declared")
    return scope.within(scope.regions.get(integral.region or f"d{variable}", {}))


def _change(function: Callable[[Scope], Value], scope: Scope) -> Value:
    """The differential of a function, when the running variable's differential is its value."""
    if not scope.running:
        raise EquationError("a differential needs a value, or along() must name what varies")
    now = scope[scope.running]
    near = {
        step: function(scope.within({scope.running: now * plain(1 + step * _STEP)}))
        for step in _STENCIL
    }
    slope: Any = sum(weight * near[step].number for step, weight in _STENCIL.items()) / _STEP
    return Value(slope, near[1].dimension, abs(slope) + near[1].size)
