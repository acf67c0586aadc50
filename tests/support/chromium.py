"""The machine's own Chromium, under Playwright."""

import os
import shutil
import sys


def launch(playwright):
    names = (os.environ.get("CHROMIUM"), "chromium", "chromium-browser", "google-chrome")
    path = next(filter(None, (shutil.which(name) for name in names if name)), None)
    if path is None:
        sys.exit("Install Chromium, or set CHROMIUM to its path.")
    return playwright.chromium.launch(executable_path=path, args=["--disable-gpu"])
