"""What stands ahead of the train, placed in perspective."""

from collections.abc import Sequence
from dataclasses import dataclass

from aspects import interlocking as il
from aspects.catalogue.rulebooks import CROATIAN
from aspects.drawing import Lights, features
from aspects.pictures.addresses import address
from aspects.pictures.files import cutout_name
from quizzes.questions.question import Picture
from quizzes.scenarios.looks import marker_picture, signal_picture

# The windscreen is 800 by 520. Everything is drawn at full size with its foot on the bottom
# edge, then shrunk towards the vanishing point.
CENTRE, HORIZON, GROUND = 400, 290, 520
BESIDE = 310  # from the middle of the track to a signal
SIGNAL, BOARD, DWARF = 560, 400, 270  # heights at full size

# True perspective would leave a signal 200 m off too small to read, so depth is compressed.
HALF_SIZE_AT = 300  # metres
STAND_HALF_SIZE_AT = 150
SMALLEST = 0.55
LARGEST = 0.9
LARGEST_SIGNAL = 0.72  # any larger, it would lose its top lamp to the frame
NEXT_BEHIND = 0.55  # of the size of the thing before it, so that neither hides the other


@dataclass(frozen=True)
class Thing:
    kind: str  # "sign", or as in the engine's Sight
    name: str
    distance: int
    transform: str
    picture: Picture | None = None
    height: int = 0
    barriers_down: bool = False
    device: str = ""  # the kind of element whose position the sign shows, if it is such a sign

    @property
    def file(self) -> str:
        """Disguised, since an address must not tell which sign it is."""
        assert self.picture
        look = self.picture.look
        return f"{address(look, self.picture.night, 'cab')}/{cutout_name(look)}"

    @property
    def width(self) -> int:
        return self.height * 3 // 4


def scenery(
    layout: il.Layout, state: il.State, sights: Sequence[il.Sight], night: bool
) -> list[Thing]:
    """Nearest first."""
    things, largest = [], LARGEST
    crossings = il.overview(layout, state).crossings
    for sight in sights:
        scale = min(largest, max(SMALLEST, 1 / (1 + sight.distance / HALF_SIZE_AT)))
        picture, aside = None, 0
        if sight.kind == "signal" and sight.shown:
            picture = signal_picture(layout, sight.name, sight.shown, night)
            # Priloga 6's signals stand left of the track, and Croatian ones right (art. 3(22)).
            croatian = layout.signals[sight.name].system.rulebook == CROATIAN
            aside = BESIDE if croatian and layout.signal_side == "right" else -BESIDE
        elif sight.entry:
            speed = sight.speed if sight.kind == "marker" else None
            picture, aside = marker_picture(sight.entry, speed, night, sight.values), BESIDE
        if picture and _height(picture) == SIGNAL:
            scale = min(scale, LARGEST_SIGNAL)
        x, y = CENTRE + scale * aside, HORIZON + scale * (GROUND - HORIZON)
        things.append(
            Thing(
                kind="sign" if picture else sight.kind,
                name=sight.name if sight.kind == "signal" else "",
                device=_device(layout, sight),
                distance=sight.distance,
                transform=f"translate({x:.0f} {y:.0f}) scale({scale:.2f})",
                picture=picture,
                height=_height(picture) if picture else 0,
                barriers_down=crossings.get(sight.name) == "closed",
            )
        )
        largest = scale * NEXT_BEHIND
    return things


def _device(layout: il.Layout, sight: il.Sight) -> str:
    """One look serves several signs, so the driver must know what it stands at."""
    if sight.kind == "marker":
        return "turntable" if layout.markers[sight.name].turntable else ""
    signalled = sight.kind in ("switch", "obstacle") and sight.entry
    return layout.switches[sight.name].kind if signalled else ""


def switch_stands(sights: Sequence[il.Sight], night: bool) -> list[Thing]:
    """Return the switch signals that ask for no decision: small, on the left, nearest first."""
    things = []
    for sight in sights:
        if sight.kind != "switch" or not sight.entry:
            continue
        scale = 1 / (1 + sight.distance / STAND_HALF_SIZE_AT)
        x, y = CENTRE - scale * BESIDE, HORIZON + scale * (GROUND - HORIZON)
        transform = f"translate({x:.0f} {y:.0f}) scale({scale:.2f})"
        picture = marker_picture(sight.entry, None, night, sight.values)
        things.append(Thing("sign", "", sight.distance, transform, picture, DWARF))
    return things


def _height(picture: Picture) -> int:
    if isinstance(picture.look, Lights) and picture.look.head == "dwarf":
        return DWARF
    return SIGNAL if features(picture.look).family in ("lights", "semaphore") else BOARD
