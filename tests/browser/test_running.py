"""Cells are edited and run in the page, under the runtime of ``support.python_runtime``."""

import json
import re

import pytest
from playwright.sync_api import expect
from support.built_code import blocks_of, pages_with_code, says_the_same, text_of
from support.project import SITE
from support.python_runtime import MANIFEST, VERSION

FIRST_GUIDE = "guides/first-calculation.html"
NOT_TO_BE_HAD = {"matplotlib", "pandas", "scipy", "structuralcodes"}
STARTED = {"timeout": 180_000}  # Python starts slowly on a busy machine


def cell_with(page, code):
    """It is found by its place, since an editor hides the code."""
    sources = [block.source for block in blocks_of(FIRST_GUIDE) if block.source]
    place = next(i for i, source in enumerate(sources) if code in source)
    return page.locator(".cell:has(.cell-tools)").nth(place)


def press(scope, name):
    scope.get_by_role("button", name=name, exact=True).click()


def write(cell, source):
    if not cell.locator("textarea").count():
        press(cell, "Edit")
    cell.locator("textarea").fill(source)


def run(cell, status):
    press(cell, "Run")
    expect(cell).not_to_have_class(re.compile("is-running"), **STARTED)
    expect(cell.get_by_role("status")).to_contain_text(status)


def test_every_cell_gives_what_the_built_page_shows(visit):
    """One runtime serves all pages, since starting it takes longer than a page's cells."""
    page = visit(FIRST_GUIDE)
    compared, skipped, faults = 0, 0, []
    for name in pages_with_code():
        cells = [block for block in blocks_of(name) if block.source]
        for count, cell in enumerate(cells, 1):
            answer = page.evaluate(
                "async (sources) => (await import('/_static/python/session.js')).run(sources)",
                [each.source for each in cells[:count]],
            )
            last = answer["results"][-1]
            if {
                each["name"] for each in last["outputs"] if each["type"] == "missing"
            } & NOT_TO_BE_HAD:
                skipped += 1
                continue
            text = " ".join(
                text_of(each["text"]) if each["type"] == "html" else each.get("text", "")
                for each in last["outputs"]
            )
            is_sound = all(each["type"] != "missing" for each in last["outputs"])
            if not (is_sound and last["place"] == count - 1 and says_the_same(text, cell.shown)):
                faults.append(
                    f"{name}, cell {count}:\n{str(last)[:900]}\nbuilt: {cell.shown[:900]}"
                )
            compared += 1
    print(f"{compared} cells compared; {skipped} need a package that is not to be had")
    assert not faults, "\n\n".join(faults)
    assert compared > 3 * skipped


def test_from_the_first_guide_to_a_dossier_of_ones_own_beam_on_a_phone(visit, server):
    server.asked.clear()
    page = visit(
        FIRST_GUIDE, viewport={"width": 390, "height": 844}, has_touch=True, is_mobile=True
    )
    loads, check, saving = (cell_with(page, code) for code in ("g, p,", "eb.check(", ".save("))
    built = page.locator("article").inner_text()
    press(loads, "Edit")
    write(loads, loads.locator("textarea").input_value().replace("6,00 m", "8,00 m"))
    page.reload()
    expect(loads.locator("textarea")).to_have_value(re.compile("8,00 m"))
    expect(page.locator(".edit-banner")).to_contain_text("still about our example")
    expect(check).to_have_class(re.compile("follows-edit"))
    assert not [path for path in server.asked if "/python/" in path or "/runtime/" in path]

    run(saving, "Done")
    expect(loads.locator(".live")).to_contain_text("moment 14.40")  # 1.8 · 8² / 8
    expect(check.locator(".live")).to_contain_text("fails")
    expect(check.locator(".live")).to_contain_text("We have not checked it")
    expect(check.locator(".cell_output:not(.live)")).to_be_hidden()
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    with page.expect_download() as started:
        saving.get_by_role("link", name="Download pos-12.html").click()
    assert started.value.suggested_filename == "pos-12.html"
    assert "14.4" in text_of(started.value.path().read_text("utf-8"))
    assert not [path for path in server.asked if re.search("pandas|scipy|openpyxl", path)]

    write(loads, loads.locator("textarea").input_value().replace("8,00 m", "5,00 m"))
    expect(check.locator(".live")).to_contain_text("Out of date")
    expect(saving.get_by_role("link", name="Download")).to_be_hidden()

    press(page, "Reset")
    assert page.locator("article").inner_text() == built
    page.reload()
    expect(page.locator("textarea, .follows-edit")).to_have_count(0)


