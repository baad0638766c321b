"""Opens an XLSX or ODS file, once it is known to unpack to a size that can be read quickly."""

import io
import re
import zipfile

from quizzes.classes.imports.sheets.grid import MAX_UNPACKED_MEGABYTES, too_big

MAX_PARTS = 1000
MAX_TAGS = 1_200_000  # a full table of questions has about half as many
MAX_OTHER_TAGS = 150_000  # in a part that holds no cells, since that is read whole
_CELL_PARTS = re.compile(r"xl/(worksheets/[^/]+|sharedStrings)\.xml|content\.xml")


class Archive:
    def __init__(self, content: bytes) -> None:
        self._zip = zipfile.ZipFile(io.BytesIO(content))
        self._pictures: dict[str, bytes] = {}
        self._tags = 0
        self._bytes = 0
        parts = self._zip.infolist()
        unpacked = sum(part.file_size for part in parts)
        if len(parts) > MAX_PARTS or unpacked > MAX_UNPACKED_MEGABYTES * 2**20:
            raise too_big()

    def __contains__(self, name: str) -> bool:
        return name in self._zip.NameToInfo

    def picture(self, name: str) -> bytes:
        """Return the part, or nothing for a picture that is only linked."""
        if name not in self._pictures:
            self._pictures[name] = self._read(name) if name in self else b""
        return self._pictures[name]

    def xml(self, name: str) -> bytes:
        xml = self._read(name)
        tags = xml.count(b"<")
        self._tags += tags
        if self._tags > MAX_TAGS or (tags > MAX_OTHER_TAGS and not _CELL_PARTS.fullmatch(name)):
            raise too_big()
        return xml

    def _read(self, name: str) -> bytes:
        part = self._zip.getinfo(name)
        if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise ValueError("only these two methods unpack in bounded steps")
        self._bytes += part.file_size  # many sheets may name one part
        if self._bytes > MAX_UNPACKED_MEGABYTES * 2**20:
            raise too_big()
        with self._zip.open(part) as file:
            # Asking for a size keeps a part that lies about its own from filling memory.
            return file.read(part.file_size)
