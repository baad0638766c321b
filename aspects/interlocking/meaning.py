"""What a signal's aspect means for the driver: the speed, and until where."""

from dataclasses import dataclass, replace

from aspects.catalogue.rulebooks import CROATIAN
from aspects.interlocking.indications import Cleared, Indications, signalled_speed
from aspects.interlocking.layout import Route, Signal
from aspects.interlocking.reasons import Phrasebook, Reason, Wording, signalling
from aspects.interlocking.trains.limits import CAUTIOUS, CAUTIOUS_ON_LINE, slow_to_next_signal
from aspects.text import Text

MEANINGS = {
    "stop": Wording(None, "Stanite ispred signala {0}.", "Stop before signal {0}."),
    "stop-group": Wording(
        signalling("6(2)"),
        "Signal {0} je skupinski: stanite već na svojem kolosijeku, ispred graničnog signala, "
        "međnika ili manevarskog signala na njegovu kraju.",
        "Signal {0} is a group signal: stop on your own track, before the boundary track signal, "
        "clearance marker or shunting signal at its end.",
    ),
    "regular": Wording(
        None,
        "Smijete voziti najvećom dopuštenom brzinom, u ovoj shemi {1} km/h.",
        "You may run at the highest permitted speed, in this layout {1} km/h.",
    ),
    "as-announced": Wording(
        None,
        "Ulazak je dopušten, a brzinu je odredio predsignal: nakon »Prosto« redovna je, a nakon "
        "»Previdno« ograničena.",
        "You may enter, at the speed that the distant signal gave: regular after »Prosto«, "
        "restricted after »Previdno«.",
    ),
    "restricted-entry": Wording(
        None, "Ulazak je dopušten ograničenom brzinom.", "You may enter at a restricted speed."
    ),
    "restricted": Wording(
        None,
        "Vozite najviše {1} km/h dok posljednje vozilo ne napusti {2}.",
        "Run at no more than {1} km/h until the last vehicle has left {2}.",
    ),
    "unstated": Wording(
        None,
        "Izlazak je dopušten. Znak ne određuje brzinu; u ovoj shemi vozi se do {1} km/h.",
        "You may leave. The aspect gives no speed; this layout allows {1} km/h.",
    ),
    "unstated-entry": Wording(
        None,
        "Ulazak je dopušten. Znak ne određuje brzinu; u ovoj shemi vozi se do {1} km/h.",
        "You may enter. The aspect gives no speed; this layout allows {1} km/h.",
    ),
    "on-sight": Wording(
        None,
        "Vozite osobito oprezno, spremni stati, najviše {1} km/h dok posljednje vozilo ne napusti "
        "{2}.",
        "Run with special caution, ready to stop, at no more than {1} km/h until the last vehicle "
        "has left {2}.",
    ),
    "block-on-sight": Wording(
        signalling("6(32), 6(36)"),
        "Vozite osobito oprezno, spremni stati, najviše {1} km/h do sljedećega glavnog signala.",
        "Run with special caution, ready to stop, at no more than {1} km/h to the next main "
        "signal.",
    ),
    "independent": Wording(
        None,
        "Vožnja je slobodna, ali signal ne određuje brzinu preko skretnica: nju propisuje vozni "
        "red, a pokazuju signali za ograničenje brzine.",
        "You may proceed, but the signal gives no speed over the switches: the timetable lays "
        "that down, and speed boards show it.",
    ),
    "expect-fouling-point": Wording(
        None,
        "Kolosijek {0} nema izlaznog signala: stanite ispred međnika na njegovu kraju.",
        "Track {0} has no exit signal: stop before the fouling point at its end.",
    ),
    "then-30": Wording(
        signalling("6(35)"),
        "Zatim vozite najviše 30 km/h do sljedećega glavnog signala.",
        "Then run at no more than 30 km/h to the next main signal.",
    ),
    "crossing-on-call-on": Wording(
        signalling("6(33)"),
        "Prijelaz {0} smatrajte neosiguranim. U ovoj vježbi ispred njega morate stati.",
        "Treat level crossing {0} as unsecured. In this exercise you must stop short of it.",
    ),
    "movement": Wording(
        None,
        "Smijete proći. Ovaj signal ne određuje brzinu.",
        "You may pass. This signal gives no speed.",
    ),
    "shunting": Wording(
        None,
        "Smijete manevrirati do sljedećega manevarskog ili graničnog signala, do vozila ili druge "
        "zapreke, a ako ih nema, do međnika ili kraja krnjeg kolosijeka.",
        "You may shunt as far as the next shunting or boundary track signal, a vehicle or another "
        "obstacle; failing those, as far as the clearance marker or the end of a stub track.",
    ),
    "expect-stop": Wording(
        None,
        "Pripremite se za zaustavljanje ispred signala {0}.",
        "Be ready to stop before signal {0}.",
    ),
    "expect-end": Wording(
        signalling("6(18)"),
        "Stanite ispred signala na kraju krnjeg kolosijeka {0}.",
        "Stop before the signal at the end of stub track {0}.",
    ),
    "expect-restricted": Wording(
        None,
        "Na signalu {0} očekujte ograničenu brzinu, koja vrijedi preko skretnica iza njega.",
        "Expect a restricted speed at signal {0}, which holds over the switches beyond it.",
    ),
    "expect-clear": Wording(
        None,
        "Očekujte da signal {0} dopušta vožnju redovnom brzinom.",
        "Expect signal {0} to allow the regular speed.",
    ),
    "expect-stop-or-restricted": Wording(
        None,
        "Signal {0} ili zabranjuje ulazak ili ga dopušta ograničenom brzinom: pripremite se za "
        "zaustavljanje.",
        "Signal {0} either forbids entry or allows it at a restricted speed: be ready to stop.",
    ),
    "crossing-secured": Wording(
        None,
        "Preko prijelaza {0} smijete voziti ako ga prijeđete u za to određenom vremenu.",
        "You may run over level crossing {0}, provided that you pass it within the set time.",
    ),
    "crossing-unsecured": Wording(
        signalling("37(4)"),
        "Ako ni nakon uključne točke signal ne pokaže da je uređaj ispravan, prijelaz {0} "
        "smatrajte neosiguranim: dajte »Pazi« (59(1)) i stanite ispred njega (38(2)).",
        "If the signal does not show the equipment working once you are past the switch-on point, "
        "treat level crossing {0} as unsecured: sound »Pazi« (59(1)) and stop short of it "
        "(38(2)).",
    ),
    "departure": Wording(
        signalling("52(16)"),
        "Svjetlosni »Polazak« otprema vlak, ali putnički samo gdje je upravitelj infrastrukture "
        "odobrio iznimku.",
        "The »Polazak« light dispatches the train, but a passenger train only where the "
        "infrastructure manager has approved an exception.",
    ),
}
_say = Phrasebook(MEANINGS)


