"""The built site's notebooks, as a reader gets them."""

import re

import nbformat
import pytest
from nbclient import NotebookClient
from support.project import ROOT, SITE, built

RAW_MYST = re.compile(r"\{[\w:-]+\}`|(```|:::)+ *\{|\]\{\.|\{\.[\w-]+\}|⇄|^\(\S+\)=$", re.MULTILINE)
every_notebook = pytest.mark.parametrize("name", built("*.ipynb"))


def test_each_executed_page_offers_its_notebook():
    executed = 0
    for name in built("*.html"):
        source = (ROOT / "docs" / name).with_suffix(".md")
        if source.exists() and re.match(r"---\n[^#]*kernelspec", source.read_text("utf-8")):
            notebook = (SITE / name).with_suffix(".ipynb")
            assert notebook.exists()
            assert f'{notebook.name}" download=' in (SITE / name).read_text("utf-8")
            executed += 1
    assert executed == len(built("*.ipynb"))


@every_notebook
def test_the_markdown_is_clean(name):
    notebook = nbformat.read(SITE / name, 4)
    nbformat.validate(notebook)
    for cell in notebook.cells:
        if cell.cell_type == "markdown":
            assert not RAW_MYST.search(cell.source), cell.source
            images = re.findall(r"!\[.*?\]\((.*?)\)", cell.source)
            assert images == [f"attachment:{each}" for each in _in_order(cell)]


def _in_order(cell):
    return sorted(cell.get("attachments", ()), key=lambda name: (len(name), name))


@every_notebook
def test_it_runs_outside_the_checkout(name, tmp_path, monkeypatch):
    notebook = nbformat.read(SITE / name, 4)
    cells = [cell for cell in notebook.cells if cell.cell_type == "code"]
    monkeypatch.delenv("PYTHONPATH", raising=False)
    monkeypatch.setenv("JUPYTER_PREFER_ENV_PATH", "1")
    monkeypatch.setenv("IPYTHONDIR", str(tmp_path / ".ipython"))
    if cells:
        NotebookClient(notebook, timeout=300, resources={"metadata": {"path": tmp_path}}).execute()
    for cell in cells:
        errors = [output for output in cell.outputs if output.output_type == "error"]
        assert bool(errors) == ("raises-exception" in cell.metadata.get("tags", ()))
        assert not {error.ename for error in errors} & {"NameError", "ModuleNotFoundError"}
