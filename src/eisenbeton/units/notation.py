"""Read a unit as the papers and their readers write it, without pint's parser."""

import re
from functools import lru_cache
from typing import TypeAlias

from .errors import InputError
from .kinds import System
from .numerals import SUPERSCRIPTS, tidy
from .registry import MOMENT_UNITS, registry, unit_of

Powers: TypeAlias = tuple[tuple[str, float], ...]

_MAX_POWER = 9
_TECHNICAL_NAMES = ("pond", "gram", "metric_ton", "technical_atmosphere")
_US_NAMES = ("pound", "kip", "inch", "foot", "yard")


def _spellings(table: dict[str, str]) -> dict[str, str]:
    return {word: name for name, words in table.items() for word in words.split()}


_METRIC_LENGTHS = _spellings(
    {"millimeter": "mm", "centimeter": "cm", "decimeter": "dm", "meter": "m"}
)
_US_LENGTHS = _spellings({"inch": "in inch inches", "foot": "ft foot feet"})
# In the papers kg and t are forces, and so is lb to an American engineer.
_TECHNICAL_FORCES = _spellings(
    {
        "kilopond": "kp Kp kg Kg KG kgf Kgf kgp kilogram kilogramm",
        "megapond": "Mp t to tf tonf Tonf tonnef tonne tonnen metric_ton",
    }
)
_SI_FORCES = _spellings(
    {"newton": "N", "decanewton": "daN", "kilonewton": "kN KN", "meganewton": "MN"}
)
_US_FORCES = _spellings({"force_pound": "lb lbs lbf pound", "kip": "k kip kips kipf"})
_OTHERS = _spellings(
    {
        "micrometer": "µm",
        "kilometer": "km",
        "force_gram": "p pond",
        "meter": "lfm lfdm",
        "yard": "yd",
        "pascal": "Pa",
        "kilopascal": "kPa KPa",
        "megapascal": "MPa Mpa",
        "gigapascal": "GPa Gpa",
        "bar": "bar",
        "technical_atmosphere": "at atü",
        "pound_force_per_square_inch": "psi",
        "kip_per_square_inch": "ksi",
        "percent": "% prozent",
        "permille": "‰ promille",
        "ppm": "ppm µε microstrain",
        "kelvin": "K",
        "radian": "rad",
        "day": "day days",
    }
)


def _vocabulary() -> dict[str, Powers]:
    simple = _METRIC_LENGTHS | _US_LENGTHS | _TECHNICAL_FORCES | _SI_FORCES | _US_FORCES | _OTHERS
    words: dict[str, Powers] = {word: ((name, 1),) for word, name in simple.items()}
    for forces, lengths in (
        (_TECHNICAL_FORCES | _SI_FORCES, _METRIC_LENGTHS),
        (_US_FORCES, _US_LENGTHS),
    ):
        for force, force_name in forces.items():
            for length, length_name in lengths.items():
                moment: Powers = ((force_name, 1), (length_name, 1))
                words[force + length] = words[length + force] = moment
    for length, name in (_METRIC_LENGTHS | _US_LENGTHS).items():
        words["q" + length] = words["sq" + length] = ((name, 2),)
        words["cb" + length] = words["cu" + length] = ((name, 3),)
    for length, name in _METRIC_LENGTHS.items():  # Italian: quadrato and cubo
        words[length + "q"], words[length + "c"] = ((name, 2),), ((name, 3),)
    words["ccm"] = words["cbcm"]
    for letter, force in (("p", "force_pound"), ("k", "kip")):
        for per, power in (("lf", -1), ("sf", -2), ("cf", -3)):
            words[letter + per] = ((force, 1), ("foot", power))
    words["dimensionless"] = ()
    return words


_WORDS = _vocabulary()
_AMBIGUOUS = {
    "mN": "a millinewton or a metre-newton; write 'Nm' for a moment",
    "atm": "the physical or the technical atmosphere; write 'at' for 1 kg/cm²",
    **dict.fromkeys(
        ("ton", "tons", "ton_force", "force_ton"),
        "the metric, the short or the long ton; write 't' or 'kip'",
    ),
}
_PHRASES = tuple(
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"[°o0⁰] ?/ ?(?:oo|00|₀₀)|\bv\. ?T\b\.?|\bper mille?\b", "‰"),
        (r"[°o0⁰] ?/ ?[o0₀]|\bv\. ?H\b\.?|\bper cent\b", "%"),
        (r"\blfd?\. ?m\b|\blfd m\b|(?<=/)m'", "m"),
        (r"\b(?:pro|per|je) ", "/"),
        (r" (?:of )?(?:width|Breite)$", ""),
        (r"\b(?:lin(?:ear|eal)?|running)\b\.? ?(?=f|m)", ""),
        (r"(?<=/) ?(?:lf|LF|lft)\b", "ft"),
        (r"(?<=/) ?ml\b", "m"),
        (r"\b([pk])\. ?([slc])\. ?([if])\b\.?", r"\1\2\3"),
        (
            r"\b(?:(sq)(?:uare)?|(cu)(?:bic)?)(?:\. ?| )(?=in|f[teo]|[cdm]?m\b)",
            r"\1\2",
        ),
        (r"(?<=[a-z])\.(?= ?[-·*/] ?[A-Za-z]| [A-Za-z])", ""),
        (r"^(?:°|deg|Grad) ?(?=/ ?(?:m|ft)$)", "degree"),  # alone, it might be a temperature
        (r"^#", "lb"),
        (r"^'[- ]?(?=k|lb)|(?<=^k)[- ]?'$", " ft "),
        (r"^(?:''|\")$", "in"),
        (r"^'$", "ft"),
        (r"^-$", ""),
        (r"^1 ?(?=/)", ""),
    )
)
_EXPONENT = r"(?: ?(?:\^|\*\*) ?\(?([+-]?\d+)\)?|([⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+|-?[1-9]))?"
_FACTOR = re.compile(rf"([A-Za-z_üµε]+|[%‰])(?:\.(?=[²³⁴^2-4]))?{_EXPONENT}", re.ASCII)
_TIMES = re.compile(r" ?[·*.-] ?| ")


