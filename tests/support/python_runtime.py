"""A Pyodide for the tests, and a server on the loopback address for it and the built site.

The runtime is the npm package ``pyodide``, which holds no packages, with NumPy's own wheel from
PyPI. Its list of packages still names all the others, so fetching one of those fails.
"""

import hashlib
import io
import json
import os
import shutil
import subprocess
import sys
import tarfile
import threading
from contextlib import contextmanager, suppress
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from tempfile import TemporaryDirectory

from .project import ROOT, SITE

VERSION = "314.0.8"  # as in docs/_ext/sitebuild/running.py
# `packaging` stands in for the big packages, in the test of one that is fetched on demand.
PACKAGES = ("numpy", "packaging")
RUNTIME = Path(os.environ.get("EISENBETON_RUNTIME", ROOT / ".nox" / f"pyodide-{VERSION}"))
MANIFEST = "_static/python/manifest.json"


def assemble():
    """Fetch the runtime with npm and pip, unless it is there."""
    if RUNTIME.exists():
        return
    if (npm := shutil.which("npm")) is None:
        sys.exit("Install npm, which fetches the Python runtime for the tests in the browser.")
    RUNTIME.parent.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory(dir=RUNTIME.parent) as draft:
        subprocess.run(
            [npm, "pack", "--loglevel=error", f"pyodide@{VERSION}"], cwd=draft, check=True
        )
        with tarfile.open(Path(draft, f"pyodide-{VERSION}.tgz")) as files:
            files.extractall(draft, filter="data")
        _add_packages(Path(draft, "package"))
        shutil.move(Path(draft, "package"), RUNTIME)


def _add_packages(folder):
    path = folder / "pyodide-lock.json"
    lock = json.loads(path.read_bytes())
    platform = f"pyemscripten_{lock['info']['abi_version']}_wasm32"
    python = lock["info"]["python"].rpartition(".")[0]
    pip = [sys.executable, "-m", "pip", "download", "--quiet", "--pre", "--no-deps", "-d", folder]
    target = ["--only-binary=:all:", "--platform", platform, "--python-version", python]
    subprocess.run([*pip, *target, *PACKAGES], check=True)
    for name in PACKAGES:
        (wheel,) = folder.glob(f"{name}-*.whl")
        digest, version = hashlib.sha256(wheel.read_bytes()).hexdigest(), wheel.name.split("-")[1]
        lock["packages"][name] |= {"file_name": wheel.name, "version": version, "sha256": digest}
    path.write_text(json.dumps(lock), encoding="utf-8")


class Handler(SimpleHTTPRequestHandler):
    """Serves the site as its owner would who hosts the runtime beside it, in ``runtime/``."""

    def __init__(self, *arguments):
        super().__init__(*arguments, directory=SITE)

    def translate_path(self, path):
        inside = Path(super().translate_path(path)).relative_to(SITE)
        is_runtime = inside.parts[:1] == ("runtime",)
        return str(RUNTIME.joinpath(*inside.parts[1:]) if is_runtime else SITE / inside)

    def send_head(self):
        self.server.asked.append(self.path)
        if self.server.withheld and self.server.withheld in self.path:
            return self.send_error(404)
        if self.path != f"/{MANIFEST}":
            return super().send_head()
        manifest = json.loads((SITE / MANIFEST).read_bytes()) | {"runtime": "runtime/"}
        self.send_response(200)
        self.end_headers()
        return io.BytesIO(json.dumps(manifest).encode())

    def copyfile(self, source, target):
        data = source.read()
        self.server.sent += len(data)
        with suppress(ConnectionError):  # a worker that is stopped hangs up
            target.write(data)

    def log_message(self, *_):
        pass


@contextmanager
def serving():
    """The server has the ``address``, the paths that were ``asked`` and the bytes ``sent``.

    It refuses every path that contains the text ``withheld``.
    """
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.address = f"http://127.0.0.1:{server.server_port}/"
        server.withheld, server.asked, server.sent = "", [], 0
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield server
        server.shutdown()


if __name__ == "__main__":
    assemble()
