"""Which sections are open line. Those that follow one another are always one line."""

from quizzes.scenarios.stations.editor import names, runs
from quizzes.scenarios.stations.editor.document import Document, Entry
from quizzes.scenarios.stations.editor.edit import RefusedError
from quizzes.scenarios.stations.editor.network import Network


def put_on_line(document: Document, section: str) -> None:
    """Make a plain section open line: part of the line that it touches, or a new one."""
    if Network(document).pieces[section].line:
        return
    for name, derailer in document["derailers"].items():
        if derailer["section"] == section:
            raise RefusedError(
                f"Na otvorenoj pruzi ne može biti iskliznica. Najprije uklonite {name}.",
                f"The open line cannot have a derailer. Delete {name} first.",
            )
    document["sections"][section].pop("buffer", None)
    name = names.free_name(document, "L") if section in document["lines"] else section
    document["lines"][name] = {"sections": [section]}
    regroup(document)


def take_off_line(document: Document, section: str) -> None:
    """Make a section station track. A line that it divides becomes two with the same settings."""
    strike(document, section)
    regroup(document)


def strike(document: Document, section: str) -> None:
    """Take a section out of its line's list, which may leave the line for `regroup` to mend."""
    for line in document["lines"].values():
        line["sections"] = [name for name in line["sections"] if name != section]


def settings(line: Entry) -> Entry:
    return {key: value for key, value in line.items() if key != "sections"}


def regroup(document: Document) -> None:
    """Make one line of each unbroken row of line sections. The oldest keeps its name."""
    old_lines = dict(document["lines"])
    rows = runs.rows(Network(document), lambda piece: piece.plain and bool(piece.line))
    # Of the parts of a divided line, the one with the section of the same name goes on having it.
    rows.sort(key=lambda row: not any(piece.section == piece.line for piece in row))
    kept: set[str] = set()
    merged: dict[str, str] = {}
    for row in rows:
        members = [piece.section for piece in row]
        own = [name for name in old_lines if any(piece.line == name for piece in row)]
        name = next((name for name in own if name not in kept), None)
        if name is None:
            unused = (member for member in members if member not in document["lines"])
            name = next(unused, None) or names.free_name(document, "L")
        line = document["lines"].setdefault(name, {"sections": [], **settings(old_lines[own[0]])})
        if set(line["sections"]) != set(members):
            line["sections"] = members
        kept.add(name)
        merged |= dict.fromkeys(own, name)
    for name in [name for name in old_lines if name not in kept]:
        if name in merged:
            _hand_over(document, name, merged[name])
        names.remove(document, "lines", name)
    for name, line in list(document["lines"].items()):
        if name in document["sections"] and name not in line["sections"]:
            _rename_section(document, name)


def _hand_over(document: Document, line: str, heir: str) -> None:
    for row in document.data["routes"]:
        if row["target"] == line:
            row["target"] = heir
    for marker in document["markers"].values():
        if line in marker.get("letters", {}):
            marker["letters"][heir] = marker["letters"].pop(line)


def _rename_section(document: Document, section: str) -> None:
    """Only a line's own section may share its name, and the routes are named after the line."""
    new_name = names.free_name(document, "U")
    document["sections"][new_name] = document["sections"].pop(section)
    names.redirect(document, {section: new_name})
