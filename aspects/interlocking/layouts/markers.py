"""Read a layout file's markers and turntables, and its signals that are out of use."""

from collections.abc import Callable, Mapping

from aspects.catalogue.loader import load_catalogue
from aspects.drawing import ParameterError
from aspects.drawing.variants import look_showing
from aspects.interlocking.layout import Marker, Point, Signal
from aspects.interlocking.layouts.problems import Place, Problems
from aspects.interlocking.layouts.schema import LayoutFile, MarkerEntry
from aspects.interlocking.systems import tables

Locator = Callable[[Place, str, int], Point | None]


def _check_sign(entry: MarkerEntry, place: Place, problems: Problems) -> None:
    sign = load_catalogue().entries.get(entry.entry)
    if sign is None:
        problems.add(
            (*place, "entry"),
            f"U katalogu nema unosa »{entry.entry}«.",
            f"The catalogue has no entry ‘{entry.entry}’.",
        )
        return
    duty = tables().duties.get(entry.entry)
    if duty and duty.does == "limit" and entry.speed is None:
        problems.add(place, "Nedostaje ključ »speed«.", "The key ‘speed’ is missing.")
    looks = [form.look for form in sign.forms]
    for values in (entry.shows, *({"letter": letter} for letter in entry.letters.values())):
        try:
            look_showing(looks, values)
        except ParameterError as error:
            problems.add(place, error.text.hr, error.text.en)


def _check_indicator(
    file: LayoutFile, name: str, signals: Mapping[str, Signal], problems: Problems
) -> None:
    entry, place = file.markers[name], ("markers", name)
    signal = signals.get(entry.subject or "")
    if (entry.subject or entry.letters) and not (signal and signal.main and entry.letters):
        problems.add(
            place,
            "Pokazivač smjera treba glavni signal (for) i slovo za svaki cilj (letters).",
            "A direction indicator needs a main signal (for) and a letter for each target "
            "(letters).",
        )
    for target in entry.letters:
        if not any(target in group for group in (signals, file.lines, file.sections)):
            problems.add(
                place,
                f"Nema signala, kolosijeka ni pruge »{target}«.",
                f"There is no signal, track or line ‘{target}’.",
            )


def _shown_values(entry: MarkerEntry) -> dict[str, str]:
    """A board whose file gives no value means what the catalogue's picture of it shows."""
    sign = load_catalogue().entries.get(entry.entry)
    duty = tables().duties.get(entry.entry)
    length = getattr(sign.forms[0].look, "length", None) if sign else None
    usual = {"length": str(length)} if duty and duty.does == "call" and length else {}
    return usual | entry.shows


def _out_of_use(
    file: LayoutFile, signals: Mapping[str, Signal], problems: Problems
) -> dict[str, Marker]:
    """Such a signal is no part of the interlocking, and stays only for drivers to see."""
    markers = {}
    for name, signal in signals.items():
        if file.signals[name].invalid:
            place = (signal.direction, signal.section, signal.offset, signal.point)
            markers[name] = Marker(name, signal.system.rest, *place, invalid=True)
        elif signal.subject and signal.subject in signals and file.signals[signal.subject].invalid:
            problems.add(
                ("signals", name),
                f"Signal {signal.subject} ne vrijedi, pa i ovaj treba »invalid: true«.",
                f"Signal {signal.subject} is out of use, so this one needs ‘invalid: true’ too.",
            )
    return markers


def read_markers(
    file: LayoutFile, signals: Mapping[str, Signal], locate: Locator, problems: Problems
) -> dict[str, Marker]:
    markers = {}
    for name, entry in file.markers.items():
        _check_sign(entry, ("markers", name), problems)
        _check_indicator(file, name, signals, problems)
        if point := locate(("markers", name), entry.section, entry.offset):
            markers[name] = Marker(
                name,
                entry.entry,
                entry.direction,
                entry.section,
                entry.offset,
                point,
                speed=entry.speed,
                shows=_shown_values(entry),
                invalid=entry.invalid,
                subject=entry.subject,
                letters=entry.letters,
            )
    barred = tables().positions["turntable"]["barred"]
    for name, table in file.turntables.items():
        if point := locate(("turntables", name), table.section, table.offset):
            place = (table.section, table.offset, point)
            markers[name] = Marker(name, barred, "east", *place, turntable=True)
    return markers | _out_of_use(file, signals, problems)
