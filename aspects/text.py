"""Text in both of the product's languages, for code and data that gettext does not reach."""

from dataclasses import dataclass

LANGUAGES = ("hr", "en")


@dataclass(frozen=True, slots=True)
class Text:
    hr: str
    en: str

    def say(self, language: str) -> str:
        """The wording in `language`; Croatian unless English is asked for."""
        return self.en if language.startswith("en") else self.hr

    def format(self, **values: object) -> "Text":
        """Fill in `{placeholders}`. A value that is itself a Text follows the language."""

        def filled(language: str) -> str:
            words = {
                name: value.say(language) if isinstance(value, Text) else value
                for name, value in values.items()
            }
            return self.say(language).format(**words)

        return Text(filled("hr"), filled("en"))
