"""The built site, served from a folder on this machine and opened in Chromium."""

import pytest
from playwright.sync_api import expect, sync_playwright
from support.chromium import launch
from support.python_runtime import serving

DESKTOP = {"width": 1400, "height": 900}
expect.set_options(timeout=30_000)  # the machine may be busy


@pytest.fixture(scope="session")
def server():
    with serving() as server:
        yield server


@pytest.fixture(scope="session")
def address(server):
    return server.address


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        yield launch(playwright)


@pytest.fixture
def visit(browser, address):
    """Open a page as a new reader. Any error or outside request during the test fails it."""
    contexts, faults = [], []

    def refuse(route):
        faults.append(f"left the site: {route.request.url}")
        route.abort()

    def on_console(message):
        # The tests' runtime lacks most of the packages that it lists.
        if message.type == "error" and "/runtime/" not in message.location["url"]:
            faults.append(f"console: {message.text} {message.location['url']}")

    def visit(name, **options):
        context = browser.new_context(**{"viewport": DESKTOP, "base_url": address} | options)
        context.set_default_timeout(120_000)  # a whole paper has a thousand formulas to set
        contexts.append(context)
        context.route(lambda url: not url.startswith(address), refuse)
        page = context.new_page()
        page.on("console", on_console)
        page.on("pageerror", lambda error: faults.append(f"script: {error}"))
        page.goto(name)
        if options.get("java_script_enabled", True):
            page.evaluate("window.MathJax?.startup?.promise.then(() => document.fonts.ready)")
        return page

    yield visit
    for context in contexts:
        context.close()
    assert not faults, "\n".join(faults)
