"""The steps of placing the signals, in their order."""

from typing import Literal, NamedTuple

from aspects.interlocking import Layout, LayoutError
from aspects.interlocking.layouts import switch_on
from aspects.interlocking.layouts.schema import FORMATS
from aspects.text import Text
from quizzes.scenarios.lineside import DISTANT_BOARD
from quizzes.scenarios.stations.editor import names
from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.stations.editor.edit import Edit, RefusedError
from quizzes.scenarios.stations.editor.signalling import open_line
from quizzes.scenarios.stations.editor.signalling.distances import fit_distances
from quizzes.scenarios.stations.editor.signalling.fittings import SHUNTING_LIMIT, place_fittings
from quizzes.scenarios.stations.editor.signalling.limits import settle_limits
from quizzes.scenarios.stations.editor.signalling.station import place_station_signals
from quizzes.scenarios.stations.editor.signalling.work import Work
from quizzes.scenarios.stations.editor.trackside import crossings
from quizzes.scenarios.stations.editor.trackside.distant_boards import SHORT_BOARD

# The boards that mean nothing alone.
WITH_SIGNALS = (DISTANT_BOARD, SHORT_BOARD, SHUNTING_LIMIT, switch_on.BOARD)


class Proposal(NamedTuple):
    signals: list[str]  # those that are new
    notes: list[Text]  # what was assumed, and which lengths changed


def _layout(document: Document) -> Layout:
    try:
        document.checked()
    except LayoutError:  # a step has used a key that the file's format lacks
        document.data["format"] = FORMATS[-1]
    try:
        return document.layout()
    except LayoutError as error:
        elements = dict.fromkeys(problem.element for problem in error.problems if problem.element)
        where = f" ({', '.join(list(elements)[:5])})" if elements else ""
        raise RefusedError(
            f"Signali se ne mogu postaviti dok crtež ima pogrešaka{where}. Najprije ih ispravite.",
            f"The signals cannot be placed while the drawing has errors{where}. Mend them first.",
        ) from None


def _clear(document: Document) -> None:
    for name in list(document["signals"]):
        names.remove(document, "signals", name)
    for name, marker in list(document["markers"].items()):
        if marker["entry"] in WITH_SIGNALS:
            names.remove(document, "markers", name)


class PlaceSignals(Edit):
    """Add the signals that are missing, or with `replace` place them all anew.

    With `both_ways`, two lines side by side are each signalled for both directions (art. 2(8)).
    """

    type: Literal["place-signals"] = "place-signals"
    replace: bool = False
    both_ways: bool = False

    def change(self, document: Document) -> None:
        self.place(document)

    def preview(self, document: Document) -> Proposal:
        """Return what this edit would do to a document, which stays as it is."""
        return self.place(document.copy())

    def place(self, document: Document) -> Proposal:
        if not document["sections"]:
            raise RefusedError("Najprije nacrtajte kolosijeke.", "Draw the track first.")
        if self.replace:
            _clear(document)
        if self.replace and self.both_ways:
            for line in document["lines"].values():
                line.pop("regular_direction", None)
                line.pop("wrong_track_speed", None)
        _layout(document)
        work = Work(document)
        settle_limits(work)
        if not self.both_ways:
            open_line.make_double_track(work)
        open_line.place_block_signals(work)
        place_station_signals(work)
        layout = _layout(document)
        open_line.place_distant_signals(work, layout)
        fit_distances(work, layout)
        place_fittings(work, _layout(document))
        before = set(document["signals"])
        crossings.equip_all(document)
        work.new |= document["signals"].keys() - before
        return Proposal([name for name in document["signals"] if name in work.new], work.notes)
