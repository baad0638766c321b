"""Hand signals: a person, a pose and a tool put together."""

from functools import cache

from aspects.drawing.geometry import Box, Point, bounds, mirrored, placed
from aspects.drawing.looks import Gesture
from aspects.drawing.painters import parts, person, poses
from aspects.drawing.scene import Scene

_FRONT_SHOULDER = (-9.6, 22.6)
_SIDE_SHOULDER = (-2.0, 23.0)


def gesture(scene: Scene, look: Gesture) -> None:
    _figure(scene, look, scene.phase or 0)
    if scene.phase is None:
        _arrows(scene, look)
    scene.frame = _frame(look, scene.phase is None)


@cache
def _frame(look: Gesture, still: bool) -> Box:
    """One frame for the whole loop, so that the person stays put."""
    trial = Scene(night=False)
    for step in range(1 if still else 16):
        _figure(trial, look, step / 16)
    if still:
        _arrows(trial, look)
    left, top, right, _ = bounds([point for outline, _, _ in trial.shapes for point in outline])
    return left, top, right, 100


def _figure(scene: Scene, look: Gesture, phase: float) -> None:
    hold = poses.hold(look, phase)
    if look.pose == "under-arm":
        person.dispatcher_from_side(scene)
        person.baton(scene, (-11, 29), -4, 29)
        _hanging_arm(scene, (0.6, 23), (-0.6, 56), -1)
    elif look.dispatcher:
        _signalling_arm(scene, look, _SIDE_SHOULDER, hold, phase)
        person.dispatcher_from_side(scene)
        _hanging_arm(scene, (0.6, 23), (-0.6, 56), 1)
    else:
        person.body_from_front(scene)
        x, y = _FRONT_SHOULDER
        if poses.two_handed(look):
            grip = (-x - hold.grip[0], y + hold.grip[1])
            person.open_hand(scene, grip, person.arm(scene, (-x, y), grip, -hold.bend), -1)
        else:
            _hanging_arm(scene, (-x, y), (13.4, 55.6), 1)
        behind_head = look.pose == "half-circle"
        if not behind_head:
            person.head_from_front(scene)
        _signalling_arm(scene, look, _FRONT_SHOULDER, hold, phase)
        if behind_head:
            person.head_from_front(scene)


def _hanging_arm(scene: Scene, shoulder: Point, grip: Point, bend: float) -> None:
    person.fist(scene, grip, person.arm(scene, shoulder, grip, 0.6 * bend))


def _signalling_arm(
    scene: Scene, look: Gesture, shoulder: Point, hold: poses.Hold, phase: float
) -> None:
    grip = (shoulder[0] + hold.grip[0], shoulder[1] + hold.grip[1])
    along = person.arm(scene, shoulder, grip, hold.bend)
    if look.tool == "hand":
        person.open_hand(scene, grip, along, 1)
        return
    if look.tool == "flag":
        person.flag(scene, grip, hold.angle, phase)
    elif look.tool == "baton":
        person.baton(scene, grip, hold.angle)
    else:
        person.lamp(scene, grip, hold.angle, look.tool.removesuffix("-lamp"))
    person.fist(scene, grip, along)


def _arrows(scene: Scene, look: Gesture) -> None:
    shoulder = _SIDE_SHOULDER if look.dispatcher else _FRONT_SHOULDER
    for line, both in poses.arrows(look):
        shown = placed(line, shoulder)
        for each in (shown, mirrored(shown))[: 1 + poses.two_handed(look)]:
            scene.stroke(each, 3.4, "sky")
            parts.arrow(scene, each, 1.9, "motion", both)