@dataclass(frozen=True, slots=True)
class Meaning:
    """`action` is stop, regular, restricted, unstated, on-sight, movement or shunting.

    It is None at a signal that only reports on something further on.
    """

    action: str | None
    speed: int | None  # km/h; 0 to stop, None where the signal gives none
    until: str | None  # the section that the last vehicle must leave before speeding up
    expect: str | None  # stop, restricted, clear or stop-or-restricted
    expect_at: str | None  # the signal, or stub track, that `expect` is about
    points: tuple[Reason, ...]  # the same in sentences, each with its rule

    @property
    def text(self) -> Text:
        return Text(
            " ".join(point.text.hr for point in self.points),
            " ".join(point.text.en for point in self.points),
        )


def announced(signals: Indications, signal: Signal) -> str | None:
    """The signal that this one's aspect speaks of: a main signal, or a boundary signal at stop."""
    if signal.kind == "block":
        return signals.layout.blocks[signal.name].signal
    name, cleared = signal.subject, signals.cleared.get(signal.name)
    while cleared and (name := cleared.post.next) and not signals.layout.signals[name].main:
        onward = signals.cleared.get(name)
        cleared = onward if onward and not onward.route.shunting else None
    return name


def croatian(signal: Signal) -> bool:
    return signal.system.rulebook == CROATIAN


def _has_switches(route: Route) -> bool:
    return any(leg.switches for leg in route.legs if leg.section in route.switch_area)


def _area(cleared: Cleared) -> Text:
    route = cleared.route
    if _has_switches(route):
        area = Text(
            "skretničko područje (do kraja odsjeka {s})",
            "the switch area (which ends with section {s})",
        )
    else:
        area = Text("odsjek {s}", "section {s}")
    return area.format(s=route.switch_area[-1])


def _restricted(signal: Signal, cleared: Cleared, speed: int | None, rule: str | None) -> Reason:
    """The aspect's own paragraph does not say where the restriction ends."""
    point = _say("restricted", signal.name, speed, _area(cleared))
    if not croatian(signal):
        return replace(point, assumption=16)
    return replace(point, rule=f"{rule}, 4(16)" if _has_switches(cleared.route) else rule)


