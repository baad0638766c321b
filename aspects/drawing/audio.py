"""Whistle and horn signals as synthesised sound, and as dots and dashes."""

import io
import math
import wave
from collections.abc import Iterator

from aspects.drawing.looks import Beat, Look, Sound

_RATE = 8000  # 8-bit samples a second: every partial below stays under half of it
_SECONDS = {"short": 0.2, "long": 1.0, "warble": 2.0}
_MARKS = {"short": "•", "long": "—", "warble": "∿∿∿"}
_WHISTLE, _WHISTLE_LOW = 2600, 1950
_HORN = (370, 466)  # two horns a third apart
_FADE = 0.015


def _audible(look: Look) -> Sound:
    if not isinstance(look, Sound):
        raise ValueError(f"a {look.type} look has no sound")
    return look


def notation(look: Look) -> str:
    """The beats as text: a dot for a short one, a dash for a long one, a wave for a warble."""
    return " ".join(_MARKS[beat] for beat in _audible(look).beats)


def _whistle(beat: Beat, samples: int) -> Iterator[float]:
    phase = 0.0
    for index in range(samples):
        time = index / _RATE
        low = beat == "warble" and int(time * 3) % 2
        pea = math.sin(math.tau * 32 * time)
        phase += math.tau * ((_WHISTLE_LOW if low else _WHISTLE) + 45 * pea) / _RATE
        yield math.sin(phase) * (0.5 + 0.1 * pea)


def _horn(samples: int) -> Iterator[float]:
    for index in range(samples):
        turn = math.tau * index / _RATE
        yield 0.25 * sum(math.sin(turn * note * n) / n for note in _HORN for n in range(1, 7))


def _blast(look: Sound, beat: Beat) -> bytes:
    samples = round(_SECONDS[beat] * _RATE)
    tone = _whistle(beat, samples) if look.instrument == "whistle" else _horn(samples)
    return bytes(
        128 + round(127 * level * min(1, min(index, samples - 1 - index) / (_FADE * _RATE)))
        for index, level in enumerate(tone)
    )


def _silence(seconds: float) -> bytes:
    return b"\x80" * round(seconds * _RATE)


def sound(look: Look) -> bytes:
    """The signal as a mono WAV file. One that is repeated is given twice."""
    signal = _audible(look)
    blasts = {beat: _blast(signal, beat) for beat in set(signal.beats)}
    group = _silence(0.1 if signal.rapid else 0.2).join(blasts[beat] for beat in signal.beats)
    body = _silence(0.9).join([group] * (2 if signal.repeated else 1))
    file = io.BytesIO()
    with wave.open(file, "wb") as out:
        out.setparams((1, 1, _RATE, 0, "NONE", ""))
        # Some phones swallow the start of a clip while their speaker wakes.
        out.writeframes(_silence(0.15) + body + _silence(0.05))
    return file.getvalue()
