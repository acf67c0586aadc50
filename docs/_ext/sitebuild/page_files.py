"""Give each page the scripts and styles that its content needs, and no others."""

from typing import Any

from sphinx.application import Sphinx

# By what stands in the page's HTML.
_FILES = {
    '<div class="explorer ': ("explore.js", "explore.css"),
    'class="code-data"': ("copying.js",),
    'class="cell_input': ("cells.js", "cells.css"),
}


def setup(app: Sphinx) -> None:
    app.connect("html-page-context", _add_files)


def _add_files(app: Sphinx, page: str, template: str, context: dict[str, Any], _: object) -> None:
    for mark, files in _FILES.items():
        for name in files if mark in context.get("body", "") else ():
            if name.endswith(".css"):
                app.add_css_file(name)
            else:
                app.add_js_file(name, defer="defer")
