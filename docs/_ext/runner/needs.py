"""Which earlier statements a piece of code depends on.

This is read from the code, which cannot reveal every side effect. The tests therefore compare the
output of every cell of the site, run after no more than it needs, with that of the built page.
"""

import ast
import re
import symtable
from collections.abc import Iterator, Sequence
from functools import lru_cache

_FILE_NAME = re.compile(r"[\w./-]+\.[a-z]{3,4}")
_DEFINITIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)
_ANYTHING = "*"  # what a setting or ``from math import *`` touches
_SHOWING = ("print", "display", "plot", "sheet", "show", "round")
_SAVING = ("save", "savefig")
_SETTINGS = ("seed", "simplefilter", "filterwarnings", "set_printoptions", "use")
# These alter their object although their value is used.
_ALTERING = ("pop", "popitem", "setdefault", "step", "verify")


def needed(earlier: Sequence[ast.stmt], code: Sequence[ast.stmt]) -> list[ast.stmt]:
    """Those of the earlier statements that the code cannot do without, in their order."""
    wanted, own = {_ANYTHING}, set()
    for statement in code:
        wanted |= reads(statement) - own
        own |= _surely_binds(statement)
    touched = dict(zip(earlier, _touched(earlier), strict=True))
    found: set[ast.stmt] = set()
    # A function reads its globals only when it is called, so one pass backwards is not enough.
    while more := {each for each in earlier if each not in found and wanted & touched[each]}:
        found |= more
        wanted = wanted.union(*map(reads, more))
    kept, imports = [], set()
    for each in filter(found.__contains__, earlier):
        if not is_import(each) or _source(each) not in imports:
            kept.append(each)
            imports.add(_source(each))
    return kept


def _touched(statements: Sequence[ast.stmt]) -> Iterator[set[str]]:
    """For each statement, the names and the files that may be different after it."""
    modules: set[str] = set()
    reaches: dict[str, set[str]] = {}  # from an alias to its object, from a function to its globals
    for each in statements:
        changed = _changes(each)
        while further := set().union(*(reaches.get(name, ()) for name in changed)) - changed:
            changed |= further
        is_setting = isinstance(each, ast.Expr) and _method(each.value) in _SETTINGS
        yield {_ANYTHING} if is_setting else {*binds(each), *changed - modules}
        match each:
            case ast.Import() | ast.ImportFrom():
                modules |= binds(each)
            case (
                ast.FunctionDef() | ast.Assign(value=ast.Name() | ast.Subscript() | ast.Attribute())
            ):
                reaches |= {name: set(reads(each)) for name in binds(each)}


def is_import(statement: ast.stmt) -> bool:
    return isinstance(statement, ast.Import | ast.ImportFrom)


def reads(statement: ast.stmt) -> frozenset[str]:
    """The global names that a statement uses, and the files that it names."""
    names = set(_global_names(_source(statement)))
    if isinstance(statement, ast.For):
        names -= _names(statement.target) - _names(statement.iter)
    changed = (node.target for node in ast.walk(statement) if isinstance(node, ast.AugAssign))
    return frozenset(names.union(_files(statement), *map(_names, changed)))


def binds(statement: ast.stmt) -> frozenset[str]:
    return _bound_names(_source(statement))


def _surely_binds(statement: ast.stmt) -> frozenset[str]:
    is_plain = isinstance(statement, (ast.Assign, *_DEFINITIONS)) or is_import(statement)
    return binds(statement) if is_plain else frozenset()


def _changes(statement: ast.stmt) -> set[str]:
    """The objects and the files that a statement may alter without binding their names."""
    changed: set[str] = set()
    for node in () if isinstance(statement, _DEFINITIONS) else ast.walk(statement):
        match node:
            case ast.alias("*"):
                changed.add(_ANYTHING)
            case ast.Attribute() | ast.Subscript() if not isinstance(node.ctx, ast.Load):
                changed |= _names(node.value)
            case ast.With():
                changed |= _files(node)
            case ast.Call(ast.Attribute(owner, method)) if method in _ALTERING:
                changed |= _names(owner)
            case ast.Expr(call) if _method(call) in _SAVING:
                changed |= _files(call)
            case ast.Expr(ast.Call(function) as call) if not _only_shows(call):
                changed |= _names(function if _method(call) else call) | _files(call)
    return changed


def _method(value: ast.expr) -> str:
    return getattr(getattr(value, "func", None), "attr", "")


def _only_shows(call: ast.Call) -> bool:
    return (_method(call) or getattr(call.func, "id", "")) in _SHOWING


@lru_cache(maxsize=4096)
def _source(statement: ast.stmt) -> str:
    return ast.unparse(statement)


@lru_cache(maxsize=4096)
def _global_names(source: str) -> frozenset[str]:
    def used(table: symtable.SymbolTable) -> Iterator[str]:
        for symbol in table.get_symbols():
            if symbol.is_referenced() and symbol.is_global():
                yield symbol.get_name()
        for inner in table.get_children():
            yield from used(inner)

    return frozenset(used(symtable.symtable(source, "<cell>", "exec")))


@lru_cache(maxsize=4096)
def _bound_names(source: str) -> frozenset[str]:
    symbols = symtable.symtable(source, "<cell>", "exec").get_symbols()
    return frozenset(s.get_name() for s in symbols if s.is_assigned() or s.is_imported())


def _names(node: ast.AST) -> set[str]:
    return {each.id for each in ast.walk(node) if isinstance(each, ast.Name)}


def _files(node: ast.AST) -> set[str]:
    texts = (each.value for each in ast.walk(node) if isinstance(each, ast.Constant))
    return {text for text in texts if isinstance(text, str) and _FILE_NAME.fullmatch(text)}
