"""The data folder: the SQLite file, the secret key and caches."""

import os
import secrets
import tempfile
from contextlib import suppress
from pathlib import Path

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
        (folder / "cache" / "static").mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError as error:
        raise Problem(UNWRITABLE.format(folder=folder, cause=error.strerror)) from error
    return folder


def secret_key(folder: Path) -> str:
    path = folder / "secret-key"
    if not path.exists():
        # Linking a finished file lets one of several starting processes win, whole.
        with tempfile.NamedTemporaryFile("w", dir=folder) as draft, suppress(FileExistsError):
            draft.write(secrets.token_urlsafe(50))
            draft.flush()
            os.fsync(draft.fileno())
            os.link(draft.name, path)
    with suppress(OSError, UnicodeError):
        if key := path.read_text(encoding="ascii").strip():
            return key
    raise Problem(BAD_KEY.format(path=path))
