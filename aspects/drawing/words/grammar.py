"""Putting phrases together in both languages."""

from collections.abc import Sequence

from aspects.text import Text

TOWARDS = {"left": Text("ulijevo", "left"), "right": Text("udesno", "right")}


def joined(parts: Sequence[Text], last: Text) -> Text:
    """The parts with commas between them, and `last` before the final one."""
    if len(parts) == 1:
        return parts[0]
    return Text(
        ", ".join(part.hr for part in parts[:-1]) + last.hr + parts[-1].hr,
        ", ".join(part.en for part in parts[:-1]) + last.en + parts[-1].en,
    )


def sentences(*parts: Text | None) -> Text:
    """Each part as a sentence, with its capital and its full stop."""

    def prose(language: str) -> str:
        said = (part.say(language) for part in parts if part)
        return " ".join(f"{words[0].upper()}{words[1:]}." for words in said)

    return Text(prose("hr"), prose("en"))
