"""Split displayed TeX into tokens, and give each symbol its Python name."""

import keyword
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace


class EquationError(ValueError):
    """An equation cannot be read or evaluated, or does not hold."""


@dataclass(frozen=True)
class Token:
    """``start`` and ``end`` are places in the TeX. The ``text`` of a symbol is its name."""

    kind: str
    text: str
    start: int
    end: int


_GREEK = (
    "alpha|beta|gamma|delta|epsilon|varepsilon|zeta|eta|theta|vartheta|iota|kappa|lambda|mu|nu|xi|"
    "pi|rho|varrho|sigma|tau|phi|varphi|chi|psi|omega|"
    "Gamma|Delta|Theta|Lambda|Xi|Pi|Sigma|Phi|Psi|Omega"
)
_END = "(?![A-Za-z])"
_LETTER = rf"(?:[A-Za-z]|\\(?:{_GREEK}){_END})"
_SUBSCRIPT = r"_(?:\{(?:[^{}]|\{[^{}]*\})*\}|\\[A-Za-z]+|[A-Za-z\d])"
_SIZE = r"\\(?:left|right|[Bb]igg?[lr]?)"
_PATTERNS = {
    "newline": r"\\\\(?:\[\w+\])?",
    "space": r"\s+|&|\{\}|\\[,;:! ]|\\(?:begin|end)\{(?:aligned|gathered|split)\}"
    r"|\\text\{ *\([^{}]*\) *\}",
    "gap": rf"\\q?quad{_END}",
    "text": r"\\text\{[^{}]*\}",
    "number": r"\d+(?:\\,\d{3})*(?:(?:\.|\{,\})\d+)?",
    "symbol": rf"(?:\\(?:bar|Delta) *)?{_LETTER}(?:'|\^\*|{_SUBSCRIPT})*",
    "sum": rf"\\sum{_END}(?:_[a-z]|_\{{[a-z] *= *1\}}\^[a-z])?",
    "int": rf"\\int{_END}",
    "frac": rf"\\[dt]?frac{_END}",
    "sqrt": rf"\\sqrt{_END}",
    "dots": rf"\\[lc]?dots{_END}",
    "times": rf"\\(?:cdot|times){_END}",
    "sign": rf"[-+]|\\pm{_END}",
    "relation": rf"[=<>]|\\(?:leq?|geq?|approx){_END}",
    "open": rf"(?:{_SIZE})?(?:[(\[]|\\\{{)",
    "close": rf"(?:{_SIZE})?(?:[)\]]|\\\}})",
    "stop": r"[,;.]",
    "mark": r"[{}^_/]",
}
_TOKEN = re.compile("|".join(f"(?P<{kind}>{pattern})" for kind, pattern in _PATTERNS.items()))


def tokenize(tex: str) -> Iterator[Token]:
    """The tokens without the spacing. A symbol has the name that its TeX spells."""
    place = 0
    while place < len(tex):
        if not (match := _TOKEN.match(tex, place)):
            raise EquationError(f"cannot read the TeX from {tex[place : place + 25]!r} on")
        kind, text, place = str(match.lastgroup), match[0], match.end()
        if kind in ("open", "close"):
            text = text[-1]
        if kind != "space":
            text = _spelt(text) if kind == "symbol" else text
            yield Token(text if kind == "mark" else kind, text, match.start(), place)


def _spelt(tex: str) -> str:
    r"""``\sigma_{b0}`` is sigma_b0, ``\bar\beta`` is beta_bar, and ``N_e'`` is N_e_prime.

    A Δ belongs to the symbol after it, so ``\Delta\sigma`` is Delta_sigma.
    """
    tex = re.sub(r"^\\Delta *(?=[\\A-Za-z])", "Delta_", tex)
    marks = "_bar" * tex.startswith(r"\bar") + "_prime" * tex.count("'") + "_star" * ("^*" in tex)
    name = re.sub(r"\\(?:bar|mathrm|text)|\W", "", tex) + marks
    return name + "_" * keyword.iskeyword(name)


class Names:
    """The Python names of a chapter's symbols, from its table of symbols."""

    def __init__(self, rows: Iterable[tuple[str, str]] = ()) -> None:
        """A row's names belong to its symbols in their order, unless there are too few names."""
        self._names: dict[tuple[str, ...], str] = {}
        for symbols, python in rows:
            names = re.findall(r"\w+", python)
            listed = re.split(r"(?<!\\),", symbols.replace("$", ""))
            for place, tex in enumerate(listed):
                texts = tuple(token.text for token in tokenize(tex.partition("=")[0]))
                spelt = "_".join(re.findall(r"\w+", " ".join(texts).replace(r"\text", "")))
                self._names.setdefault(texts, names[place] if len(names) >= len(listed) else spelt)
        self._longest = max(map(len, self._names), default=1)

    def of(self, spelt: str) -> str:
        """The name of a single symbol, from the name that its TeX spells."""
        return self._name((spelt,))

    def read(self, tex: str) -> list[Token]:
        r"""The tokens, with a listed group such as ``w\beta_d`` or ``(EF)`` as one symbol."""
        tokens, named, place = list(tokenize(tex)), [], 0
        while place < len(tokens):
            group = self._group_at(tokens, place)
            texts = tuple(token.text for token in group)
            place += len(group)
            if texts in self._names or group[0].kind == "symbol":
                named.append(Token("symbol", self._name(texts), group[0].start, group[-1].end))
            else:
                named += group
        return _with_differentials(tex, named)

    def _group_at(self, tokens: list[Token], place: int) -> list[Token]:
        for length in range(self._longest, 1, -1):
            group = tokens[place : place + length]
            if tuple(token.text for token in group) in self._names:
                return group
        return [tokens[place]]

    def _name(self, texts: tuple[str, ...]) -> str:
        if texts not in self._names:  # the table may give this spelling to a primed symbol
            return texts[0] + "_" * (texts[0] in self._names.values())
        name = self._names[texts]
        if others := [key for key, each in self._names.items() if each == name and key != texts]:
            raise EquationError(
                f"the symbols {' '.join(texts)} and {' '.join(others[0])} would both be called "
                f"{name}; give each a name of its own in the table of symbols"
            )
        return name


def _with_differentials(tex: str, tokens: list[Token]) -> list[Token]:
    """A ``d`` that touches the next symbol is its differential. Any other ``d`` is a symbol."""
    joined: list[Token] = []
    for token in tokens:
        last = joined[-1] if joined else token
        if token.kind == "symbol" and last.end == token.start and tex[last.start : last.end] == "d":
            joined[-1] = replace(token, kind="differential", start=last.start)
        else:
            joined.append(token)
    return joined
