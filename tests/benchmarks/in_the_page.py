"""What it costs a new reader to run the check of the first guide in the page."""

from statistics import median

from playwright.sync_api import sync_playwright
from support.chromium import launch
from support.python_runtime import serving

TIMED_RUN = """(cell) => new Promise((resolve) => {
    const start = performance.now();
    new MutationObserver(() => cell.matches(".is-running") || resolve(performance.now() - start))
        .observe(cell, { attributeFilter: ["class"] });
    cell.querySelector(".cell-tools button").click();
})"""


def measure(rounds=3, later_runs=5):
    """The bytes that the first run fetches, its seconds, and the seconds of a later run."""
    first, later = [], []
    with serving() as server, sync_playwright() as playwright:
        browser = launch(playwright)
        for _ in range(rounds):
            page = browser.new_page()  # with an empty cache
            page.goto(f"{server.address}guides/first-calculation.html", wait_until="networkidle")
            cell, server.sent = page.locator(".cell", has_text="eb.check(").first, 0
            first.append(cell.evaluate(TIMED_RUN))
            later += [cell.evaluate(TIMED_RUN) for _ in range(later_runs)]
            assert cell.locator(".live .eb-summary").count() == 1
            page.close()
        return server.sent, median(first) / 1000, median(later) / 1000
