"""The built API reference has every public name, and every attribute of what is returned."""

import inspect
import re

import pytest
from support.project import ROOT
from support.public_interface import hints
from support.sphinx_builds import sphinx_build

import eisenbeton as eb
from eisenbeton import papers
from eisenbeton.core.result import Result

MODULES = [eb, *(getattr(papers, name) for name in papers.__all__)]
PUBLIC = {
    f"{module.__name__}.{name}": getattr(module, name)
    for module in MODULES
    for name in module.__all__
    if name != "__version__"
}


@pytest.fixture(scope="module")
def documented(tmp_path_factory):
    site = tmp_path_factory.mktemp("api")
    build = sphinx_build("-q", "-D", "only=reference/api", ROOT / "docs", site)
    assert build.returncode == 0, build.stderr
    pages = (site / "reference" / "api").glob("*.html")
    return {name for page in pages for name in re.findall(r' id="(\S+)"', page.read_text("utf-8"))}


def descendants(cls):
    return {cls}.union(*map(descendants, cls.__subclasses__()))


def returned_classes():
    functions = filter(inspect.isfunction, PUBLIC.values())
    returned = filter(inspect.isclass, (hints(each)["return"] for each in functions))
    bases = {base for cls in {*returned, *descendants(Result)} for base in cls.__mro__}
    return [cls for cls in bases if cls.__module__.startswith("eisenbeton.")]


def test_every_public_name_is_documented(documented):
    assert not PUBLIC.keys() - documented


def test_every_attribute_of_a_result_is_documented(documented):
    def path(cls):
        is_exported = cls.__name__ in eb.__all__
        return f"{'eisenbeton' if is_exported else cls.__module__}.{cls.__name__}"

    attributes = {
        f"{path(cls)}.{name}"
        for cls in returned_classes()
        for name in [*vars(cls), *inspect.get_annotations(cls)]
        if not name.startswith("_")
    }
    assert "eisenbeton.papers.emperger.procedure.Design.F_e" in attributes
    assert not attributes - documented
