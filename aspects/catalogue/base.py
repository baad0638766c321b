"""The building blocks that every data file shares."""

from typing import Annotated

from pydantic import BaseModel, ConfigDict, Field, StringConstraints

from aspects.text import Text

Slug = Annotated[str, StringConstraints(pattern=r"^[a-z0-9]+(-[a-z0-9]+)*$", max_length=100)]
Words = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]

# "6(16)" is article 6, paragraph 16, and "2(13)" is term 13. "10" is a whole article.
# "A" and "B" are the two parts of Priloga 6. "TSI OPE B2.5" is a point of the EU rules.
_REF = r"^(\d{1,2}(\(\d{1,2}\))?|Prilog [123]|A|B|TSI OPE [BC]?\d(\.\d{1,2})*)$"
Ref = Annotated[str, StringConstraints(pattern=_REF)]
Refs = Annotated[tuple[Ref, ...], Field(min_length=1)]


class Record(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class Wording(Record):
    """The same thing said in Croatian and in English."""

    hr: Words
    en: Words

    def say(self, language: str) -> str:
        return self.en if language.startswith("en") else self.hr

    @property
    def text(self) -> Text:
        return Text(self.hr, self.en)


class Statement(Wording):
    """A fact in our own words, with the paragraphs that it rests on."""

    refs: Refs
