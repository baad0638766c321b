"""Gives each place on a paper an item of its own (bipartite matching by augmenting paths)."""

from collections.abc import Sequence


class Matching:
    def __init__(self) -> None:
        self.items: dict[int, str] = {}  # by place
        self._places: dict[str, int] = {}
        self._wishes: dict[int, Sequence[str]] = {}

    def __len__(self) -> int:
        return len(self.items)

    def seat(self, place: int, wishes: Sequence[str]) -> bool:
        """Give `place` the first free one of `wishes`, moving other places if none is free.

        If that is impossible, nothing changes.
        """
        held = self.items.get(place)
        if held is not None:
            del self._places[held]
        if self._find(place, wishes, set()):
            self._wishes[place] = wishes
            return True
        if held is not None:
            self._places[held] = place
        return False

    def _find(self, place: int, wishes: Sequence[str], tried: set[str]) -> bool:
        found = next((item for item in wishes if item not in self._places), None)
        if found is None:
            fresh = [item for item in wishes if item not in tried]
            tried.update(fresh)
            for item in fresh:
                holder = self._places[item]
                if self._find(holder, self._wishes[holder], tried):
                    found = item
                    break
            else:
                return False
        self.items[place], self._places[found] = found, place
        return True