def test_errors_warnings_packages_and_stopping_by_keyboard(visit, server):
    page = visit(FIRST_GUIDE)
    loads, check = cell_with(page, "g, p,"), cell_with(page, "eb.check(")
    loads.get_by_role("button", name="Run").focus()
    for key in ("Tab", "Enter", "Control+a"):
        page.keyboard.press(key)
    page.keyboard.type('eb.Concrete(modulus="30 N/mm²")\nmoment = shear = eb.Q("14.000 kg/cm²")')
    page.keyboard.press("Control+Enter")
    expect(loads.get_by_role("status")).to_contain_text("Loading")
    expect(loads.locator(".live .stderr")).to_contain_text("InputWarning", **STARTED)
    expect(loads.locator(".live .traceback")).to_contain_text(
        re.compile("InputError.*line 2", re.S)
    )
    run(check, "A cell further up has failed")
    expect(check.locator(".live")).to_have_count(0)

    server.asked.clear()
    write(loads, "import openpyxl, packaging\nprint(openpyxl.Workbook().active.title)")
    run(loads, "Done")
    expect(loads.locator(".live")).to_contain_text("Sheet")
    fetched = {match[1] for path in server.asked if (match := re.search(r"(\w+)-.*\.whl", path))}
    assert fetched == {"openpyxl", "et_xmlfile", "packaging"}

    write(loads, "import scipy")
    run(loads, "needs the package scipy")
    expect(loads.locator(".cell_output:visible")).to_contain_text("moment 8.10")

    write(loads, "while True: pass")
    loads.get_by_role("button", name="Run").press("Enter")
    expect(loads.get_by_role("status")).to_have_text("Running…")
    page.keyboard.press("Enter")
    expect(loads.get_by_role("status")).to_have_text("Stopped.")
    press(loads, "Undo my changes")
    run(check, "Done")
    expect(check.locator(".live")).to_contain_text("passes")


@pytest.mark.parametrize("part", ["pyodide.mjs", "pyodide.asm.wasm", "python_stdlib", "numpy"])
def test_without_a_part_of_the_runtime_the_page_says_so_and_keeps_its_output(
    browser, server, monkeypatch, part
):
    monkeypatch.setattr(server, "withheld", f"runtime/{part}")
    with browser.new_page() as page:  # not `visit`, since Pyodide complains on the console
        page.goto(server.address + FIRST_GUIDE)
        check = cell_with(page, "eb.check(")
        run(check, "Python could not be loaded")
        expect(check.locator(".eb-summary:visible")).to_contain_text("passes")


def test_from_a_file_the_page_says_that_it_needs_a_server(browser):
    page = browser.new_page()
    page.goto((SITE / FIRST_GUIDE).as_uri())
    run(cell_with(page, "eb.check("), "http.server")
    page.close()


@pytest.mark.parametrize("is_edited", [False, True])
def test_the_copy_button_gives_a_whole_script(visit, capsys, is_edited):
    page = visit(FIRST_GUIDE, permissions=["clipboard-read", "clipboard-write"])
    loads = cell_with(page, "g, p,")
    if is_edited:
        write(loads, "print(eb.Q('2 m') * 3)")
    loads.locator(".highlight").first.hover()
    loads.locator(".copybtn").click()
    exec(page.evaluate("navigator.clipboard.readText()"), {})
    assert ("6.0 m" if is_edited else "moment 8.10") in capsys.readouterr().out


def test_the_tests_runtime_has_the_version_of_the_default():
    assert f"/v{VERSION}/" in json.loads((SITE / MANIFEST).read_bytes())["runtime"]
