"""A problem that the operator can mend, told in one line and no traceback."""

from aspects.text import Text


class Problem(Exception):
    def __init__(self, text: Text) -> None:
        # The terminal has no language setting, so the line carries both.
        super().__init__(f"{text.hr} / {text.en}")
