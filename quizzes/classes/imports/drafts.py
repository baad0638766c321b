"""Questions as a file gives them, whatever its format, before they are checked."""

from collections.abc import Collection
from dataclasses import dataclass, field

from django.utils.translation import gettext as _

from quizzes.classes.imports.problems import MAX_ROWS, Finding, Refused, quoted
from quizzes.classes.models import OwnQuestion
from quizzes.classes.tidy import one_line


@dataclass
class Draft:
    number: int  # its row, or the line on which it begins
    prompt: str = ""
    mode: OwnQuestion.Mode = OwnQuestion.Mode.CHOICE
    options: list[str] = field(default_factory=list)
    right: list[int] = field(default_factory=list)
    figure: str = ""  # any name of a picture or sound of the catalogue
    photo: bytes | None = None
    photo_description: str = ""
    drawn: bytes | None = None  # a picture or sound that an export took from the catalogue
    drawn_description: str = ""
    chapter: str = ""
    tags: list[str] = field(default_factory=list)  # one of them may be a chapter's id
    topic: str = ""
    explanation: str = ""
    article: str = ""
    safety: bool = False
    remarks: list[str] = field(default_factory=list)


@dataclass
class Drafts:
    """A whole file."""

    details: Collection[str]  # the fields that it gives, beyond a question and its answers
    drafts: list[Draft] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    problems: list[Finding] = field(default_factory=list)
    remarks: list[Finding] = field(default_factory=list)
    has_rows: bool = False  # so a number alone is enough to find a question in it

    def check_count(self) -> None:
        """Refuse a bank that has reached the limit and has yet another question."""
        if len(self.drafts) + len(self.problems) + len(self.remarks) >= MAX_ROWS:
            problem = _("The file has more than %(most)d questions. Split it into smaller ones.")
            raise Refused(problem % {"most": MAX_ROWS})

    def about(self, draft: Draft, message: str) -> Finding:
        if self.has_rows or not draft.prompt:
            return draft.number, message
        return draft.number, f"{quoted(one_line(draft.prompt[:200]))} – {message}"
