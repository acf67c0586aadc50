"""The authors' paragraphs have their anchors, and keep them when a page changes."""

import pytest
from number_paragraphs import PAPERS, numbered

import eisenbeton as eb

PAGE = """# Title

First.

$$
a = b
$$ (x-1)

where it goes on.

{.ours}
Our sentence.

:::{margin-note}
Our note.
:::

{.ours}
## Our section

### Its part

Our text.

## His section

- A list.
"""


@pytest.fixture
def page(tmp_path):
    (folder := tmp_path / "x").mkdir()
    (folder / "index.md").write_text("```{toctree}\nShort title <one>\n```", "utf-8")
    (folder / "one.md").write_text(PAGE, "utf-8")
    return folder / "one.md"


def test_only_the_authors_paragraphs_are_numbered(page):
    expected = PAGE.replace("First.", "{#x-p1}\nFirst.").replace("- A list", "{#x-p2}\n- A list")
    assert numbered(page.parent) == {page: expected}


def test_an_inserted_paragraph_moves_no_number(page):
    page.write_text("Before.\n\n{#x-p1}\nA.\n\nB.\n\nC.\n\n{#x-p2}\nD.\n\nAfter.\n", "utf-8")
    assert numbered(page.parent)[page].split() == [
        *("{#x-p0a}", "Before.", "{#x-p1}", "A.", "{#x-p1a}", "B.", "{#x-p1b}", "C."),
        *("{#x-p2}", "D.", "{#x-p3}", "After."),
    ]


@pytest.mark.parametrize("paper", eb.papers.__all__)
def test_no_paragraph_of_a_paper_lacks_its_anchor(paper):
    assert not list(numbered(PAPERS / paper)), f"run docs/_ext/number_paragraphs.py {paper}"
