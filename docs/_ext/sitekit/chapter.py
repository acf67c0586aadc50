"""Which paper a page belongs to. A page's kernel runs in the page's folder."""

from functools import cache
from pathlib import Path

from .ledger import FILE_NAME, Ledger, LedgerError, load

_PAGE_FOLDER = Path.cwd()


@cache
def own_ledger() -> Ledger | None:
    return load(_PAGE_FOLDER) if (_PAGE_FOLDER / FILE_NAME).exists() else None


def ledger_of(paper: str | None) -> Ledger:
    """The ledger of the paper named, or else of the page's own."""
    if paper is None:
        if ledger := own_ledger():
            return ledger
        raise LedgerError(f"there is no {FILE_NAME} beside this page; name the paper with paper=")
    for folder in (_PAGE_FOLDER, *_PAGE_FOLDER.parents):
        if (folder / "papers" / paper / FILE_NAME).exists():
            return load(folder / "papers" / paper)
    raise LedgerError(f"there is no papers/{paper}/{FILE_NAME}")
