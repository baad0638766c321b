"""Read what a scenario says of a train besides its place: traction, signs and timetable."""

from aspects import interlocking as il
from aspects.text import Text
from quizzes.scenarios.format.problems import Place, Problems
from quizzes.scenarios.format.schema import TrainEntry

NO_TRACK = Text(
    "»{name}« nije odsjek bez skretnice.", "‘{name}’ is not a section without a switch."
)
TWICE = Text(
    "Odsjek {name} već je u voznom redu ovog vlaka.",
    "Section {name} is already in this train's timetable.",
)
WHICH_TIMES = Text(
    "Navedite dolazak (arrives), polazak (departs) ili oboje, ili samo prolazak (passes).",
    "Give the arrival (arrives), the departure (departs) or both, or else only passes.",
)
WHICH_KIND = Text(
    "Uz broj vagona navedite i vrstu vlaka.", "With a number of wagons, give the kind of train too."
)
BACKWARDS = Text(
    "Vremena u voznom redu ne smiju ići unatrag.", "The times of a timetable must not go back."
)


def equipment(
    layout: il.Layout, train: TrainEntry, place: Place, problems: Problems
) -> list[tuple[Place, il.Command]]:
    """Return the commands that give a train its kind, traction and signs once it is placed."""
    wagons = f" wagons {train.wagons}" if train.wagons else ""
    if wagons and not train.kind:
        problems.add((*place, "wagons"), WHICH_KIND)
    lines = {
        "kind": f"crew {train.name} {train.kind}{wagons}",
        "traction": f"traction {train.name} {train.traction}",
        "head": f"carry {train.name} head {train.head}",
        "tail": f"carry {train.name} tail {train.tail}",
    }
    commands: list[tuple[Place, il.Command]] = []
    for key in (key for key in lines if getattr(train, key)):
        try:
            commands.append(((*place, key), il.parse_command(layout, lines[key])))
        except il.CommandError as error:
            problems.add((*place, key), error.text)
    return commands


def check_timetable(layout: il.Layout, train: TrainEntry, place: Place, problems: Problems) -> None:
    latest = 0
    for index, timing in enumerate(train.timetable):
        row = (*place, "timetable", index)
        if timing.at not in layout.sections or not layout.sections[timing.at].plain:
            problems.add(row, NO_TRACK.format(name=timing.at))
        if any(earlier.at == timing.at for earlier in train.timetable[:index]):
            problems.add(row, TWICE.format(name=timing.at))
        if bool(timing.passes) == bool(timing.arrives or timing.departs):
            problems.add(row, WHICH_TIMES)
        for time in filter(None, (timing.arrives, timing.departs, timing.passes)):
            if time < latest:
                problems.add(row, BACKWARDS)
            latest = time
