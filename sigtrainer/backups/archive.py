"""The backup file: gzipped JSON, a value a line, written and read as a stream.

A header comes first. Each table is an object followed by its rows, which are arrays. The last line
holds the SHA-256 of all the lines before it.
"""

import gzip
import hashlib
import json
import zlib
from collections.abc import Iterable, Iterator
from datetime import datetime
from itertools import chain
from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel

from aspects.text import Text
from sigtrainer.config.data_folder import durable_file
from sigtrainer.problems import Problem, first_line

FORMAT = 1
_OPENING = b'{"format":"sigtrainer-backup"'
_LONGEST_LINE = 256 * 2**20

UNREADABLE = Text("Nije moguće čitati {path}.", "Cannot read {path} ({cause}).")
UNWRITABLE = Text("Nije moguće zapisati {path}.", "Cannot write {path} ({cause}).")
NOT_A_BACKUP = Text(
    "{path} nije sigurnosna kopija sigtrainera.", "{path} is not a sigtrainer backup."
)
DAMAGED = Text(
    "Sigurnosna kopija {path} oštećena je ili nepotpuna. Ništa nije promijenjeno.",
    "The backup {path} is damaged or incomplete. Nothing was changed.",
)
NEWER = Text(
    "Sigurnosna kopija {path} potječe iz novije verzije ({release}). Nadogradite sigtrainer.",
    "The backup {path} is from a newer version ({release}). Upgrade sigtrainer.",
)


class Header(BaseModel):
    format: Literal["sigtrainer-backup"] = "sigtrainer-backup"
    version: int = FORMAT
    release: str
    made: datetime
    migrations: list[tuple[str, str]]
    secret_key: str | None  # None if it came from the environment
    secret_key_digest: str


class Table(BaseModel):
    table: str
    columns: list[str]
    last_id: int | None  # the highest id ever given out, which may belong to a deleted row


Row = list[Any]


def write(path: Path, header: Header, content: Iterable[Table | Row]) -> int:
    """Returns the number of rows. The file appears whole or not at all."""
    digest, rows = hashlib.sha256(), 0
    try:
        with durable_file(path) as file, gzip.GzipFile("", "wb", 6, file) as packed:
            for item in chain([header], content):
                rows += isinstance(item, list)
                line = _line(item if isinstance(item, list) else item.model_dump(mode="json"))
                digest.update(line)
                packed.write(line)
            packed.write(_line({"sha256": digest.hexdigest()}))
    except OSError as error:
        raise Problem(UNWRITABLE.format(path=path, cause=first_line(error))) from error
    return rows


def check(path: Path) -> Header:
    """The header, once the whole file has proved sound."""
    lines = _lines(path)
    try:
        fields = json.loads(next(lines))
        if fields["version"] > FORMAT:
            raise Problem(NEWER.format(path=path, release=fields["release"]))
        for _ in lines:
            pass
        return Header.model_validate(fields)
    except (ValueError, KeyError, TypeError) as error:
        raise Problem(DAMAGED.format(path=path)) from error


def read(path: Path) -> Iterator[Table | Row]:
    lines = _lines(path)
    next(lines)
    for line in lines:
        item = json.loads(line)
        yield item if isinstance(item, list) else Table.model_validate(item)


def _line(value: object) -> bytes:
    return json.dumps(value, separators=(",", ":")).encode() + b"\n"


def _lines(path: Path) -> Iterator[bytes]:
    """Every line but the last, which must be the digest of the others."""
    digest, line = hashlib.sha256(), b""
    try:
        with gzip.open(path) as file:
            if (opening := file.read(len(_OPENING))) != _OPENING:
                raise Problem(NOT_A_BACKUP.format(path=path))
            line = opening + file.readline(_LONGEST_LINE)
            while following := file.readline(_LONGEST_LINE):
                digest.update(line)
                yield line
                line = following
    except gzip.BadGzipFile as error:
        raise Problem((DAMAGED if line else NOT_A_BACKUP).format(path=path)) from error
    except (EOFError, zlib.error) as error:
        raise Problem(DAMAGED.format(path=path)) from error
    except OSError as error:
        raise Problem(UNREADABLE.format(path=path, cause=first_line(error))) from error
    if line != _line({"sha256": digest.hexdigest()}):
        raise Problem(DAMAGED.format(path=path))
