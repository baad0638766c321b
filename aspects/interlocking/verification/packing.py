"""A state as the bits of one integer, so that a change is an XOR and a projection an AND."""

from collections.abc import Iterable, Iterator

from aspects.interlocking.layout import Layout
from aspects.interlocking.state import Lock, State
from aspects.interlocking.verification.steps import RUNNING, Fault, faults, untimed

TRAIN_BITS = 24  # the lowest bits number the trains' positions
TRAINS = (1 << TRAIN_BITS) - 1
SOUND = 1  # in a set of faults, the bit for having none


def bits(mask: int) -> Iterator[int]:
    while mask:
        lowest = mask & -mask
        yield lowest
        mask ^= lowest


class Field:
    """A set of names, one bit for each."""

    def __init__(self, names: Iterable[str], first: int) -> None:
        self.bit = {name: 1 << at for at, name in enumerate(names, first)}
        self.mask = sum(self.bit.values())
        self.end = first + len(self.bit)
        self._sets: dict[int, frozenset[str]] = {}

    def pack(self, names: Iterable[str]) -> int:
        return sum(map(self.bit.__getitem__, names))

    def unpack(self, packed: int) -> frozenset[str]:
        packed &= self.mask
        if packed not in self._sets:
            self._sets[packed] = frozenset(name for name, bit in self.bit.items() if packed & bit)
        return self._sets[packed]


class Packing:
    """The fault is kept apart: each packed state goes with a set of faults, also as bits."""

    def __init__(self, layout: Layout) -> None:
        self.occupied = Field(layout.sections, TRAIN_BITS)
        self.thrown = Field(layout.switches, self.occupied.end)
        self.moving = Field([*layout.switches, *layout.crossings], self.thrown.end)
        self.closed = Field(layout.crossings, self.moving.end)
        self.turned = Field(layout.lines, self.closed.end)
        self.first_lock = self.turned.end
        self.faults: dict[int, Fault] = {2 << at: fault for at, fault in enumerate(faults(layout))}
        self.fault_sets = {bit: frozenset([fault]) for bit, fault in self.faults.items()}
        self.fault_sets[SOUND] = frozenset()
        self._lock_bits: dict[Lock, int] = {}
        self._locks: dict[int, Lock] = {}
        self._lock_sets: dict[int, tuple[Lock, ...]] = {}
        self._bits_of: dict[str, int] = {}
        self._faults_of: dict[str, int] = {}
        for field in (self.occupied, self.thrown, self.moving, self.closed, self.turned):
            for name, bit in field.bit.items():
                self._bits_of[name] = self._bits_of.get(name, 0) | bit
        for bit, (name, _) in self.faults.items():
            self._faults_of[name] = self._faults_of.get(name, 0) | bit

    def bits_of(self, names: set[str]) -> int:
        return sum(self._bits_of.get(name, 0) for name in names)

    def faults_of(self, names: set[str]) -> int:
        return sum(self._faults_of.get(name, 0) for name in names)

    def lock_bit(self, lock: Lock) -> int:
        if lock not in self._lock_bits:
            plain = untimed(lock)
            if plain not in self._lock_bits:
                self._lock_bits[plain] = 1 << self.first_lock + len(self._locks)
                self._locks[self._lock_bits[plain]] = plain
            self._lock_bits[lock] = self._lock_bits[plain]
        return self._lock_bits[lock]

    def locks(self, packed: int) -> tuple[Lock, ...]:
        key = packed >> self.first_lock
        if key not in self._lock_sets:
            found = (self._locks[bit] for bit in bits(key << self.first_lock))
            self._lock_sets[key] = tuple(sorted(found))
        return self._lock_sets[key]

    def pack(self, state: State) -> int:
        packed = self.occupied.pack(state.occupied) | self.thrown.pack(state.thrown)
        packed |= self.closed.pack(state.closed) | self.turned.pack(state.turned)
        for name, _ in state.moving:
            packed |= self.moving.bit[name]
        for lock in state.locks:
            packed |= self.lock_bit(lock)
        return packed

    def unpack(self, packed: int, fault: int) -> State:
        occupied = self.occupied.unpack(packed)
        return State(
            occupied=occupied,
            marked=occupied,
            thrown=self.thrown.unpack(packed),
            closed=self.closed.unpack(packed),
            moving=tuple([(name, RUNNING) for name in sorted(self.moving.unpack(packed))]),
            turned=self.turned.unpack(packed),
            faults=self.fault_sets[fault],
            locks=self.locks(packed),
        )
