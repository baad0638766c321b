"""What the routes that are set still hold."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property, lru_cache

from aspects.interlocking.layout import NO_OVERLAP, Flank, Layout, Post, Route, Setting
from aspects.interlocking.state import Lock


class Claim:
    """A route and its lock: the parts that are not released yet."""

    def __init__(self, layout: Layout, lock: Lock) -> None:
        self.lock = lock
        self.route: Route = layout.routes[lock.route]
        self.sections = self.route.sections[lock.released :]
        self.overlap = self.route.overlaps[lock.overlap] if lock.overlap >= 0 else NO_OVERLAP
        self.flanks: list[Flank] = [f for f in self.route.flanks if f.at >= lock.released]

    @cached_property
    def running_switches(self) -> list[Setting]:
        """Those in the route itself and in its overlap."""
        own = self.route.switches[self.lock.released :]
        return [*(setting for leg in own for setting in leg), *self.overlap.switches]

    @cached_property
    def flank_switches(self) -> list[Setting]:
        return [setting for flank in self.flanks for setting in flank.switches]

    @cached_property
    def switches(self) -> list[Setting]:
        return self.running_switches + self.flank_switches

    @cached_property
    def crossings(self) -> list[str]:
        return [name for name, at in self.route.crossings if at >= self.lock.released]

    @cached_property
    def track_ahead(self) -> tuple[str, ...]:
        """Its sections, and for an exit the line's as far as the next main signal."""
        block = self.route.block
        return self.sections + block.sections if block else self.sections

    @cached_property
    def crossed(self) -> list[str]:
        """The sections that cross what is left of the route at a diamond."""
        return [name for name, at in self.route.crossed if at >= self.lock.released]

    @property
    def starting_track(self) -> str | None:
        """Tehnički pravilnik 22(2): a train route from a track begins under the train."""
        route = self.route
        return None if route.shunting or self.lock.released else route.approach

    @property
    def posts_ahead(self) -> Iterator[Post]:
        """The route's signals that no train has passed."""
        return (post for post in self.route.posts if post.at >= self.lock.entered)


class Holders:
    """Which claims hold each element."""

    def __init__(self, layout: Layout, locks: Iterable[Lock]) -> None:
        self.claims = [Claim(layout, lock) for lock in locks]

    @cached_property
    def sections(self) -> dict[str, list[Claim]]:
        return _index((name, claim) for claim in self.claims for name in claim.sections)

    @cached_property
    def tracks(self) -> dict[str, list[Claim]]:
        """As `sections`, with the lines that exits lead onto."""
        return _index((name, claim) for claim in self.claims for name in claim.track_ahead)

    @cached_property
    def overlaps(self) -> dict[str, list[Claim]]:
        return _index((name, claim) for claim in self.claims for name in claim.overlap.sections)

    @cached_property
    def crossed(self) -> dict[str, list[Claim]]:
        """The sections that cross a route at a diamond."""
        return _index((name, claim) for claim in self.claims for name in claim.crossed)

    @cached_property
    def crossed_overlaps(self) -> dict[str, list[Claim]]:
        return _index((name, claim) for claim in self.claims for name in claim.overlap.crosses)

    @cached_property
    def switches(self) -> dict[str, list[Claim]]:
        return _index((name, claim) for claim in self.claims for name, _ in claim.switches)

    @cached_property
    def routes(self) -> dict[str, list[Claim]]:
        return _index((claim.route.id, claim) for claim in self.claims if claim.sections)

    @cached_property
    def starts(self) -> dict[str, list[Claim]]:
        """The tracks from which a train is about to leave."""
        return _index((name, claim) for claim in self.claims if (name := claim.starting_track))

    @cached_property
    def targets(self) -> dict[str, list[Claim]]:
        """The signals towards which a train is still on its way."""
        return _index(
            (claim.route.target_signal, claim)
            for claim in self.claims
            if claim.route.target_signal and claim.sections
        )

    @cached_property
    def posts(self) -> dict[str, list[Claim]]:
        """The signals that a route has cleared, or is about to."""
        return _index(
            (post.signal, claim)
            for claim in self.claims
            for post, phase in zip(claim.route.posts, claim.lock.posts, strict=True)
            if phase != "closed"
        )

    @cached_property
    def guards(self) -> dict[str, list[Claim]]:
        """The signals and sections that give flank protection."""
        return _index(
            (name, claim)
            for claim in self.claims
            for flank in claim.flanks
            for name in flank.signals + flank.sections
        )


@lru_cache(maxsize=64)
def holders_of(layout: Layout, locks: tuple[Lock, ...]) -> Holders:
    """Return the holders of these locks. Verification asks about the same ones again and again."""
    return Holders(layout, locks)


def _index(pairs: Iterable[tuple[str, Claim]]) -> dict[str, list[Claim]]:
    found = defaultdict(list)
    for name, claim in pairs:
        found[name].append(claim)
    return dict(found)
