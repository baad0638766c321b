"""Turn a file's bytes into text, however its author's editor saved it."""

import codecs
import unicodedata

from aspects.text import Text

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


class UndecodableError(ValueError):
    text = Text(
        "Datoteka nije u kodiranju UTF-8 ni UTF-16. Spremite je kao UTF-8.",
        "The file is neither UTF-8 nor UTF-16. Save it as UTF-8.",
    )

    def __init__(self, line: int) -> None:
        super().__init__(f"line {line}: {self.text.en}")
        self.line = line


def encoding_of(data: bytes) -> str:
    """What the file's first bytes mark. A legacy code page is never guessed."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if len(data) > 1 and (data[0] == 0) != (data[1] == 0):
        return "utf-16-be" if data[0] == 0 else "utf-16-le"
    return "utf-8"


def decode(data: bytes | str) -> str:
    """Composed text with plain line feeds and spaces."""
    if isinstance(data, bytes):
        raw, encoding = data, encoding_of(data)
        try:
            data = raw.decode(encoding)
        except UnicodeDecodeError as error:
            before = raw[: error.start].decode(encoding, "replace")
            raise UndecodableError(before.count("\n") + 1) from None
    text = data.replace("\ufeff", "").replace("\r\n", "\n").replace("\r", "\n")
    return unicodedata.normalize("NFC", text.replace("\xa0", " ").rstrip("\x1a"))
