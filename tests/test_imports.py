"""Imports run one way: units ← core ← model ← analysis ← report ← schedule; core ← papers."""

import ast
import inspect
import re
import subprocess
import sys
from graphlib import TopologicalSorter
from importlib.util import resolve_name

import pytest
from support.project import ROOT
from support.public_interface import hints

import eisenbeton as eb

SOURCE = ROOT / "src"
MAY_IMPORT = {
    "units": {"units"},
    "core": {"units", "core"},
    "papers": {"units", "core", "papers"},
    "model": {"units", "core", "model"},
    "analysis": {"units", "core", "model", "analysis"},
    "report": {"units", "core", "model", "analysis", "report", "_version"},
    "schedule": {"units", "core", "model", "analysis", "report", "schedule", "_version"},
}
MAY_IMPORT_LATE = {"core": {"report"}}
BELOW_THE_REPORTS = tuple(
    f"eisenbeton.{x}" for x in ("units", "core", "model", "analysis", "papers")
)
ASK_FOR_REPORTS = ("eisenbeton.core.result", "eisenbeton.core.calculation.calculation")


def imports(node, package, late=False):
    """Each name imported below the node, and whether that happens only after loading."""
    if isinstance(node, ast.Import):
        yield from ((alias.name, late) for alias in node.names)
    elif isinstance(node, ast.ImportFrom):
        module = resolve_name("." * node.level + (node.module or ""), package)
        yield from ((f"{module}.{alias.name}", late) for alias in node.names)
    for_types = isinstance(node, ast.If) and ast.unparse(node.test) == "TYPE_CHECKING"
    for child in ast.iter_child_nodes(node):
        yield from imports(child, package, late or for_types or isinstance(node, ast.FunctionDef))


def breaches(code, package):
    layer = package.split(".")[1]
    found = []
    for name, late in imports(ast.parse(code), package):
        top, target, *_ = [*name.split("."), ""]
        allowed = MAY_IMPORT[layer] | (MAY_IMPORT_LATE.get(layer, set()) if late else set())
        if top == "eisenbeton" and target not in allowed:
            found.append(name)
    return found


def test_imports_run_one_way():
    found = {
        path.relative_to(SOURCE).as_posix(): breaches(
            path.read_text("utf-8"), ".".join(path.parent.relative_to(SOURCE).parts)
        )
        for path in SOURCE.glob("eisenbeton/*/**/*.py")
    }
    assert found
    assert {path: names for path, names in found.items() if names} == {}


@pytest.mark.parametrize(
    ("layer", "code"),
    [
        ("papers", "from ..analysis.cracked import cracked"),
        ("papers", "import eisenbeton as eb"),
        ("analysis", "def f():\n    from .. import papers"),
        ("analysis", "from eisenbeton.report import sheet"),
        ("units", "import eisenbeton.model"),
    ],
)
def test_the_check_sees_a_breach(layer, code):
    assert breaches(code, f"eisenbeton.{layer}")


@pytest.mark.parametrize("layer", ["units", "schedule"])
def test_the_modules_of_a_layer_form_no_cycle(layer):
    paths = (path.relative_to(SOURCE) for path in SOURCE.glob(f"eisenbeton/{layer}/**/*.py"))
    modules = {".".join(x.with_suffix("").parts).removesuffix(".__init__"): x for x in paths}
    needs = {}
    for module, path in modules.items():
        code = ast.parse((SOURCE / path).read_text("utf-8"))
        names = [name for name, _ in imports(code, ".".join(path.parent.parts))]
        needs[module] = {x if x in modules else x.rpartition(".")[0] for x in names} - {module}
    assert set(TopologicalSorter(needs).static_order()) >= modules.keys()


FIRST_RESULT = """
import sys
import eisenbeton as eb

section = eb.Section(
    shape=eb.rectangle(width="30 cm", height="55 cm"),
    concrete=eb.Concrete(modulus="140 000 kg/cm²"),
    layers=[eb.Layer(area="12 cm²", depth="50 cm", steel=eb.Steel(modulus="2,1·10⁶ kg/cm²"))],
)
repr(eb.cracked(section, moment="6 Mpm").top_stress)
print(*sys.modules)
"""


def test_a_first_result_loads_nothing_for_plots_or_solvers():
    run = subprocess.run(
        [sys.executable, "-X", "utf8", "-c", FIRST_RESULT], capture_output=True, text=True
    )
    loaded = set(run.stdout.split())
    assert "eisenbeton.analysis.section.cracked" in loaded, run.stderr
    assert not loaded & {"matplotlib", "scipy.optimize", "scipy.linalg", "scipy.integrate"}


def test_every_public_name_is_there_when_asked_for():
    assert all(getattr(eb, name) for name in eb.__all__)
    assert "long_term" in dir(eb)
    assert eb.papers.senn.__name__ == "eisenbeton.papers.senn"
    assert not hasattr(eb, "long_time")


def sources():
    """Each module's name, the package that its imports start from, and its tree."""
    for path in SOURCE.glob("eisenbeton/**/*.py"):
        parts = path.relative_to(SOURCE).with_suffix("").parts
        name = ".".join(parts).removesuffix(".__init__")
        yield name, ".".join(parts[:-1]), ast.parse(path.read_text("utf-8"))


def test_no_import_cycle_but_the_way_from_a_result_to_its_report():
    """Late imports count, and so do those for type annotations."""
    names = {name: [x for x, _ in imports(tree, package)] for name, package, tree in sources()}
    graph = {
        module: {x if x in names else x.rpartition(".")[0] for x in imported} & names.keys()
        for module, imported in names.items()
    }
    upwards = {
        (module, target)
        for module, targets in graph.items()
        for target in targets
        if target.startswith("eisenbeton.report") and module.startswith(BELOW_THE_REPORTS)
    }
    assert upwards == {(module, "eisenbeton.report.results") for module in ASK_FOR_REPORTS}
    for module, target in upwards:
        graph[module].remove(target)
    TopologicalSorter(graph).prepare()


def test_a_report_reads_only_what_a_result_declares():
    """Only the module that is handed a result reads it, and by names that mypy can follow."""
    declared = {
        name
        for cls in vars(eb.results).values()
        if isinstance(cls, type) and issubclass(cls, eb.results.Result)
        for base in cls.__mro__
        for name in (*vars(base), *inspect.get_annotations(base))
    }
    declared |= vars(eb.Calculation()).keys()
    faults = []
    for module, _, tree in sources():
        for node in ast.walk(tree) if module.startswith("eisenbeton.report") else ():
            match node:
                case ast.Attribute(owner, name) if re.match("_[a-z]", name):
                    is_allowed = name in declared and ".blocks." not in module
                    if not is_allowed and ast.unparse(owner) != "self":
                        faults.append(f"{module}: {ast.unparse(node)}")
                case ast.Call(ast.Name("getattr"), [_, ast.Constant(), *_]):
                    faults.append(f"{module}: {ast.unparse(node)}")
    assert faults == []


def test_every_class_of_result_can_be_imported_by_users():
    def descendants(cls):
        return {cls}.union(*map(descendants, cls.__subclasses__()))

    functions = filter(inspect.isfunction, (getattr(eb, name) for name in eb.__all__))
    returned = {hints(each)["return"] for each in functions}
    ours = {x for x in returned if getattr(x, "__module__", "").startswith("eisenbeton.")}
    public = {getattr(module, name) for module in (eb, eb.results) for name in module.__all__}
    results = {x for x in ours if not x.__module__.startswith("eisenbeton.model")}
    assert (descendants(eb.results.Result) | results) - public == set()
