"""The data folder: the SQLite file, the secret key and caches."""

import hashlib
import os
import secrets
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from importlib.metadata import version
from pathlib import Path
from typing import IO

from platformdirs import user_data_path

from aspects.text import Text
from sigtrainer.problems import Problem

UNWRITABLE = Text(
    "Nije moguće pisati u podatkovnu mapu {folder}. Odaberite drugu varijablom SIGTRAINER_DATA.",
    "Cannot write to the data folder {folder} ({cause}). Choose another with SIGTRAINER_DATA.",
)
BAD_KEY = Text(
    "Tajni ključ u {path} prazan je ili nečitljiv. Izbrišite tu datoteku i nastat će novi.",
    "The secret key in {path} is empty or unreadable. Delete that file to get a new one.",
)


def open_data_folder() -> Path:
    chosen = os.environ.get("SIGTRAINER_DATA")
    folder = Path(chosen).expanduser().absolute() if chosen else user_data_path("sigtrainer")
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        (folder / "cache").mkdir(exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError as error:
        raise Problem(UNWRITABLE.format(folder=folder, cause=error.strerror)) from error
    return folder


def static_root(cache: Path, sources: Iterable[Path]) -> Path:
    """A folder for each state of the sources, so that two versions can serve side by side."""
    digest = hashlib.sha256(version("django-htmx").encode())
    for source in sources:
        for path in sorted(source.rglob("*")):
            if path.is_file():
                digest.update(bytes(path.relative_to(source)) + b"\0" + path.read_bytes())
    root = cache / "static" / digest.hexdigest()[:12]
    root.mkdir(parents=True, exist_ok=True)
    return root


def secret_key(folder: Path) -> str:
    path = folder / "secret-key"
    if not path.exists():
        _create_secret_key(path)
    with suppress(OSError, UnicodeError):
        if key := path.read_text(encoding="ascii").strip():
            return key
    raise Problem(BAD_KEY.format(path=path))


def _create_secret_key(path: Path) -> None:
    """Of several processes that start together one wins, and its file appears whole."""
    draft = path.with_name(f".{path.name}-{secrets.token_hex(8)}")
    with durable_file(draft) as file:
        file.write(secrets.token_urlsafe(50).encode())
    try:
        with suppress(FileExistsError):
            if os.name == "nt":
                draft.rename(path)  # never replaces there, and needs no hard links
            else:
                os.link(draft, path)
    finally:
        draft.unlink(missing_ok=True)


def replace_secret_key(folder: Path, key: str) -> Path:
    path = folder / "secret-key"
    with durable_file(path) as file:
        file.write(key.encode())
    return path


@contextmanager
def durable_file(path: Path) -> Iterator[IO[bytes]]:
    """A file that only its owner can read, and that gets its name once it is whole on the disk."""
    handle, name = tempfile.mkstemp(dir=path.parent, prefix=".sigtrainer-", suffix=".part")
    try:
        with os.fdopen(handle, "wb") as file:
            yield file
            file.flush()
            os.fsync(handle)
        Path(name).replace(path)
    finally:
        Path(name).unlink(missing_ok=True)
    with suppress(OSError):  # not every system can sync a folder
        folder = os.open(path.parent, os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)
