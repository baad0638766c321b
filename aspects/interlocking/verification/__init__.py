"""Exhaustive safety checks of the engine on a layout. docs/verification.md describes them."""

from aspects.interlocking.verification.search import Progress, Result, verify
from aspects.interlocking.verification.violations import PROPERTIES, Violation

__all__ = ["PROPERTIES", "Progress", "Result", "Violation", "verify"]
