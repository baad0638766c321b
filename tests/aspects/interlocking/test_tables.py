import pytest

from aspects import interlocking as il
from aspects.catalogue.loader import load_catalogue
from aspects.interlocking.causes import CAUSES
from aspects.interlocking.events import EVENTS
from aspects.interlocking.meaning import MEANINGS
from aspects.interlocking.reasons import Phrasebook
from aspects.interlocking.refusals import REFUSALS
from aspects.interlocking.systems import tables


@pytest.mark.parametrize("system", tables().systems.values(), ids=lambda system: system.name)
def test_every_aspect_is_an_entry_of_the_systems_rulebook(system):
    entries = load_catalogue().entries
    for name in filter(None, [*system.aspects, system.indicator, system.departure]):
        assert entries[name].rulebook == system.rulebook


def test_every_marker_with_a_duty_is_in_the_catalogue():
    duties = tables().duties
    named = {*duties, *(duty.until for duty in duties.values() if duty.until)}
    assert named <= load_catalogue().entries.keys()


@pytest.mark.parametrize("kinds", [REFUSALS, CAUSES, MEANINGS, EVENTS])
def test_an_assumption_never_gets_an_article(kinds):
    for kind, wording in kinds.items():
        reason = Phrasebook(kinds)(kind, "X", "Y", "Z", "W", rule="Signalni pravilnik 1")
        assert reason.text.hr != reason.text.en
        if isinstance(wording.basis, int):
            assert reason.rule is None
            assert reason.assumption in il.ASSUMPTIONS
            assert il.basis(reason).en == "training assumption"
