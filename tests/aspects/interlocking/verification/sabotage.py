"""Ways to break the engine on purpose. Each takes pytest's `monkeypatch`."""

from aspects.interlocking import conditions, engine, release, setting
from aspects.interlocking.indications import Cleared, Indications
from aspects.interlocking.layouts import diamonds, protection

# One track between two entry signals: with no switch, only a collision can go wrong.
PLAIN_TRACK = """
format: 1
name: Plain
speed: 80
sections:
  W: {length: 1000, points: [[0, 0], [1, 0]]}
  SA: {length: 300, points: [[1, 0], [2, 0]]}
  U: {length: 300, points: [[2, 0], [3, 0]]}
  T: {length: 700, points: [[3, 0], [4, 0]]}
  V: {length: 300, points: [[4, 0], [5, 0]]}
  SB: {length: 300, points: [[5, 0], [6, 0]]}
  R: {length: 1000, points: [[6, 0], [7, 0]]}
lines:
  W: {sections: [W], consent: east}
  R: {sections: [R], consent: west}
signals:
  A: {kind: entry, system: semaphore, between: [W, SA]}
  D: {kind: exit, system: semaphore, between: [T, U]}
  E: {kind: exit, system: semaphore, between: [T, V]}
  B: {kind: entry, system: semaphore, between: [R, SB]}
"""


def _blind(monkeypatch, verb, **forgotten):
    """The command is carried out as if this part of the state were empty."""
    handler = engine._HANDLERS[verb]

    def blind(layout, state, command, log):
        result = handler(layout, state._replace(**forgotten), command, log)
        kept = {key: getattr(state, key) for key in forgotten}
        return result if isinstance(result, list) else result._replace(**kept)

    monkeypatch.setitem(engine._HANDLERS, verb, blind)


def release_on_entry(monkeypatch):
    monkeypatch.setattr(release, "_arrived", lambda route, lock, occupied: lock.entered > 0)


def throw_when_locked(monkeypatch):
    _blind(monkeypatch, "switch", locks=())


def throw_when_occupied(monkeypatch):
    _blind(monkeypatch, "switch", occupied=frozenset())


def no_approach_locking(monkeypatch):
    monkeypatch.setattr(release, "approached", lambda layout, state, route: False)


def approach_locking_by_one_section(monkeypatch):
    def approached(layout, state, route):
        return route.approach in state.occupied

    monkeypatch.setattr(release, "approached", approached)


def overlook_flank_derailers(monkeypatch):
    """Like the next two, this one acts on layouts that are read afterwards."""
    honest = protection.flanks

    def flanks(*arguments):
        return tuple(
            flank._replace(switches=tuple(pair for pair in flank.switches if pair[1] != "on"))
            for flank in honest(*arguments)
        )

    monkeypatch.setattr(protection, "flanks", flanks)


def overlook_diamonds(monkeypatch):
    monkeypatch.setattr(diamonds, "_drawn", lambda track: [])


def overlap_of_one_section(monkeypatch):
    monkeypatch.setattr(protection, "_metres", lambda layout, legs: layout.overlap_length)


def unsupervised_faults(monkeypatch):
    def fail(layout, state, command, log):
        result = setting.fail(layout, state, command, log)
        return result if isinstance(result, list) else result._replace(locks=state.locks)

    monkeypatch.setitem(engine._HANDLERS, "fail", fail)


def clear_before_the_switches_settle(monkeypatch):
    def cleared(self):
        return {
            post.signal: Cleared(lock, route, post)
            for lock in self.state.locks
            for route in [self.layout.routes[lock.route]]
            for post, phase in zip(route.posts, lock.posts, strict=True)
            if phase != "closed"
        }

    monkeypatch.setattr(Indications, "cleared", property(cleared))


def always_announce_clear(monkeypatch):
    monkeypatch.setattr(Indications, "announcement", lambda self, name: "clear")


def announce_restricted_as_clear(monkeypatch):
    honest = Indications.announcement

    def announcement(self, name):
        return honest(self, name).replace("restricted", "clear")

    monkeypatch.setattr(Indications, "announcement", announcement)


def announce_a_dark_block_signal(monkeypatch):
    monkeypatch.setattr(Indications, "dark", lambda self, name: False)


def without(condition):
    def sabotage(monkeypatch):
        # Replaced, not deleted: a deleted key comes back last, and refusals follow this order.
        monkeypatch.setitem(conditions.CONDITIONS, condition, lambda check: iter(()))

    sabotage.__name__ = f"without_{condition}"
    return sabotage
