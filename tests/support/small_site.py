"""A small site to build in tests: the sample chapter of the authors' manual."""

from .project import ROOT, code_blocks
from .sphinx_builds import sphinx_build

MANUAL = ROOT / "docs" / "reference" / "adding-a-paper.md"
PAGE = "papers/author/release.md"
PRINTED = "papers/author/printed.toml"


class SmallSite:
    def __init__(self, folder):
        self.source, self.output = folder / "source", folder / "html"
        page, *_, symbols = code_blocks(MANUAL, "markdown")
        self.write("index.md", "# Site\n\n```{toctree}\npapers/author/index\nledger\n```\n")
        self.write("ledger.md", (ROOT / "docs" / "ledger.md").read_text("utf-8"))
        self.write("papers/author/index.md", f"# Author\n\n{symbols}\n```{{toctree}}\nrelease\n```")
        self.write(PAGE, page)
        self.write(PRINTED, *code_blocks(MANUAL, "toml"))
        checks, figures = code_blocks(MANUAL, "python")
        self.write("papers/author/checks.py", checks)
        self.write("papers/author/figures.py", figures)

    def write(self, name, text):
        (self.source / name).parent.mkdir(parents=True, exist_ok=True)
        (self.source / name).write_text(text, encoding="utf-8")

    def append(self, name, text):
        self.write(name, f"{(self.source / name).read_text('utf-8')}\n{text}\n")

    def replace(self, name, old, new):
        text = (self.source / name).read_text("utf-8")
        assert old in text
        self.write(name, text.replace(old, new))

    def add_cell(self, code):
        self.append(PAGE, f"```{{code-cell}}\n{code}\n```")

    def build(self, *options, library=None):
        """Build with the real site's settings, and keep whatever an earlier build has left."""
        settings = ("-q", "-W", "-c", ROOT / "docs", *options)
        return sphinx_build(*settings, self.source, self.output, library=library)

    def read(self, name):
        return (self.output / name).read_text("utf-8")