def _called_on(signals: Indications, signal: Signal, cleared: Cleared) -> Meaning:
    route = cleared.route
    speed = min(signalled_speed(signal, route) or CAUTIOUS, CAUTIOUS)
    rule = signalling("6(32), 6(34)" if signal.kind == "entry" else "6(32), 6(35)")
    points = [_say("on-sight", signal.name, speed, _area(cleared), rule=rule)]
    if slow_to_next_signal(signals, cleared):
        points.append(_say("then-30", signal.name))
    if signal.kind == "entry":
        points += [_say("crossing-on-call-on", name) for name, _ in route.crossings]
    return Meaning("on-sight", speed, route.switch_area[-1], None, None, tuple(points))


def _control(signal: Signal, aspect: str | None) -> Meaning:
    assert signal.subject is not None
    if aspect is None or aspect == signal.system.rest:
        point = _say("crossing-unsecured", signal.subject)
    else:
        point = _say("crossing-secured", signal.subject, rule=signal.system.aspects[aspect].rule)
    return Meaning(None, None, None, None, None, (point,))


def _founded(points: list[Reason], signal: Signal, dark: bool) -> tuple[Reason, ...]:
    """What a dark signal means is an assumption where its rulebook does not say."""
    assumed = dark and signal.system.dark_rule is None
    return tuple(replace(point, assumption=16) if assumed else point for point in points)


def meaning(signals: Indications, signal: Signal) -> Meaning:
    system, name, shown = signal.system, signal.name, signals.shown(signal.name)
    if signal.kind == "control":
        return _control(signal, shown.aspect)
    # A dark signal counts as showing its most restrictive aspect.
    aspect, cleared = system.aspects[shown.aspect or system.rest], signals.cleared.get(name)
    rule = system.dark_rule if shown.dark else aspect.rule
    if shown.stop:
        stops = [_say("stop", name, rule=rule)]
        stops += [_say("stop-group", name)] * (signal.group and croatian(signal))
        return Meaning("stop", 0, None, None, None, _founded(stops, signal, shown.dark))
    action, speed, until, points = aspect.allows, None, None, []
    limit = signalled_speed(signal, cleared.route) if cleared else None
    if name in signals.state.called:
        point = _say("block-on-sight", name, CAUTIOUS_ON_LINE)
        return Meaning("on-sight", CAUTIOUS_ON_LINE, None, None, None, (point,))
    if signal.post and not cleared:
        return Meaning("movement", None, None, None, None, (_say("movement", name, rule=rule),))
    if action == "as-announced":
        points.append(_say(action, name, rule=rule))
        action = "restricted" if limit else "regular"
    elif action == "restricted" and not croatian(signal):
        points.append(_say("restricted-entry", name, rule=rule))
    if cleared and action == "on-sight":
        return _called_on(signals, signal, cleared)
    if cleared and action == "movement":
        action = "shunting" if cleared.route.shunting else action
        points.append(_say(action, name, rule=rule))
    elif cleared and action == "restricted":
        speed, until = limit, cleared.route.switch_area[-1]
        points.append(_restricted(signal, cleared, speed, rule))
    elif action and signal.independent:
        action = "unstated"
        cited = signalling("81(10)" if system.name == "semaphore" else "6(5)")
        points.append(_say("independent", name, rule=cited))
    elif action:
        speed = limit or signals.layout.sections[signal.beyond or signal.section].speed
        # Art. 84 names a shield signal's »Slobodno«, and gives it no speed.
        wording = "unstated-entry" if system.name == "shield" else action
        points.append(_say(wording, name, speed, rule=rule))
    target = announced(signals, signal) if aspect.promises else None
    if target:
        points.append(_say(f"expect-{aspect.promises}", target, rule=rule))
    elif cleared and aspect.promises and cleared.route.kind == "stub-entry":
        target = cleared.route.target
        points.append(_say("expect-end", target))
    elif cleared and cleared.route.kind == "track-entry":
        target = cleared.route.target
        cited = signalling("6(18)" if aspect.promises else "30(2)")
        points.append(_say("expect-fouling-point", target, rule=cited))
    if shown.departure:
        points.append(_say("departure", name))
    founded = _founded(points, signal, shown.dark)
    return Meaning(action, speed, until, aspect.promises, target, founded)
