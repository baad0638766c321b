"""The Slovenian stations' tables: from three aspects to their meaning, and back."""

from random import Random

from aspects import interlocking as il
from aspects.catalogue.catalogue import Catalogue
from aspects.catalogue.pages import Combination
from aspects.diagram import diagram_of
from aspects.text import Text
from quizzes.questions.engine.asking import NOTHING, ask, option
from quizzes.questions.engine.facts import joined, named
from quizzes.questions.engine.scenes import Scene, Theme, is_croatian
from quizzes.questions.question import Question

DISTANT, ENTRY = "PA", "A"
_COLUMNS = (
    Text("predsignal {sign}", "distant {sign}"),
    Text("ulazni {sign}", "entry {sign}"),
    Text("izlazni {sign}", "exit {sign}"),
)
_MEANING = Text("Što znači ova kombinacija: {aspects}?", "What does this mean: {aspects}?")
_ASPECTS = Text(
    "Koja kombinacija ima ovo značenje? {meaning}", "Which combination means this? {meaning}"
)
_ROW = Text(
    "To je {number}. redak tablice: {aspects}. {meaning}",
    "This is row {number} of the table: {aspects}. {meaning}",
)


def _cells(row: Combination) -> tuple[str | None, ...]:
    return row.distant, row.entry, row.exit


def _aspects(catalogue: Catalogue, row: Combination) -> Text:
    cells = zip(_COLUMNS, _cells(row), strict=True)
    return joined((form.format(sign=named(catalogue, cell)) for form, cell in cells if cell), ", ")


def _table(catalogue: Catalogue, scene: Scene) -> list[Combination]:
    return [row for part in catalogue.pages[scene.station].sections for row in part.combinations]


def _row(table: list[Combination], scene: Scene, exit_signal: str) -> Combination:
    """The row that the engine's aspects make."""
    shown = [
        il.show(scene.layout, scene.state, one).aspect for one in (DISTANT, ENTRY, exit_signal)
    ]
    (row,) = (
        row
        for row in table
        if all(cell in (None, aspect) for cell, aspect in zip(_cells(row), shown, strict=True))
    )
    return row


def table_row(catalogue: Catalogue, scene: Scene) -> Text:
    """The row that a scene shows, in words. A Croatian station has no table."""
    if is_croatian(scene.layout):
        return NOTHING
    routes = [scene.layout.routes[lock.route] for lock in scene.state.locks]
    ends = [name for route in routes for name in (route.start, route.target)]
    exits = [name for name, signal in scene.layout.signals.items() if signal.kind == "exit"]
    table = _table(catalogue, scene)
    row = _row(table, scene, max(exits, key=ends.count))
    words = {"aspects": _aspects(catalogue, row), "meaning": row.meaning.text}
    return _ROW.format(number=table.index(row) + 1, **words)


def ask_combination(catalogue: Catalogue, theme: Theme, random: Random) -> Question:
    scene = theme.scene(random.choice(theme.scenes))
    layout, state, signals = scene.layout, scene.state, (DISTANT, ENTRY, scene.subject.name)
    table = _table(catalogue, scene)
    row = _row(table, scene, scene.subject.name)
    # A through run allows the exit too, so the rows with a clear exit never meet.
    leaving = row.exit != scene.subject.system.rest
    others = [other for other in table if other != row and not (leaving and other.exit == row.exit)]
    asked = [name for name, cell in zip(signals, _cells(row), strict=True) if cell]
    unstated = [name for name in signals if name not in asked]
    words = {"aspects": _aspects(catalogue, row), "meaning": row.meaning.text}
    if random.randrange(2):
        question = _MEANING
        right, *wrong = (option(one.meaning.text) for one in (row, *others))
        diagram = diagram_of(
            catalogue,
            layout,
            state,
            marks={("signal", asked[len(asked) // 2]): "subject"},
            blank=unstated,
            omit=["routes", "positions"],
            around=signals,
        )
    else:
        question = _ASPECTS
        right, *wrong = (option(_aspects(catalogue, one)) for one in (row, *others))
        diagram = diagram_of(
            catalogue, layout, state, masked=signals, omit=["aspects"], around=signals
        )
    return ask(
        random,
        layout,
        diagram,
        question=question.format(**words),
        right=right,
        wrong=wrong,
        verdict=table_row(catalogue, scene),
        rules=[scene.subject.system.aspects[row.exit or ""].rule],
    )
