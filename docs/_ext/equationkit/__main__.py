"""Check the site's equations without building the site."""

import argparse
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

if not __package__:  # run as a folder: python docs/_ext/equationkit
    sys.path[0] = str(Path(__file__).resolve().parents[1])

from equationkit.chapter import Chapter, checked_folders
from equationkit.pages import DOCS, folder_of, read_pages
from equationkit.spoiling import spoil_equations, spoil_functions
from equationkit.worked import work


def main() -> int:
    parser = argparse.ArgumentParser(prog="equationkit", description=__doc__)
    parser.add_argument("action", choices=["read", "check", "spoil"])
    parser.add_argument("folders", nargs="*", help="such as senn or comparisons; by default all")
    arguments = parser.parse_args()
    folders = [folder_of(name) for name in arguments.folders]
    if missing := [folder for folder in folders if not folder.is_dir()]:
        parser.error(f"there is no folder {missing[0]}")
    action = {"read": _read, "check": _passes, "spoil": _spoil}[arguments.action]
    with ProcessPoolExecutor(1 if action is _read else None) as pool:
        passed = list(pool.map(action, folders or checked_folders(DOCS)))
    return 0 if all(passed) else 1


def _read(folder: Path) -> bool:
    """List each equation's links, the numbers of its sides, and the names of its symbols."""
    for name, equation in read_pages(folder).equations.items():
        display = equation.display
        names = dict.fromkeys(token.text for token in display.tokens if token.kind == "symbol")
        print(f"{name} ({equation.place}) has {', '.join(names)}")
        for link in display.links:
            print(
                f"    {name}:{link.number}  sides {link.left.number}, {link.right.number}  {link}"
            )
    return True


def _check(folder: Path) -> Chapter | None:
    start, chapter = time.perf_counter(), Chapter.read(folder)
    if faults := chapter.faults():
        print(*faults, sep="\n")
        return None
    for check in chapter.declared.checks:
        if check.calls and check.reference:
            work(chapter, check)
    count, seconds = len(chapter.pages.equations), time.perf_counter() - start
    print(f"{folder.name}: all {count} equations have a status and agree ({seconds:.1f} s)")
    return chapter


def _passes(folder: Path) -> bool:
    return _check(folder) is not None


def _spoil(folder: Path) -> bool:
    if not (chapter := _check(folder)):
        return False
    missed = []
    for kind, spoil in (("equations", spoil_equations), ("functions", spoil_functions)):
        trials = list(spoil(chapter))
        caught = sum(each.is_caught for each in trials)
        print(f"{folder.name}: {caught} of {len(trials)} faults in {kind} caught")
        missed += [each for each in trials if not each.is_caught]
    for trial in missed:
        print(f"NOT CAUGHT in {trial.subject}: {trial.change}")
    return not missed


if __name__ == "__main__":
    sys.exit(main())
