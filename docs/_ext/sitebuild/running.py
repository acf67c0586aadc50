"""Ship what runs a page's cells in the browser: wheels, and the address of the Python runtime."""

import base64
import hashlib
import json
import shutil
from collections.abc import Iterator
from importlib import import_module, metadata
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from sphinx.application import Sphinx

PYODIDE = "314.0.8"
OFFICIAL_RUNTIME = f"https://cdn.jsdelivr.net/pyodide/v{PYODIDE}/full/"
FOLDER = "_static/python"

# Pure Python, copied from the build's environment. NumPy and its like come with the runtime.
_AT_START = ("eisenbeton", "pint", "flexcache", "flexparser", "platformdirs", "typing_extensions")
_ON_DEMAND = {"openpyxl": ("openpyxl", "et_xmlfile")}
_WHEEL = b"Wheel-Version: 1.0\nGenerator: sitebuild\nRoot-Is-Purelib: true\nTag: py3-none-any\n"


def setup(app: Sphinx) -> None:
    app.add_config_value("python_runtime", OFFICIAL_RUNTIME, "html", types=frozenset({str}))
    app.connect("build-finished", _ship)


def _ship(app: Sphinx, error: Exception | None) -> None:
    if error or app.builder.format != "html":
        return
    folder = app.outdir / FOLDER
    shutil.rmtree(folder / "wheels", ignore_errors=True)
    runner = _write(folder, "runner.zip", dict(_files_of("runner")))
    manifest = {
        "runtime": app.config.python_runtime.rstrip("/") + "/",
        "atStart": [runner, *(_wheel(name, folder) for name in _AT_START)],
        "onDemand": {
            key: [_wheel(name, folder) for name in names] for key, names in _ON_DEMAND.items()
        },
    }
    (folder / "manifest.json").write_text(json.dumps(manifest, indent=1), encoding="utf-8")


def _wheel(name: str, folder: Path) -> str:
    """A wheel of the very code that this build imports, with its metadata and its licence."""
    installed = metadata.distribution(name)
    stem = f"{name}-{installed.version}"
    files = dict(_files_of(name))
    for path in installed.files or ():
        is_licence = "licen" in str(path).lower() or path.name.startswith("AUTHORS")
        if path.parts[0].endswith(".dist-info") and (is_licence or path.name == "METADATA"):
            files["/".join([f"{stem}.dist-info", *path.parts[1:]])] = path.read_binary()
    files[f"{stem}.dist-info/WHEEL"] = _WHEEL
    record = f"{stem}.dist-info/RECORD"
    lines = [f"{path},sha256={_digest(data)},{len(data)}\n" for path, data in files.items()]
    files[record] = "".join([*lines, f"{record},,\n"]).encode()
    return _write(folder, f"{stem}-py3-none-any.whl", files)


def _files_of(module: str) -> Iterator[tuple[str, bytes]]:
    source = Path(import_module(module).__file__)
    is_package = source.name == "__init__.py"
    top = source.parents[is_package]
    for path in sorted(source.parent.rglob("*")) if is_package else [source]:
        inside = path.relative_to(top)
        if path.is_file() and not {"__pycache__", "testsuite"} & set(inside.parts):
            yield inside.as_posix(), path.read_bytes()


def _write(folder: Path, name: str, files: dict[str, bytes]) -> str:
    """The address has a digest of the content, so that no browser runs an earlier build's code."""
    path = folder / "wheels" / name
    path.parent.mkdir(parents=True, exist_ok=True)
    with ZipFile(path, "w") as archive:
        for inside, data in files.items():
            archive.writestr(ZipInfo(inside), data, ZIP_DEFLATED)
    return f"wheels/{name}?v={_digest(path.read_bytes())[:10]}"


def _digest(data: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(data).digest()).decode().rstrip("=")
