"""Tells a file's format by its content, and refuses by name those that are not read."""

import io
import re
import zipfile
from collections.abc import Callable

from django.utils.translation import gettext as _

from quizzes.classes.imports.problems import Refused
from quizzes.classes.imports.sheets import grid
from quizzes.classes.imports.sheets.grid import Sheet
from quizzes.classes.imports.sheets.ods import read_ods
from quizzes.classes.imports.sheets.xls import read_xls
from quizzes.classes.imports.sheets.xlsx import read_xlsx

WORKBOOKS: dict[str, Callable[[bytes], list[Sheet]]] = {
    "XLSX": read_xlsx,
    "ODS": read_ods,
    "XLS": read_xls,
}
MOODLE_XML, GIFT, AIKEN = "Moodle XML", "GIFT", "Aiken"

_SIGNATURES = {
    rb"\s*%PDF-": "PDF",
    rb"\{\\rtf": "RTF",
    rb"\x89PNG": "PNG",
    rb"\xff\xd8\xff": "JPEG",
    rb"GIF8[79]a": "GIF",
    rb"II\*\0|MM\0\*": "TIFF",
    rb"BM....\0\0\0\0": "BMP",
    rb"RIFF....WEBP": "WebP",
    rb"RIFF....WAVE": "WAV",
    rb"RIFF....AVI ": "AVI",
    rb"\0...ftyp(hei|mif1)": "HEIC",
    rb"\0...ftypavif": "AVIF",
    rb"\0...ftyp": "MP4",
    rb"ID3[\x02-\x04]": "MP3",
    rb"OggS\0": "Ogg",
    rb"Rar!\x1a": "RAR",
    rb"7z\xbc\xaf": "7z",
    rb"\x1f\x8b": "gzip",
    rb"BZh\d1AY": "bzip2",
    rb"\xfd7zXZ": "xz",
    rb".{257}ustar[\0 ]": "tar",
    rb"PK\x05\x06": "ZIP",
    rb"SQLite format 3": "SQLite",
    rb"\0\x01\0\0Standard (Jet|ACE)": "Access",
    rb"PAR1\x15": "Parquet",
    rb"MZ.\0": "EXE",
    rb"\x09[\0\x02\x04][\x04\x06]\0": "Excel 2–4",
}
_ZIP_PARTS = {
    "xl/workbook.bin": "Excel XLSB",
    "xl/": "XLSX",
    "word/": "Word (DOCX)",
    "ppt/": "PowerPoint (PPTX)",
    "Index/Document.iwa": "Apple Numbers / Pages",
    "collection.anki2": "Anki (APKG)",
    "imsmanifest.xml": "IMS QTI / SCORM",
    "moodle_backup.xml": "Moodle MBZ",
    "h5p.json": "H5P",
}
_MEDIA_TYPES = {
    b"opendocument.spreadsheet": "ODS",
    b"opendocument.text": "OpenDocument (ODT)",
    b"opendocument.presentation": "OpenDocument (ODP)",
    b"opendocument.graphics": "OpenDocument (ODG)",
    b"epub": "EPUB",
}
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_OLD_OFFICE_STREAMS = {
    "WordDocument": "Word (DOC)",
    "PowerPoint Document": "PowerPoint (PPT)",
    "__properties_version1.0": "Outlook (MSG)",
}
_XML_ROOTS = {
    "quiz": MOODLE_XML,
    "workbook": "Excel 2003 XML",
    "office:document": "Flat OpenDocument (FODS)",
    "questestinterop": "IMS QTI",
    "assessmentitem": "IMS QTI",
    "svg": "SVG",
} | dict.fromkeys(("html", "head", "meta", "body", "table"), "HTML")
_XML_ROOT = re.compile(r"(?:\s|<\?.*?\?>|<!--.*?-->|<![^<>]*+>?|\]>)*+<([\w:.-]+)", re.DOTALL)
_OTHER_TEXTS = {
    r'\A\s*(\[\s*)*(\{\s*"[^"\n]*"\s*:|\[\s*["\d\]])|\A\s*\{\s*\}\s*\Z': "JSON",
    r"\A\s*<[\w?!]": "XML",
    r"\A\s*(MIME-Version|Received|Return-Path):": "MIME (EML, MHT)",
    r"\ABEGIN:VCARD": "vCard",
    r"\A---\s*$": "YAML",
}
AIKEN_KEY = re.compile(
    r"(?:(?:correct )?answers?|(?:to[čc](?:an|ni) )?odgovori?|to[čc]no|rješenje) ?: ?(.*)", re.I
)


def binary_format(content: bytes) -> str | None:
    """Return the format's name, or None for what may be text. Raises Refused."""
    if content.startswith(b"PK\3\4"):
        with grid.reading():
            return _zipped_format(content)
    if content.startswith(_OLD_OFFICE):
        return _old_office_format(content)
    for signature, name in _SIGNATURES.items():
        if re.match(signature, content, re.DOTALL):
            return name
    return None


def _zipped_format(content: bytes) -> str:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        names = archive.namelist()
        media_type = b""
        if (
            "mimetype" in names
            and archive.getinfo("mimetype").compress_type <= zipfile.ZIP_DEFLATED
        ):
            with archive.open("mimetype") as file:
                media_type = file.read(100)
    for mark, name in _MEDIA_TYPES.items():
        if mark in media_type:
            return name
    for start, name in _ZIP_PARTS.items():
        if any(part.startswith(start) for part in names):
            return name
    return "ZIP"


def _old_office_format(content: bytes) -> str:
    def has_stream(name: str) -> bool:
        return f"{name}\0".encode("utf-16-le") in content

    if has_stream("EncryptedPackage"):
        raise grid.locked()
    for stream, name in _OLD_OFFICE_STREAMS.items():
        if has_stream(stream) and not has_stream("Workbook"):
            return name
    return "XLS"


def markup_format(text: str) -> str | None:
    """Return the name of a format that its root element tells."""
    root = _XML_ROOT.match(text[:20_000])
    return _XML_ROOTS.get(root[1].lower()) if root else None


def text_format(text: str) -> str | None:
    """Return the name of the format of a text that is no table."""
    start = text[:200_000]
    lines = [" ".join(line.split()) for line in start.splitlines()]
    if re.match(r"\s*<\?xml", start):
        return "XML"
    if re.search(r"\{\s*+(?:[=~#]|(?:T|F|TRUE|FALSE)\s*+[#}])", start, re.IGNORECASE):
        return GIFT
    if any(map(AIKEN_KEY.match, lines)) and any(re.match(r"[Aa][.)]", line) for line in lines):
        return AIKEN
    for pattern, name in _OTHER_TEXTS.items():
        if re.search(pattern, start[:2000], re.MULTILINE):
            return name
    return GIFT if any(line.startswith(("::", "$CATEGORY:")) for line in lines) else None


def not_read(name: str, advice: str) -> Refused:
    problem = _("This file is in the %(name)s format, which cannot be imported here.")
    return Refused(f"{problem % {'name': name}} {advice}")
