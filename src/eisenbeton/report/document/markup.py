"""Small pieces of HTML."""

import html
import re

# Both MathJax 2 and 3 pass over elements of these classes.
NO_TEX = "tex2jax_ignore mathjax_ignore"

_MARKS = {"star": "*", "prime": "′", "overline": ""}


def escaped(text: str) -> str:
    """Text that stays text. TeX delimiters in elements of their own cannot pair up."""
    return re.sub(r"[$\\]", r"<span>\g<0></span>", html.escape(text))


def span(name: str, content: str) -> str:
    return f'<span class="eb-{name}">{content}</span>'


def unseen(text: str) -> str:
    """Signs that the layout implies, for copying, for screen readers, and where CSS is stripped."""
    return span("unseen", text)


def symbol(name: str, language: str = "en") -> str:
    """A symbol from its name: what follows an underscore is a subscript.

    >>> symbol("σ_c_top"), symbol("N_star")
    ('<i>σ</i><sub>c,top</sub>', '<i>N</i>*')
    >>> symbol("σ_s_adm", "de")
    'zul\\xa0<i>σ</i><sub>s</sub>'
    """
    if language == "de" and name.endswith("_adm"):
        return "zul\xa0" + symbol(name.removesuffix("_adm"))
    letter, *parts = name.split("_")
    letter += "\N{COMBINING MACRON}" * ("overline" in parts)
    marks = "".join(_MARKS.get(part, "") for part in parts)
    below = ",".join(part for part in parts if part not in _MARKS)
    return f"<i>{letter}</i>{marks}" + (f"<sub>{below}</sub>" if below else "")


def prose(text: str, language: str = "en") -> str:
    """Our own words, in which a name between backticks is a symbol."""
    return re.sub(r"`(\w+)`", lambda match: span("math", symbol(match[1], language)), escaped(text))
