"""The automatic dispatcher: what an empty seat does in this second."""

from collections.abc import Collection, Mapping

from aspects import interlocking as il

ASK, GIVE = "ask", "give"  # not the engine's verbs: a line's consent, between two neighbours


def dispatcher_actions(
    layout: il.Layout,
    state: il.State,
    station: str,
    asked: Collection[str] = (),
    booked: Mapping[str, tuple[str, ...]] | None = None,
) -> list[il.Command]:
    """Return what the station's dispatcher does now, in order."""
    return []


def admits(layout: il.Layout, state: il.State, line: str, length: int) -> bool:
    """Return whether a train may come in from the layout's edge without locking the line up."""
    return True
