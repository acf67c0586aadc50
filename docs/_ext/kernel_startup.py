"""Run by each page's kernel as it starts. It leaves no name behind for a cell to rely on."""

from IPython.core.getipython import get_ipython as _shell
from sitekit.kernel import prepare as _prepare

_prepare(_shell())
del _shell, _prepare
