"""The interlocking engine. docs/interlocking.md describes this interface."""

from aspects.interlocking.assumptions import ASSUMPTIONS, basis
from aspects.interlocking.commands import USAGE, Command, CommandError, parse_command
from aspects.interlocking.engine import RefusedError, play, step
from aspects.interlocking.events import Event, Outcome
from aspects.interlocking.explanation import Explanation, explain
from aspects.interlocking.indications import Shown, show, show_all
from aspects.interlocking.layout import Layout, Route, Signal
from aspects.interlocking.layouts.problems import LayoutError, Problem
from aspects.interlocking.layouts.reader import (
    load_station,
    read_layout,
    station_names,
    station_source,
)
from aspects.interlocking.meaning import Meaning
from aspects.interlocking.neighbours import next_signal, previous_signal
from aspects.interlocking.overview import Overview, overview
from aspects.interlocking.plans import Choice, choices
from aspects.interlocking.reasons import Reason
from aspects.interlocking.route_table import ROUTE_KINDS, RouteRow, route_table
from aspects.interlocking.saving import StateError, dump_state, load_state
from aspects.interlocking.state import State, Train, consent, position
from aspects.interlocking.trains.cab import Sight, ahead
from aspects.interlocking.trains.limits import permitted
from aspects.interlocking.trains.way import outline

__all__ = [
    "ASSUMPTIONS",
    "ROUTE_KINDS",
    "USAGE",
    "Choice",
    "Command",
    "CommandError",
    "Event",
    "Explanation",
    "Layout",
    "LayoutError",
    "Meaning",
    "Outcome",
    "Overview",
    "Problem",
    "Reason",
    "RefusedError",
    "Route",
    "RouteRow",
    "Shown",
    "Sight",
    "Signal",
    "State",
    "StateError",
    "Train",
    "ahead",
    "basis",
    "choices",
    "consent",
    "dump_state",
    "explain",
    "load_state",
    "load_station",
    "next_signal",
    "outline",
    "overview",
    "parse_command",
    "permitted",
    "play",
    "position",
    "previous_signal",
    "read_layout",
    "route_table",
    "show",
    "show_all",
    "station_names",
    "station_source",
    "step",
]
