"""A sign's look, and all that follows from it."""

from aspects.drawing.looks import Look, parse_look

__all__ = ["Look", "parse_look"]
