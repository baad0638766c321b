"""A train that is driven with a lever, and what its driver can see."""

import pytest

from aspects import interlocking as il
from aspects.interlocking.events import Log
from aspects.interlocking.trains import physics
from aspects.interlocking.trains.limits import velocity
from aspects.interlocking.trains.overspeed import watch_speed
from aspects.interlocking.trains.sighting import sighting_distance

LENGTHS = {"railcar": 50, "passenger": 200, "freight": 500}
LINE = """
format: 2
name: Pruga
speed: {speed}
braking_distance: {braking}
sections:
  W: {{length: 3000, points: [[0, 0], [5, 0]], gradient: {gradient}}}
  M: {{length: 3000, points: [[5, 0], [10, 0]], gradient: {gradient}}}
  E: {{length: 9000, points: [[10, 0], [15, 0]], gradient: {gradient}}}
lines:
  L: {{sections: [W, M, E], block: true}}
signals:
  P1: {{kind: block, between: [M, E]}}
  PP: {{kind: distant, for: P1, section: M, offset: 2000}}
markers:
  Z: {{entry: lopar-lagano, section: E, offset: 500, direction: east}}
  K: {{entry: pazi-zeljeznicko-cestovni-prijelaz, section: E, offset: 900, direction: east}}
"""


def line(speed=80, braking=700, gradient=0):
    return il.read_layout(LINE.format(speed=speed, braking=braking, gradient=gradient))


class Drive:
    def __init__(self, layout, kind="passenger", kmh=0):
        self.layout = layout
        self.state = il.play(layout, [f"train X W east length {LENGTHS[kind]}"])
        train = physics.with_controls(self.train)._replace(velocity=velocity(kmh))
        self.state = self.state.with_train(train)
        self.incidents = []

    @property
    def train(self):
        return self.state.train("X")

    @property
    def metres(self):
        return self.train.controls.odometer / 1000

    def hold(self, notch, seconds, emergency=False):
        self.state = self.state.with_train(physics.with_lever(self.train, notch, emergency))
        return self.do(f"wait {seconds}")

    def do(self, command):
        self.state, outcome = il.step(self.layout, self.state, command)
        self.incidents += [event.kind for event in outcome.events if event.incident]
        return self


@pytest.mark.parametrize("kind", LENGTHS)
@pytest.mark.parametrize("gradient", [0, -35, 35])
@pytest.mark.parametrize(
    ("speed", "braking"), [(40, 700), (80, 700), (100, 700), (120, 1000), (160, 1500), (160, 700)]
)
def test_full_service_braking_stops_within_the_braking_distance(kind, gradient, speed, braking):
    """Signalni pravilnik 2(13)."""
    drive = Drive(line(speed, braking, gradient), kind, speed)
    foreseen = physics.slowing_distance(drive.layout, drive.train) / 1000
    drive.hold(-4, 120)
    assert drive.train.velocity == 0
    assert drive.metres == foreseen <= braking


def test_a_heavier_train_starts_and_stops_more_slowly():
    starts = [Drive(line(), kind).hold(4, 20).train.speed for kind in LENGTHS]
    stops = [Drive(line(), kind, 80).hold(-4, 90).metres for kind in LENGTHS]
    assert starts[0] > starts[1] > starts[2] > 0
    assert stops[0] < stops[1] < stops[2]


@pytest.mark.parametrize("kind", LENGTHS)
def test_the_brake_takes_seconds_to_apply_and_to_release(kind):
    vehicle = physics.vehicles()[kind]
    drive = Drive(line(), kind, 80)
    assert 0 < drive.hold(-4, vehicle.applies - 1).train.controls.brake < physics.FULL
    assert drive.hold(-4, 1).train.controls.brake == physics.FULL
    assert drive.hold(0, vehicle.releases - 1).train.controls.brake > 0
    assert drive.hold(0, 1).train.controls.brake == 0


def test_the_emergency_brake_is_stronger_and_holds_until_the_train_stands():
    drive = Drive(line(), kmh=80).hold(0, 1, emergency=True).hold(4, 60)
    assert drive.train.velocity == 0
    assert drive.metres < 0.85 * Drive(line(), kmh=80).hold(-4, 60).metres
    assert drive.hold(4, 15).train.velocity > 0


def test_a_coasting_train_gains_speed_downhill_and_loses_it_uphill():
    down, level, up = (
        Drive(line(gradient=g), kmh=50).hold(0, 20).train.speed for g in (-15, 0, 15)
    )
    assert down > 50 > level > up


@pytest.mark.parametrize("kind", LENGTHS)
def test_a_standing_train_neither_rolls_away_nor_fails_to_start_on_the_steepest_line(kind):
    assert Drive(line(gradient=-35), kind).hold(0, 30).metres == 0
    assert Drive(line(gradient=35), kind).hold(4, 30).train.speed > 20


