"""A dossier as a PDF, read back with another library."""

import re
import sys

import pytest
from pypdf import PdfReader
from support.sheets import parsed

import eisenbeton as eb


def own(title, lines):
    calc = eb.Calculation(title)
    calc.given(g="380 kg/m²", l="3,20 m")
    for _ in range(lines):
        calc.step("M = g * l**2 / 8", unit="tm/m")
    return calc


def test_the_contents_give_the_page_on_which_each_calculation_begins(tmp_path):
    try:
        import weasyprint  # noqa: F401
    except OSError:
        pytest.skip("WeasyPrint needs the system's library Pango, which is not installed")
    names = ["Dach", "Decke", "Wand"]
    dossier = eb.dossier([own(name, 14) for name in names], project="Schule", language="de")
    dossier.save(tmp_path / "all.pdf")
    pages = [" ".join(x.extract_text().split()) for x in PdfReader(tmp_path / "all.pdf").pages]
    assert len(pages) > 1
    for number, text in enumerate(pages, 1):
        assert f"Seite {number} / {len(pages)}" in text
    listed = [int(re.search(rf"{name} ?[. ]{{9,}}(\d+)", pages[0])[1]) for name in names]
    assert listed[-1] > 1
    for number, (name, page) in enumerate(zip(names, listed, strict=True), 1):
        assert f"{number} {name} Einheiten wie angegeben" in pages[page - 1]
    assert "3,20" in pages[0]


def test_the_contents_of_the_html_file_link_to_the_calculations(tmp_path):
    eb.dossier({"Roof": own("Loads", 1), "Wall": own("Loads", 1)}).save(tmp_path / "all.html")
    root = parsed((tmp_path / "all.html").read_text("utf-8"))
    targets = {f"#{x.attributes['id']}": x.text() for x in root.all("h2") if "id" in x.attributes}
    assert {link.attributes["href"]: link.text() for link in root.all("a")} == targets
    assert len(targets) == 2


def test_without_the_extra_the_error_says_how_to_get_it(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    with pytest.raises(ImportError, match=r'pip install "\.\[pdf\]"'):
        own("Loads", 1).sheet().save(tmp_path / "own.pdf")
    assert not list(tmp_path.iterdir())
