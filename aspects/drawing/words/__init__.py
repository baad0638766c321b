"""A look in words: its appearance, and nothing of its name or meaning."""

from aspects.drawing import looks
from aspects.drawing.looks import Look
from aspects.drawing.words import boards, signals, staff
from aspects.drawing.words.faces import FACES
from aspects.text import Text


def describe(look: Look) -> Text:
    """The appearance, complete enough to recite and to stand in for the picture."""
    if isinstance(look, looks.Plate):
        return FACES[look.face].words
    if isinstance(look, looks.Gesture):
        return staff.gesture(look)
    if isinstance(look, looks.Sound):
        return staff.sound(look)
    if isinstance(look, looks.Lights):
        return signals.lights(look)
    if isinstance(look, looks.Indicator | looks.Locomotive | looks.Coach):
        return signals.display(look)
    if isinstance(look, looks.Mechanical):
        return signals.mechanical(look)
    return boards.board(look)
