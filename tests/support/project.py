"""Where things are in the checkout, and the examples that its manuals hold."""

import os
import re
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SITE = Path(os.environ.get("EISENBETON_SITE", ROOT / "docs" / "_build" / "html"))


def code_blocks(path, language):
    """The fenced blocks of one language in a Markdown file."""
    blocks = re.findall(r"^(`{3,})(\w+)\n(.*?)^\1$", path.read_text("utf-8"), re.DOTALL | re.M)
    return [code for _, name, code in blocks if name == language]


def readme_example():
    return "\n".join(code_blocks(ROOT / "README.md", "pycon"))


def redirect_of(name):
    """The address to which this file of the built site sends its reader, if it does."""
    with (SITE / name).open("rb") as file:
        target = re.search(rb'http-equiv="refresh" content="0; url=(.*?)"', file.read(300))
    return target and target[1].decode()


def built(pattern):
    """The built site's own files of a kind, as paths within it, but for the redirects."""
    paths = (path.relative_to(SITE).as_posix() for path in SITE.rglob(pattern))
    found = sorted(path for path in paths if not path.startswith("_") and not redirect_of(path))
    assert found, f"no {pattern} in {SITE}: build the site with nox -s docs"
    return found