@pytest.mark.parametrize("command", ["pantograph X down", "breaker X off"])
def test_an_electric_train_has_no_power_without_pantograph_and_breaker(command):
    assert Drive(line()).do(command).hold(4, 10).metres == 0
    assert Drive(line()).do("traction X diesel").do(command).hold(4, 10).metres > 0


def test_only_more_than_three_kilometres_an_hour_over_the_limit_is_an_incident():
    assert Drive(line(), kmh=83).hold(0, 10).incidents == []
    assert Drive(line(), kmh=83).hold(4, 10).incidents == ["overspeed"]


def test_a_saved_train_keeps_its_controls_and_impossible_ones_are_refused():
    drive = Drive(line(), kmh=60).hold(-3, 2)
    saved = il.dump_state(drive.layout, drive.state)
    assert il.load_state(drive.layout, saved) == drive.state
    with pytest.raises(il.StateError):
        il.load_state(drive.layout, saved.replace('"lever":-3', '"lever":-9'))


@pytest.mark.parametrize(
    ("speed", "main", "distant"),
    [(30, 100, 100), (65, 150, 100), (80, 200, 100), (110, 275, 175), (160, 500, 400)],
)
@pytest.mark.parametrize("light", ["day", "dusk", "night"])
def test_a_signal_is_seen_from_the_rulebooks_distance(speed, main, distant, light):
    """Signalni pravilnik 7(9)-(10) and 9(8)-(9)."""
    assert sighting_distance(line(speed), "signal", "P1", light) == main
    assert sighting_distance(line(speed), "signal", "PP", light) == distant


@pytest.mark.parametrize(("braking", "metres"), [(700, 200), (1000, 300), (1500, 500)])
def test_a_disc_is_seen_from_farther_where_the_braking_distance_is_longer(braking, metres):
    """Signalni pravilnik 57(28), and 67(9) for the marker before a crossing."""
    assert sighting_distance(line(braking=braking), "marker", "Z", "night") == metres
    assert sighting_distance(line(braking=braking), "marker", "K", "night") == 200


def test_fog_hides_everything_and_night_what_has_no_lamp():
    layout = line(160, 1500)
    assert sighting_distance(layout, "signal", "P1", "fog") == 100
    assert sighting_distance(layout, "marker", "Z", "fog") == 70
    seen = [sighting_distance(layout, "train", "Y", light) for light in ("day", "night", "fog")]
    assert seen == [200, 120, 70]


def incidents_in(drive, seconds):
    _, outcome = il.step(drive.layout, drive.state, f"wait {seconds}")
    return [event for event in outcome.events if event.incident]


@pytest.mark.parametrize(
    ("kmh", "notch", "emergency", "obeyed"),
    [
        (60, -1, False, False),
        (60, -3, False, False),
        (60, -4, False, True),
        (60, 0, True, True),
        (5, -1, False, True),
    ],
)
def test_a_hand_stop_takes_the_full_brake(kmh, notch, emergency, obeyed):
    """Signalni pravilnik 54(4) and 2(13)."""
    drive = Drive(line(), kmh=kmh).do("sign X rucni-stoj").hold(notch, 1, emergency)
    found = [(event.kind, event.rule) for event in incidents_in(drive, 60)]
    assert found == ([] if obeyed else [("sign-ignored", "Signalni pravilnik 54(4), 2(13)")])


def test_a_driver_who_eases_the_brake_too_soon_is_told_so():
    drive = Drive(line(), kmh=60).do("sign X rucni-stoj").hold(-4, 8).hold(-1, 1)
    assert drive.incidents == ["sign-ignored"]
    drive = Drive(line(), kmh=60).do("sign X rucni-stoj").hold(-1, 1)
    assert "braking too lightly for the sign »Stoj«" in incidents_in(drive, 9)[0].text.en


@pytest.mark.parametrize(
    ("top_speed", "words", "article"),
    [
        (160, "the line speed here is 80 km/h.", "2(9), 2(12)"),
        (60, "top speed is 60 km/h.", "2(12)"),
    ],
)
def test_a_speed_that_no_sign_shows_is_named_with_its_article(top_speed, words, article):
    drive = Drive(line(), kmh=90)
    drive.state = drive.state.with_train(drive.train._replace(top_speed=top_speed))
    [event] = incidents_in(drive, 2)
    assert (event.kind, event.rule) == ("overspeed", f"Signalni pravilnik {article}")
    assert event.text.en.endswith(words)


def test_a_switchs_own_speed_is_named_with_its_article():
    layout = il.load_station("lipa")
    drive = Drive(line(), kmh=60)
    section = layout.sections[layout.switches["1"].section]
    diverging = next(index for index, leg in enumerate(section.legs) if leg.speed)
    log = Log()
    watch_speed(layout, drive.train._replace(path=((section.name, diverging),)), log)
    [event] = log.events
    assert event.rule == "Signalni pravilnik 2(10)"
    assert "over this switch is restricted" in event.text.en
