"""The CPU time of one engine command on lipa, and on a line of ten such stations.

Run it with `python benchmarks/engine.py`. It ends with status 1 if a goal is missed.
"""

import json
import sys
import time
from collections.abc import Callable
from typing import Any

import yaml

from aspects import interlocking as il

STATIONS = 10
GOAL_MS, GOAL_RATIO = 1.0, 12.0
ROUNDS, ROUND_SECONDS = 7, 0.1

# A train enters and leaves while a route stands at the other end. Braces mark the station's names.
SCRIPT = """
route {A} {E1}; route {B} {D1}; switch {1} normal; wait 6; occupy {L1}; occupy {SA}; clear {L1};
occupy {S1}; clear {SA}; occupy {T1}; clear {S1}; fail {E1} green; repair {E1}; route {E1} {R};
wait 6; occupy {S2}; clear {T1}; occupy {SB}; clear {S2}; occupy {R}; clear {SB}; clear {R};
wait 90; route {A} {R}; wait 6; depart {E2}; cancel {E2}; release {A}; wait 90; consent {L} west;
consent {L} east
"""
REFUSED = 2  # the second and third commands
# What every other station is doing meanwhile.
BACKGROUND = "occupy {T1}; route {A} {R}; wait 6"


def _renamed(value: Any, names: set[str], number: int) -> Any:
    if isinstance(value, list):
        return [_renamed(item, names, number) for item in value]
    return f"{value}_{number}" if isinstance(value, str) and value in names else value


def line_of(count: int) -> il.Layout:
    """Copies of lipa end to end, with `_0`, `_1`… after their names.

    Between two stations, one's line R and the next one's line L are a single line with block.
    """
    lipa = yaml.safe_load(il.station_source("lipa"))
    groups = ("sections", "switches", "lines", "signals")
    names = {str(name) for group in groups for name in lipa[group]} | {"S1", "S2"}
    width = il.load_station("lipa").bounds[1][0]
    file = {**lipa, **{group: {} for group in groups}}
    for number in range(count):
        for group in groups:
            for name, entry in lipa[group].items():
                copy = {key: _renamed(value, names, number) for key, value in entry.items()}
                for key in {"tip", "normal", "reverse"} & copy.keys():
                    copy[key] = [copy[key][0] + number * width, copy[key][1]]
                if "points" in copy:
                    copy["points"] = [[x + number * width, y] for x, y in copy["points"]]
                file[group][f"{name}_{number}"] = copy
        if number:
            joined = file["lines"].pop(f"R_{number - 1}")["sections"]
            file["lines"][f"L_{number}"]["sections"][:0] = joined
            for name, ends in (("P3", 1), ("Q3", -1)):
                between = [*joined, f"L3_{number}"][::ends]
                file["signals"][f"{name}_{number}"] = {"kind": "block", "between": between}
    return il.read_layout(json.dumps(file))


def _commands(layout: il.Layout, script: str, number: int) -> list[str]:
    lines = []
    for line in script.split(";"):
        words = [f"{w[1:-1]}_{number}" if w[0] == "{" else w for w in line.split()]
        if words[0] == "route" and words[2].startswith("R_") and words[2] not in layout.lines:
            words[2] = f"L_{number + 1}"
        lines.append(" ".join(words))
    return lines


def workload(count: int, busy: bool) -> tuple[Callable[[], int], int]:
    """A function that plays the script at the last station, and the number of its commands."""
    layout, start = line_of(count), il.State()
    for number in range(count - 1) if busy else ():
        start = il.play(layout, _commands(layout, BACKGROUND, number), start)
    lines = _commands(layout, SCRIPT, count - 1)
    if busy and count > 1:
        # The station before has a route onto the line, so that its consent cannot turn.
        start = il.play(layout, [f"cancel E2_{count - 2}"], start)

    def play() -> int:
        state, refused = start, 0
        for line in lines:
            state, outcome = il.step(layout, state, line)
            refused += not outcome.accepted
        return refused

    if play() != REFUSED:
        raise RuntimeError("The script no longer runs as it was written to.")
    return play, len(lines)


def _milliseconds(play: Callable[[], int], commands: int) -> float:
    started, done = time.process_time(), 0
    while (spent := time.process_time() - started) < ROUND_SECONDS:
        play()
        done += commands
    return spent / done * 1000


def main() -> int:
    loads = {
        "lipa": workload(1, busy=False),
        f"{STATIONS} stations, the others at rest": workload(STATIONS, busy=False),
        f"{STATIONS} stations, routes set at all": workload(STATIONS, busy=True),
    }
    # In turns, and the best of each, so that other work on the machine counts for little.
    rounds = [{name: _milliseconds(*load) for name, load in loads.items()} for _ in range(ROUNDS)]
    best = {name: min(times[name] for times in rounds) for name in loads}
    print("CPU time of a command, parsing included; the mean over a train's visit")
    for name, spent in best.items():
        goal = f"under {GOAL_MS:g} ms" if name == "lipa" else f"at most {GOAL_RATIO:g} x"
        print(f"  {name:<34}{spent:7.3f} ms {spent / best['lipa']:5.1f} x   (goal: {goal})")
    met = best["lipa"] < GOAL_MS and max(best.values()) <= GOAL_RATIO * best["lipa"]
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
