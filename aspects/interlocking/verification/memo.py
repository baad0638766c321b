"""One question to the engine, asked once for each value of the part of the state that it reads."""

from collections.abc import Callable
from typing import Generic, TypeVar

from aspects.interlocking.verification.packing import SOUND

Answer = TypeVar("Answer")


class RefusedRegardless(Exception):
    """A command is refused with no fault present, and so with any."""


class Memo(Generic[Answer]):
    """`mask` has the bits of the state that matter, and `faults` the faults that do."""

    __slots__ = ("answers", "ask", "faults", "mask")

    def __init__(self, ask: Callable[[int, int], Answer], mask: int, faults: int) -> None:
        self.ask, self.mask, self.faults = ask, mask, faults
        # The faults not yet asked about, and the answers so far.
        self.answers: dict[int, tuple[int, tuple[tuple[Answer, int], ...]]] = {}

    def idle(self, every_fault: int) -> bool:
        """Whether it has no answer in any state."""
        return not self.mask and not self(0, every_fault)

    def __call__(self, packed: int, faults: int) -> tuple[tuple[Answer, int], ...]:
        """Each answer that is not empty, with all the faults for which it is known to hold."""
        key = packed & self.mask
        unknown, known = self.answers.get(key, (-1, ()))
        if not unknown & faults:
            return known
        groups = dict(known)
        while wanted := unknown & faults:
            fault = alike = wanted & -wanted
            if not fault & self.faults:
                fault, alike = SOUND, ~self.faults
            try:
                answer = self.ask(packed, fault)
            except RefusedRegardless:
                unknown = 0
                break
            if answer:
                groups[answer] = groups.get(answer, 0) | alike
            unknown &= ~alike
        self.answers[key] = unknown, tuple(groups.items())
        return self.answers[key][1]
