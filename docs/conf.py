"""Sphinx configuration."""

import gc
import sys
from pathlib import Path

import eisenbeton

gc.set_threshold(100_000)  # the build makes millions of objects that it keeps
sys.path.insert(0, str(Path(__file__).parent / "_ext"))

project = "eisenbeton"
release = eisenbeton.__version__
language = "en"
extensions = [
    "myst_nb",
    "sphinx.ext.autodoc",
    "sphinx.ext.githubpages",  # writes .nojekyll
    "sphinx.ext.mathjax",
    "sphinx.ext.napoleon",
    "sphinx_copybutton",
    "sphinx_reredirects",
    "sphinxcontrib.bibtex",
    "sitebuild",
]
exclude_patterns = ["_build", "_ext"]

paper_order = ["emperger", "senn", "lardy", "djuric", "plaehn"]
equation_formats = {"djuric": "/{}/"}
math_eqref_format = "{number}"

bibtex_bibfiles = ["references.bib"]
bibtex_default_style = "edition"
bibtex_reference_style = "edition"

# The address of each page that has moved, and its new one, relative to the old.
redirects = {
    "explore/emperger": "../papers/emperger/modular-ratio.html#try-it-the-steel-and-n",
    "papers/emperger/own-beam": "procedure.html#your-own-beam",
    "explore/senn": "../papers/senn/examples.html#try-it-what-is-left-of-a-prestress",
    "papers/senn/own-beam": "examples.html#your-own-beam",
    "explore/lardy": "../papers/lardy/stresses.html#try-it-where-to-put-the-steel",
    "papers/lardy/own-beam": "example.html#your-own-beam",
    "explore/djuric": "../papers/djuric/law.html#try-it-the-rule-against-the-exact-law",
    "explore/plaehn": "../papers/plaehn/failure.html#try-it-prestress-and-slenderness",
    "papers/djuric/own-beam": "prestress.html#your-own-beam",
    "papers/plaehn/own-beam": "failure.html#your-own-beam",
}
# The usual template would append the old anchor to the new one.
redirect_html_template_file = str(Path(__file__).parent / "_templates" / "redirect.html")

myst_enable_extensions = ["attrs_block", "attrs_inline", "colon_fence", "deflist", "dollarmath"]
myst_heading_anchors = 3
myst_footnote_transition = False

nb_execution_mode = "inline"
nb_execution_timeout = 300
nb_render_markdown_format = "myst"

default_role = "py:obj"
autodoc_member_order = "bysource"
autodoc_typehints = "none"
add_module_names = False
napoleon_attr_annotations = False
napoleon_google_docstring = False
napoleon_use_rtype = False
napoleon_use_param = False  # or "b, h" would repeat its text for each name

copybutton_exclude = ".linenos, .gp, .go"
copybutton_selector = (
    ".runs-as-pasted pre, div:not(.output, .doctest, .highlight-python) > div.highlight > pre"
)

mathjax3_config = {
    "chtml": {"matchFontHeight": False, "scale": 1.05},
    "options": {"enableMenu": False},
}

templates_path = ["_templates"]
html_theme = "sphinx_book_theme"
html_title = "eisenbeton"
html_static_path = ["_static"]
html_css_files = ["site.css", "voices.css", "equations.css", "lists.css", "print.css"]
html_js_files = ["units.js", "voices.js", "scrolling.js", "printing.js", "search-text.js"]
html_favicon = "_static/favicon.svg"
html_context = {"default_mode": "auto"}
html_use_index = False
html_domain_indices = False
html_copy_source = False
html_show_copyright = False
html_theme_options = {
    "article_header_end": ["page-tools.html", "article-header-buttons.html"],
    "navbar_persistent": [],
    "pygments_dark_style": "github-dark",
    "use_download_button": False,
    "use_fullscreen_button": False,
    "footer_content_items": ["extra-footer.html"],
    "extra_footer": "Model-translated, and no substitute for a design code.",
}