@lru_cache(maxsize=1024)
def read_unit(text: str) -> Powers:
    """The powers of pint's named units that the text stands for."""
    cleaned = tidy(text)
    for pattern, replacement in _PHRASES:
        cleaned = pattern.sub(replacement, cleaned)
    above, *belows = (part.strip() for part in cleaned.split("/"))
    factors = _product(above, text) if above else []
    for below in belows:
        divisors = _product(below, text)
        if len(divisors) > 1 and not below.startswith("("):
            raise InputError(
                f"the unit {text!r} is ambiguous: put brackets round all that divides, "
                "as in 'kg/(cm·m)'"
            )
        factors += [tuple((name, -power) for name, power in word) for word in divisors]
    powers: dict[str, float] = {}
    factors = _with_named_moment(factors)
    for name, power in (pair for word in factors for pair in word):
        powers[name] = powers.get(name, 0) + power
    if sum(map(abs, powers.values())) > _MAX_POWER:
        raise InputError(f"the unit {text!r} is unreadable: its powers are too high")
    _refuse_mixed_systems(cleaned, set(powers), text)
    return tuple((name, power) for name, power in powers.items() if power)


def is_customary(powers: Powers) -> bool:
    """Whether this is a unit of the US system."""
    return any(mark in name for name, _ in powers for mark in _US_NAMES)


def system_of(powers: Powers) -> System:
    """The system of a unit's force or, if it has none, of its length."""
    marks = _TECHNICAL_NAMES if "[mass]" in unit_of(powers).dimensionality else ("centimeter",)
    is_technical = any(mark in name for name, _ in powers for mark in marks)
    return "US" if is_customary(powers) else "technical" if is_technical else "SI"


def _with_named_moment(factors: list[Powers]) -> list[Powers]:
    """A moment per width as a unit whose lengths do not cancel."""
    pairs = [pair for word in factors for pair in word]
    if len(pairs) == 3 and pairs[2][1] == -1:
        for force, length in (pairs[:2], pairs[1::-1]):
            name = MOMENT_UNITS.get((force[0], length[0], int(length[1])))
            if name and force[1] == 1 and pairs[2][0] == length[0]:
                return [((name, 1), pairs[2])]
    return factors


def _refuse_mixed_systems(cleaned: str, names: set[str], text: str) -> None:
    if names & set(_US_LENGTHS.values()) and re.search("[tT]onf", cleaned):
        raise InputError(f"the unit {text!r} is ambiguous: it may be {_AMBIGUOUS['ton']}")
    if names & set(_METRIC_LENGTHS.values()) and re.search(r"\bk\b", cleaned):
        raise InputError(
            f"the unit {text!r} is ambiguous: beside a metric length, write 'kg', 'kN' or 'kip' "
            "in place of 'k'"
        )


def _product(part: str, text: str) -> list[Powers]:
    if part.startswith("(") and part.endswith(")"):
        part = part[1:-1].strip()
    part = part.removesuffix(".")
    factors: list[Powers] = []
    position = 0
    while factor := _FACTOR.match(part, position):
        word, power = factor[1], int((factor[2] or factor[3] or "1").translate(SUPERSCRIPTS))
        factors.append(_raised(_word(word, text), power))
        if factor.end() == len(part) and power:
            return factors
        times = _TIMES.match(part, factor.end())
        if not times or not power:
            break
        position = times.end()
    raise InputError(
        f"the unit {text!r} is unreadable: write one unit, such as 'kg/cm²', 'Mpm' or 'kN/m'; "
        "text is never evaluated as an expression"
    )


def _raised(word: Powers, power: int) -> Powers:
    """In 'kNm²' the power belongs to the length alone, as in a bending stiffness."""
    if len(word) == 2 and word[1][1] == 1 and power > 0:
        return (word[0], (word[1][0], power))
    return tuple((name, own * power) for name, own in word)


def _word(word: str, text: str) -> Powers:
    if word in _AMBIGUOUS:
        raise InputError(f"the unit {word!r} is ambiguous: it may be {_AMBIGUOUS[word]}")
    if word in _WORDS:
        return _WORDS[word]
    if len(word) > 3:  # spelt out, so neither case nor plural can change the meaning
        name = word.lower().replace("metre", "meter")
        for candidate in (name, name.removesuffix("s")):
            if len(candidate) > 4 and candidate in _WORDS:
                return _WORDS[candidate]
            if _is_pint_name(candidate):
                return ((candidate, 1),)
    near = [known for known in _WORDS if known.lower() == word.lower()]
    hint = f"did you mean {near[0]!r}?" if near else "try 'cm', 'kg/cm²', 'Mpm', 'kN' or 'psi'"
    raise InputError(f"the unit {text!r} is unreadable: {word!r} is not a known unit; {hint}")


def _is_pint_name(name: str) -> bool:
    """Whether this is pint's own full name of a plain multiple, as ``str(quantity)`` prints it."""
    units = registry()
    for prefix, unit, suffix in units.parse_unit_name(name):
        if prefix + unit == name and not suffix:
            return bool(units._units[unit].is_multiplicative)
    return False
