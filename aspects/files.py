"""Writing a file so that no reader ever sees half of it."""

import tempfile
from pathlib import Path


def write_whole(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.NamedTemporaryFile(dir=path.parent, delete=False) as draft:
        draft.write(content)
    try:
        Path(draft.name).replace(path)
    except PermissionError:
        Path(draft.name).unlink()
        # Windows replaces no open file: another process may have written it, and be reading it.
        if not (path.is_file() and path.read_bytes() == content):
            raise
