"""Write a file wholly or not at all."""

import errno
import os
import shutil
from contextlib import suppress
from pathlib import Path
from uuid import uuid4


def write_whole(path: str | os.PathLike[str], data: bytes) -> None:
    """If writing fails, as on a full disk, an earlier file of that name stays as it was.

    A symbolic link is followed, and a read-only file is refused, even to an administrator.
    """
    target = Path(os.path.realpath(Path(path).expanduser()))
    draft = target.with_name(f".{uuid4().hex}.part")
    try:
        if target.exists() and not (os.access(target, os.W_OK) and target.stat().st_mode & 0o222):
            raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
        draft.write_bytes(data)
        if target.exists():
            shutil.copymode(target, draft)
        draft.replace(target)
    except OSError as error:  # the user knows nothing of the draft's name
        named = OSError(error.errno, error.strerror, os.fspath(path))
        if isinstance(named, PermissionError):
            named.add_note(f"{target.name} may be read-only, or open in another program.")
        raise named from None
    finally:
        with suppress(OSError):
            draft.unlink()
