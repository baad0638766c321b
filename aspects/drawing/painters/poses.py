"""Where the signalling hand goes in each pose, and the arrows that show it in a still.

Positions are measured from the shoulder of the arm on the picture's left.
"""

import math
from dataclasses import dataclass

from aspects.drawing.geometry import Outline, Point, arc, between, path, polar
from aspects.drawing.looks import Gesture

_SHOULDER = (0.0, 0.0)


@dataclass(frozen=True, slots=True)
class Hold:
    grip: Point
    angle: float  # where the flag or baton points, or on which side of the hand the lamp is
    bend: float = 1


def _outstretched(angle: float, reach: float = 33.4, bend: float = 1) -> Hold:
    return Hold(polar(_SHOULDER, reach, angle), angle, bend)


def _ease(share: float) -> float:
    return (1 - math.cos(math.pi * min(1, max(0, share)))) / 2


def hold(look: Gesture, phase: float) -> Hold:
    """The hand at a moment of the loop. Phase 0 is the moment that a still shows."""
    lamp = look.tool.endswith("-lamp")
    swing = _ease(2 * min(phase, 1 - phase))  # from 0 to 1 and back
    wave = math.sin(math.tau * phase)
    match look.pose:
        case "under-arm":
            return Hold((-8, 8), 0, 0.9)
        case "lowered":
            return Hold((-10.5, 31.8), 90, 0.6)
        case "slanting-down":
            return _outstretched(132)
        case "held" if not lamp:
            return Hold((-14, 22), 165, 0.8)
        case "chest" | "held":
            return Hold((-17, 0), 90 if lamp else 270)
        case "raised":
            return Hold(polar(_SHOULDER, 33, 242 if look.dispatcher else 256), 270)
        case "raised-up-down":
            return Hold(between((-15, -29.5), (-17, -16), swing), 270)
        case "circle":
            return _outstretched(228 + 360 * phase, 26, 0.4)
        case "up-down-long" | "up-down-short":
            stroke = 26 if look.pose == "up-down-long" else 5.5
            return Hold((-18, 2 - stroke * wave), 90 if lamp else 258 + stroke * wave * 0.4, 0.8)
        case "sideways-long":
            across = 2 * swing - 1
            return Hold((25 * across, 27 - 5 * across**2), 90 if lamp else 90 - 42 * across, 0.4)
        case "sideways-short":
            return Hold((-16 + 5 * wave, 27), 90 if lamp else 118 - 7 * wave, 0.5)
        case "swing-up":
            # Held at the top, lowered slowly, then thrown up fast.
            height = 1 - _ease((phase - 0.25) / 0.5) + _ease((phase - 0.8) / 0.2)
            return Hold(between((-10, 9), (-23, -24), height), 236, 0.7)
        case "hands-together":
            return _outstretched(252 + 32.5 * math.sin(math.tau * (phase - 0.125)), 32.6)
        case "arc-and-drop":
            turn = (phase + 0.3) % 1
            if turn < 0.6:
                x, y = polar(_SHOULDER, 1, 90 + 180 * _ease(turn / 0.6))
                return Hold((-9 + 23 * x, 4 + 27 * y), 90, 0.6)
            return Hold((-9, -23 + 54 * _ease((turn - 0.6) / 0.4)), 90, 0.6)
        case "half-circle":
            return _outstretched(260 + 54 * math.sin(math.tau * phase - 0.75), 33)


def two_handed(look: Gesture) -> bool:
    return look.pose == "hands-together" or (look.pose, look.tool) == ("swing-up", "flag")


def arrows(look: Gesture) -> list[tuple[Outline, bool]]:
    """Each motion arrow's line, and whether it has a head at both ends."""
    flag = look.tool == "flag"
    beside = -46 if flag else -31
    middle = -8 if flag else 8
    below = 57 if flag else 48
    ring = 42 if flag else 43
    over = 47 if look.tool == "hand" else 55
    lines: dict[str, list[tuple[Outline, bool]]] = {
        "raised-up-down": [(path(-29, -44, -29, -20), True)],
        "circle": [(arc(0, 0, ring, ring, start, start + 138), False) for start in (250, 45)],
        "up-down-long": [(path(beside, middle - 28, beside, middle + 28), True)],
        "up-down-short": [(path(beside, middle - 4, beside, middle + 4), True)],
        "sideways-long": [(path(-34, below, 34, below), True)],
        "sideways-short": [(path(-23, below + 4 * flag, -15, below + 4 * flag), True)],
        "swing-up": [(path(-17, 5, -30, -13), False)],
        "hands-together": [(arc(4, 0, 46, 46, 228, 267), False)],
        "arc-and-drop": [
            (arc(-14, 10, 31, 32, 100, 256), False),
            (path(-11, -21, -11, 37), False),
        ],
        "half-circle": [(arc(0, 0, over, over, 208, 322), True)],
    }
    return lines.get(look.pose, [])
