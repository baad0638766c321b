"""The route table as it is shown and printed."""

from typing import NamedTuple

from aspects import interlocking as il
from aspects.text import Text

MAX_COMPARED = 200  # routes; with more, trying their pairs for conflicts would take too long


class Row(NamedTuple):
    number: int
    name: str
    kind: Text
    speed: int | None  # None where the route sets no limit of its own
    needs: il.RouteRow
    conflicts: list[tuple[int, str]]  # the other routes' numbers and names

    @property
    def conflict_numbers(self) -> str:
        """The conflicts as a list with ranges, such as "1-4, 7"."""
        numbers = [number for number, _ in self.conflicts]
        firsts = [number for number in numbers if number - 1 not in numbers]
        lasts = [number for number in numbers if number + 1 not in numbers]
        spans = zip(firsts, lasts, strict=True)
        return ", ".join(f"{first}-{last}" if last > first else str(first) for first, last in spans)

    @property
    def by_call_on(self) -> bool:
        return self.needs.command.verb == "callon"


def rows(layout: il.Layout) -> list[Row]:
    """Return the routes by their start signals, the train routes first."""
    table = il.route_table(layout, with_conflicts=len(layout.routes) <= MAX_COMPARED)
    ordered = sorted(table, key=lambda row: (row.route.shunting, row.route.start))
    labels = {row.route.id: (number, _name(row.route)) for number, row in enumerate(ordered, 1)}
    return [
        Row(
            *labels[row.route.id],
            kind=il.ROUTE_KINDS[row.route.kind],
            speed=row.route.with_overlap(0).speed,
            needs=row,
            conflicts=sorted(labels[other] for other in row.conflicts),
        )
        for row in ordered
    ]


def _name(route: il.Route) -> str:
    name = f"{route.start} → {route.target}"
    return f"{name} ({route.via})" if route.via else name
