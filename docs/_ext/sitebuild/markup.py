"""A base for directives that write MyST."""

from docutils import nodes
from docutils.statemachine import StringList
from sphinx.util.docutils import SphinxDirective


class MystDirective(SphinxDirective):
    def parse_myst(self, text: str, *, headings: bool = False) -> list[nodes.Node]:
        holder = nodes.Element()
        lines = StringList(text.splitlines(), source=self.get_source_info()[0] or "")
        self.state.nested_parse(lines, self.content_offset, holder, match_titles=headings)
        return list(holder.children)
