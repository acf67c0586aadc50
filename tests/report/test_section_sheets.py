import pytest
from support.section_examples import EXAMPLES
from support.sheets import assert_adds_up


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_line_adds_up(name):
    assert_adds_up(EXAMPLES[name].sheet())
