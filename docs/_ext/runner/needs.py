"""Which earlier statements a piece of code depends on. In doubt, a statement counts as needed."""

import ast
import re
import symtable
from collections.abc import Iterator, Sequence
from functools import lru_cache

_FILE_NAME = re.compile(r"[\w./-]+\.[a-z]{3,4}")
_DEFINITIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)
_ONLY_SHOW = ("plot", "sheet", "show")


def needed(earlier: Sequence[ast.stmt], code: Sequence[ast.stmt]) -> list[ast.stmt]:
    """Those of the earlier statements that the code cannot do without, in their order."""
    wanted, own = set(), set()
    for statement in code:
        wanted |= reads(statement) - own
        own |= _surely_binds(statement)
    modules = {name for each in earlier if is_import(each) for name in binds(each)}
    imported = {name for each in code if is_import(each) for name in binds(each)}
    found: dict[int, ast.stmt] = {}
    # A function reads its globals only when it is called, so one pass backwards is not enough.
    while more := {
        place: each
        for place, each in enumerate(earlier)
        if place not in found and wanted & (binds(each) | _changes(each, modules | imported))
    }:
        found |= more
        wanted = wanted.union(*map(reads, more.values()))
    kept, imports = [], set()
    for _, each in sorted(found.items()):
        if not is_import(each) or ast.unparse(each) not in imports:
            kept.append(each)
            imports.add(ast.unparse(each))
    return kept


def is_import(statement: ast.stmt) -> bool:
    return isinstance(statement, ast.Import | ast.ImportFrom)


def reads(statement: ast.stmt) -> frozenset[str]:
    """The global names that a statement uses, and the files that it names."""
    names = set(_global_names(ast.unparse(statement)))
    if isinstance(statement, ast.For):
        names -= _names(statement.target) - _names(statement.iter)
    changed = (node.target for node in ast.walk(statement) if isinstance(node, ast.AugAssign))
    return frozenset(names.union(_files(statement), *map(_names, changed)))


def binds(statement: ast.stmt) -> frozenset[str]:
    return _bound_names(ast.unparse(statement))


def _surely_binds(statement: ast.stmt) -> frozenset[str]:
    is_plain = isinstance(statement, (ast.Assign, *_DEFINITIONS)) or is_import(statement)
    return binds(statement) if is_plain else frozenset()


def _changes(statement: ast.stmt, modules: set[str]) -> set[str]:
    """The objects and the files that a statement may alter without binding their names."""
    changed: set[str] = set()
    for node in ast.walk(statement):
        match node:
            case (
                ast.Attribute(ctx=ast.Store() | ast.Del())
                | ast.Subscript(ctx=ast.Store() | ast.Del())
            ):
                changed |= _names(node.value)
            case ast.Expr(ast.Call(ast.Name("print"))):
                pass
            case ast.Expr(ast.Call(ast.Attribute(attr="save" | "savefig"))):
                changed |= _files(node)
            case ast.Expr(ast.Call(ast.Attribute(owner, method))) if method not in _ONLY_SHOW:
                if not _names(owner) & modules:
                    changed |= _names(owner) | _files(node)
            case ast.Expr(ast.Call(ast.Name())):
                changed |= _names(node) - modules | _files(node)
    return changed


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
