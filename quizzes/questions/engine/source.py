"""The engine's items. No station is loaded until one of them is asked."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

import yaml

from aspects.catalogue.catalogue import Catalogue
from aspects.interlocking.systems import LOADER
from quizzes.questions.chapters import INTERLOCKING
from quizzes.questions.engine.boundaries import ask_boundary
from quizzes.questions.engine.combinations import ask_combination
from quizzes.questions.engine.routes import ask_route
from quizzes.questions.engine.scenes import Theme
from quizzes.questions.engine.signals import ask_aspect, ask_failure, ask_previous
from quizzes.questions.items import Item

MAKERS = {
    "aspect": ask_aspect,
    "previous-aspect": ask_previous,
    "route": ask_route,
    "lamp-failure": ask_failure,
    "boundary-signal": ask_boundary,
    "combination": ask_combination,
}


def themes() -> Iterator[tuple[str, str, Theme]]:
    """Each item's kind, id and situations."""
    written = Path(__file__).with_name("items.yaml").read_text(encoding="utf-8")
    for kind, stations in yaml.load(written, LOADER).items():
        for station, entries in stations.items():
            for name, entry in entries.items():
                yield kind, f"{kind}:{station}:{name}", Theme(station=station, **entry)


def engine_items(catalogue: Catalogue) -> Iterator[Item]:
    for kind, item_id, theme in themes():
        roles = ("dispatcher",) if kind == "route" else ("driver", "dispatcher")
        yield Item(
            item_id,
            theme.station if theme.station in catalogue.chapters else INTERLOCKING,
            {kind: partial(MAKERS[kind], catalogue, theme)},
            refs=theme.refs,
            roles=theme.roles or roles,
            safety=kind == "combination",
            assumed=theme.assumed or theme.assumption is not None,
        )
