"""A problem that the operator can mend, told in one line and no traceback."""

from aspects.text import Text


def both(text: Text) -> str:
    """The terminal has no language setting, so a line carries both."""
    return f"{text.hr} / {text.en}"


def first_line(error: BaseException) -> str:
    """The cause, without the later lines in which a database quotes the data."""
    return getattr(error, "strerror", None) or str(error).partition("\n")[0]


class Problem(Exception):
    def __init__(self, text: Text, status: int = 1) -> None:
        super().__init__(both(text))
        self.status = status
