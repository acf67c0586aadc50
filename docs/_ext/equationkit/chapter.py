"""Run a chapter's checks, and find what they leave out."""

import inspect
import re
import sys
import time
import traceback
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from importlib import import_module
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path
from types import ModuleType

import numpy as np

from eisenbeton import papers

from .checks import Check, Checks, Mark
from .pages import OUR_FOLDERS, Pages, Part, read_pages
from .parser import read_expression
from .point import Point, Run
from .scope import Scope, evaluate
from .tokens import EquationError
from .tree import Node
from .values import Value

SEEDS = range(5)
"""The running example, and four seeded points."""


def checked_folders(docs: Path) -> list[Path]:
    """Every folder whose pages may display an equation."""
    folders = [*sorted(docs.glob("papers/*/")), *(docs / name for name in OUR_FOLDERS)]
    return [folder for folder in folders if any(folder.glob("*.md"))]


@dataclass
class Chapter:
    """The equations and checks of a paper's chapter, or of one of our own folders.

    ``used`` has the links that each check has evaluated, and ``cost`` the time of its last run.
    """

    folder: Path
    pages: Pages
    declared: Checks
    used: dict[Check, set[tuple[str, int]]] = field(default_factory=dict)
    cost: dict[Check, float] = field(default_factory=dict)

    @classmethod
    def read(cls, folder: Path) -> "Chapter":
        return cls(folder, read_pages(folder), _load_checks(folder))

    @property
    def paper(self) -> str:
        return self.folder.name

    @property
    def library(self) -> ModuleType:
        return import_module(f"{papers.__name__}.{self.paper}")

    def public_functions(self) -> list[str]:
        names = self.library.__all__ if self.paper in papers.__all__ else []
        return [name for name in names if inspect.isfunction(getattr(self.library, name))]

    def parts(self, reference: str) -> list[Part]:
        name, declared = reference.partition(":")[0], self.declared

        def by_link(options: dict) -> dict:
            own = (each for each in options if each.partition(":")[0] == name)
            return {link.number: options[each] for each in own for _, link in links(each)}

        links = self.pages.links
        tolerances, bare = by_link(declared.tolerances), by_link(declared.bare)
        return [
            Part(equation, link, tolerances.get(link.number, [0])[0], bare.get(link.number))
            for equation, link in links(reference)
        ]

    def node_of(self, check: Check, gives: str | int) -> Node:
        if isinstance(gives, str):
            return read_expression(gives, self.pages.names)
        return self.pages.equations[check.name].display.sides[gives - 1].node

    def expected(self, check: Check, at: Point) -> list[Value]:
        """What each of the check's calls must give."""
        return [evaluate(self.node_of(check, gives), at.scope) for gives in check.calls.gives]

    def tolerance(self, check: Check) -> float:
        return max(part.tolerance for part in self.parts(check.reference)) if check.name else 0

    def run(self, check: Check, seed: int) -> Point:
        """Make one check at one point, and raise if it fails."""
        run = Run(self.pages.names, self.parts, self.used.setdefault(check, set()))
        at, start = Point(run, seed, Scope()), time.process_time()
        with strict():
            at.set(**self.declared.inputs)
            check.case(at)
            if check.reference:
                at.holds(check.reference)
            if check.calls:
                results = check.calls.run(self.library, at.scope)
                cases = zip(check.calls.gives, results, self.expected(check, at), strict=True)
                for gives, result, expected in cases:
                    try:
                        at.same(result, expected, self.tolerance(check))
                    except EquationError as error:
                        raise EquationError(f"the library disagrees on {gives}: {error}") from None
        self.cost[check] = time.process_time() - start
        return at

    def fault_of(self, check: Check, seeds: Iterable[int] = SEEDS) -> str | None:
        for seed in seeds:
            try:
                self.run(check, seed)
            except Exception as error:
                point = f"seeded point {seed}" if seed else "the running example"
                return f"{self._title(check)}, at {point}: {self._explained(error)}"
        return None

    def faults(self) -> list[str]:
        """Run every check. What the checks leave out is known only when they all pass."""
        unlabelled = [
            f"{self.paper}/{place}: this display has no label, so it can have no status"
            for place in self.pages.unlabelled
        ]
        return unlabelled + (self.failures(self.declared.checks) or self.omissions())

    def failures(self, checks: Iterable[Check]) -> list[str]:
        return list(filter(None, map(self.fault_of, checks)))

    def omissions(self) -> list[str]:
        """What the checks leave out. Every check must have been run, and have passed."""
        try:
            return [*self._faults_of_status(), *self._idle_functions()]
        except EquationError as error:
            return [str(error)]

    def checks_of(self, name: str) -> list[Check]:
        return [check for check in self.declared.checks if check.name == name]

    def marks_of(self, name: str) -> list[Mark]:
        """A premise in our own text is our assumption, and never the author's."""
        marks = [mark for mark in self.declared.marks if mark.reference.partition(":")[0] == name]
        is_ours = self.pages.equations[name].is_ours
        return [
            replace(mark, status="our-assumption") if is_ours and mark.status == "premise" else mark
            for mark in marks
        ]

    def functions_of(self, name: str) -> list[str]:
        calls = [check.calls for check in self.checks_of(name) if check.calls]
        return list(dict.fromkeys(each for call in calls for each in call.functions(self.paper)))

    def sources_of(self, name: str) -> list[str]:
        """The other equations that the checks of this one have used, in the chapter's order."""
        used = {each for check in self.checks_of(name) for each, _ in self.used.get(check, ())}
        return [each for each in self.pages.equations if each in used - {name}]

    def statuses_of(self, name: str) -> list[str]:
        """The first is the equation's main status."""
        checks = self.checks_of(name)
        statuses = ["function"] * any(check.calls or check.computed_by for check in checks)
        statuses += dict.fromkeys(mark.status for mark in self.marks_of(name))
        return statuses or ["intermediate"] * bool(checks)

    def _faults_of_status(self) -> Iterator[str]:
        for reference in (*self.declared.tolerances, *self.declared.bare):
            self.pages.links(reference)
        for mark in self.declared.marks:
            if mark.reference.partition(":")[0] not in self.pages.equations:
                self.pages.links(mark.reference)
        founded = self._founded()
        for name, equation in self.pages.equations.items():
            where = f"{self.paper}/{equation.place}: {equation.label}"
            statuses = self.statuses_of(name)
            if not statuses:
                yield f"{where} has no status in checks.py"
            elif name not in founded:
                yield f"{where} is checked against no premise, definition or function"
            else:
                yield from (f"{where}: {fault}" for fault in self._loose_links(name))

    def _founded(self) -> set[str]:
        """The equations that do not merely follow from one another in a circle."""
        names = self.pages.equations
        founded = {name for name in names if self.statuses_of(name) != ["intermediate"]}
        while more := {n for n in names.keys() - founded if founded & {*self.sources_of(n)}}:
            founded |= more
        return founded

    def _loose_links(self, name: str) -> Iterator[str]:
        checks = self.checks_of(name)
        checked = {part.key for check in checks for part in self.parts(check.reference)}
        marked = {part.key for mark in self.marks_of(name) for part in self.parts(mark.reference)}
        used = {key for check, keys in self.used.items() if check not in checks for key in keys}
        for part in self.parts(name):
            if part.key in marked - used:
                yield f"the check of no other equation uses {part}"
            elif part.key not in marked | checked:
                yield f"no status covers {part}"

    def _idle_functions(self) -> Iterator[str]:
        with_calls = [check for check in self.declared.checks if check.calls]
        for name in self.public_functions():
            checks = [check for check in with_calls if name in check.calls.called(self.paper)]
            is_in_a_cell = re.search(rf"\b{self.paper}\.{name}\(", self.pages.code)
            if not checks:
                yield f"no page exercises {self.paper}.{name}: no check in checks.py calls it"
            elif not is_in_a_cell and not any(check.reference for check in checks):
                yield f"no page exercises {self.paper}.{name}: call this procedure in a cell"

    def _title(self, check: Check) -> str:
        if equation := self.pages.equations.get(check.name):
            return f"{self.paper}/{equation.place}: {equation.label}"
        functions = check.calls.functions(self.paper) if check.calls else []
        return f"{self.paper}: the check of {check.reference or ', '.join(functions)}"

    def _explained(self, error: Exception) -> str:
        frames = traceback.extract_tb(error.__traceback__)
        own = [each for each in frames if Path(each.filename).is_relative_to(self.folder)]
        place = f" ({Path(own[-1].filename).name}:{own[-1].lineno})" if own else ""
        kind = "" if isinstance(error, EquationError) else f"{type(error).__name__}: "
        return f"{kind}{error}{place}"


@contextmanager
def strict() -> Iterator[None]:
    """A warning of the library is a fault. A NaN needs no warning, since it equals nothing."""
    with warnings.catch_warnings(), np.errstate(all="ignore"):
        warnings.simplefilter("error")
        yield


def _checks_file(folder: Path) -> Path | None:
    paths = (folder / "checks.py", folder / "checks" / "__init__.py")
    return next((path for path in paths if path.exists()), None)


def _load_checks(folder: Path) -> Checks:
    if not (path := _checks_file(folder)):
        return Checks(inputs={})
    name = f"checks_of_{folder.name}"
    for stale in [each for each in sys.modules if each.partition(".")[0] == name]:
        del sys.modules[stale]
    spec = spec_from_file_location(name, path)
    module = sys.modules[name] = module_from_spec(spec)
    spec.loader.exec_module(module)
    return module.checks
