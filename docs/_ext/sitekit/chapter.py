"""Which paper a page belongs to."""

from functools import cache
from pathlib import Path

from .ledger import FILE_NAME, Ledger, LedgerError, load

_page_folder = Path.cwd()
_load = cache(load)


def enter(folder: Path) -> None:
    """Note the folder of the page that this process executes."""
    global _page_folder
    _page_folder = folder


def own_ledger() -> Ledger | None:
    return _load(_page_folder) if (_page_folder / FILE_NAME).exists() else None


def ledger_of(paper: str | None) -> Ledger:
    """The ledger of the paper named, or else of the page's own."""
    if paper is None:
        if ledger := own_ledger():
            return ledger
        raise LedgerError(f"there is no {FILE_NAME} beside this page; name the paper with paper=")
    for folder in (_page_folder, *_page_folder.parents):
        if (folder / "papers" / paper / FILE_NAME).exists():
            return _load(folder / "papers" / paper)
    raise LedgerError(f"there is no papers/{paper}/{FILE_NAME}")
