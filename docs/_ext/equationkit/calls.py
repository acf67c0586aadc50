"""Calls of the library, written once with symbols: run at any point, and shown with numbers."""

import ast
import copy
import textwrap
from collections.abc import Callable, Mapping
from types import ModuleType
from typing import Any

import numpy as np

import eisenbeton as eb

from .scope import Scope

_WIDTH = 64


class Calls:
    """Python expressions by what they give, after some statements that they all need."""

    def __init__(self, calls: Mapping[Any, str], setup: str) -> None:
        self.gives = list(calls)
        self._setup = ast.parse(textwrap.dedent(setup)).body
        self._results = [
            ast.parse(textwrap.dedent(code).strip()).body[0] for code in calls.values()
        ]
        self._module = ast.Module([*self._setup, *self._results], [])
        names = [node for node in ast.walk(self._module) if isinstance(node, ast.Name)]
        self.assigned = {node.id for node in names if isinstance(node.ctx, ast.Store)}
        self._free = {node.id for node in names} - self.assigned
        numbered = [f"answer_{i}" for i, _ in enumerate(self.gives, 1)]
        self.answers = numbered if len(numbered) > 1 else ["answer"]
        self.assigned |= set(self.answers)

    def run(self, library: ModuleType, scope: Scope) -> list[Any]:
        symbols = {name: scope[name].quantity() for name in self._free & scope.symbols.keys()}
        return self._execute(self._module, library, symbols)

    def run_as_shown(self, code: str) -> list[Any]:
        """The results of the very text that the reader copies."""
        names: dict[str, Any] = {}
        exec(code, names)
        return [names[name] for name in self.answers]

    def _execute(self, code: ast.Module, library: ModuleType, names: dict[str, Any]) -> Any:
        names |= {"eb": eb, "np": np, _short_name(library): library}
        count = len(self.gives)
        exec(compile(ast.Module(code.body[:-count], []), "<setup>", "exec"), names)
        results = (ast.Expression(each.value) for each in code.body[-count:])
        return [eval(compile(each, "<call>", "eval"), names) for each in results]

    def called(self, paper: str) -> set[str]:
        """Every name of the paper's module that the code uses."""
        return {name for node in ast.walk(self._module) if (name := _name_in(paper, node))}

    def functions(self, paper: str) -> list[str]:
        """The functions whose results are compared, without those that only prepare arguments."""
        origins = {
            name.id: statement.value
            for statement in self._setup
            if isinstance(statement, ast.Assign)
            for name in ast.walk(statement.targets[0])
            if isinstance(name, ast.Name)
        }

        def outermost(code: ast.AST) -> str | None:
            for node in ast.walk(code):
                if name := _name_in(paper, node):
                    return name
                is_prepared = isinstance(node, ast.Name) and node.id in origins
                if is_prepared and (name := outermost(origins.pop(node.id))):
                    return name
            return None

        return list(dict.fromkeys(filter(None, map(outermost, self._results))))

    def shown(self, library: ModuleType, scope: Scope, literal: Callable[[str], str]) -> str:
        """Code that runs by itself. ``literal`` writes a symbol's value in Python."""
        symbols = self._free & scope.symbols.keys()
        body = _Literals(symbols, literal).visit(copy.deepcopy(self._module)).body
        count = len(self.gives)
        lines = [_laid_out(each) for each in body[:-count]]
        for name, each in zip(self.answers, body[-count:], strict=True):
            lines.append(f"{name} = {_laid_out(each.value, len(name) + 3)}")
        used = {node.id for each in body for node in ast.walk(each) if isinstance(node, ast.Name)}
        imports = ["import numpy as np"] * ("np" in used) + ["import eisenbeton as eb"]
        imports.append(f"from eisenbeton.papers import {_short_name(library)}")
        return "\n".join([*imports, "", *lines]).replace("'", '"')


class _Literals(ast.NodeTransformer):
    """Put in the symbols' values. Text will do as an argument; arithmetic needs a quantity."""

    def __init__(self, symbols: set[str], literal: Callable[[str], str]) -> None:
        self._symbols, self._literal = symbols, literal

    def visit_keyword(self, node: ast.keyword) -> ast.AST:
        if isinstance(node.value, ast.Name) and node.value.id in self._symbols:
            return ast.keyword(node.arg, self._written(node.value))
        return self.generic_visit(node)

    def visit_Name(self, node: ast.Name) -> ast.AST:
        if node.id not in self._symbols:
            return node
        written = self._written(node)
        if isinstance(written, ast.Constant) and isinstance(written.value, str):
            return ast.parse(f"eb.Q({written.value!r})", mode="eval").body
        return written

    def _written(self, name: ast.Name) -> ast.expr:
        return ast.parse(self._literal(name.id), mode="eval").body


def _short_name(library: ModuleType) -> str:
    return library.__name__.rpartition(".")[2]


def _name_in(paper: str, node: ast.AST) -> str | None:
    is_of_paper = isinstance(node, ast.Attribute) and getattr(node.value, "id", "") == paper
    return node.attr if is_of_paper else None


def _laid_out(node: ast.AST, taken: int = 0) -> str:
    """Source code, with an argument on each line where one line would be too long."""
    line = ast.unparse(node)
    if taken + len(line) <= _WIDTH:
        return line
    match node:
        case ast.Assign([target], value):
            return f"{ast.unparse(target)} = {_laid_out(value, len(ast.unparse(target)) + 3)}"
        case ast.keyword(str(name), value):
            return f"{name}={_laid_out(value, taken + len(name) + 1)}"
        case ast.Attribute(ast.Call() as value, name):
            return f"{_laid_out(value, _WIDTH)}.{name}"
        case ast.Call(function, arguments, keywords):
            opening, items, closing = f"{ast.unparse(function)}(", [*arguments, *keywords], ")"
        case ast.List(items):
            opening, closing = "[]"
        case ast.Tuple(items):
            opening, closing = "()"
        case _:
            return line
    lines = "".join(f"{_laid_out(item, 5)},\n" for item in items)
    return f"{opening}\n{textwrap.indent(lines, '    ')}{closing}"
