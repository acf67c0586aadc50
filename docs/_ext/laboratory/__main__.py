"""Print the comparison, and with ``--record`` keep it for the site's page."""

import argparse
import json
from pathlib import Path

from .summary import summary

RECORD = Path(__file__).resolve().parents[2] / "reference" / "laboratory.json"
FILES = ("beams.csv", "columns.csv", "shear.csv", "slender.csv")


def main():
    parser = argparse.ArgumentParser(prog="nox -s lab --", description=__doc__)
    parser.add_argument("folder", type=Path, help=f"the folder with {', '.join(FILES)}")
    parser.add_argument("--record", action="store_true", help=f"rewrite {RECORD.name}")
    options = parser.parse_args()
    for name in FILES:
        if not (options.folder / name).is_file():
            parser.error(f"{options.folder} has no {name}; see docs/reference/laboratory.md")
    found = summary(options.folder)
    for name, group in found["groups"].items():
        print(f"\n{name:<34}tests   5 %  25 %  50 %  75 %  95 %  below 1")
        for label, row in group.items():
            quantiles = "".join(f"{value:6.2f}" for value in row["quantiles"])
            print(f"  {label:<32}{row['count']:5}{quantiles}{row['overestimated']:9}")
    print(f"\n{'shear, τ₀ in kg/cm²':<34}tests least   5 %  50 %  95 %")
    for label, row in (found["shear"]["by depth"] | found["shear"]["groups"]).items():
        print(f"  {label:<32}{row['count']:5}" + "".join(f"{x:6.1f}" for x in row["tau"].values()))
    if options.record:
        RECORD.write_text(json.dumps(found, indent=1) + "\n", encoding="utf-8")
    elif found != json.loads(RECORD.read_text("utf-8")):
        print("\nThis differs from the recorded result; add --record to replace that.")


if __name__ == "__main__":
    main()
