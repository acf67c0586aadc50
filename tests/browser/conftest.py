"""The built site, served from a folder on this machine and opened in Chromium."""

import os
import shutil
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from playwright.sync_api import expect, sync_playwright
from support.project import SITE

DESKTOP = {"width": 1400, "height": 900}
expect.set_options(timeout=30_000)  # the machine may be busy


class QuietHandler(SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


@pytest.fixture(scope="session")
def address():
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(QuietHandler, directory=SITE)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/"
        server.shutdown()


@pytest.fixture(scope="session")
def browser():
    names = (os.environ.get("CHROMIUM"), "chromium", "chromium-browser", "google-chrome")
    path = next(filter(None, (shutil.which(name) for name in names if name)), None)
    if path is None:
        pytest.exit("Install Chromium, or set CHROMIUM to its path.", returncode=1)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=["--disable-gpu"])


@pytest.fixture
def visit(browser, address):
    """Open a page as a new reader. Any error or outside request during the test fails it."""
    contexts, faults = [], []

    def refuse(route):
        faults.append(f"left the site: {route.request.url}")
        route.abort()

    def on_console(message):
        if message.type == "error":
            faults.append(f"console: {message.text} {message.location['url']}")

    def visit(name, **options):
        context = browser.new_context(**{"viewport": DESKTOP, "base_url": address} | options)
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
