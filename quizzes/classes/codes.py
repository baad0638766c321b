"""Codes that people read from a board or a slip and type in."""

import secrets

ALPHABET = "ABCDEFGHJKMNPQRSTUVWXYZ23456789"  # without I, L, O, 0 and 1, which are misread
JOIN_LENGTH = 8


def new_code(length: int) -> str:
    return "".join(secrets.choice(ALPHABET) for _ in range(length))


def new_join_code() -> str:
    return new_code(JOIN_LENGTH)


def as_typed(text: str) -> str:
    """The code without the spaces, hyphens and small letters that people add."""
    return "".join(letter for letter in text.upper() if letter.isascii() and letter.isalnum())


def grouped(code: str) -> str:
    return "-".join(code[start : start + 4] for start in range(0, len(code), 4))
