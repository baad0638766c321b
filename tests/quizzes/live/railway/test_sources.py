"""What a railway starts from."""

import pytest

from aspects import interlocking as il
from quizzes.live import railway_sources as sources
from quizzes.live.railway_sources import TrainChoice
from quizzes.scenarios.format.reader import layout_in
from quizzes.scenarios.models import Station
from quizzes.scenarios.runner import ActionError
from tests.quizzes.live.railway.playing import LAYOUT, Table

pytestmark = pytest.mark.django_db


@pytest.mark.parametrize("name", il.station_names())
def test_a_proposed_train_comes_to_every_built_in_layout(name):
    source = il.station_source(name)
    table = Table(sources.of_layout(source, sources.default_trains(layout_in(source), 3)), {})
    assert "101" in table.world.trains


def test_own_and_shared_layouts_are_on_offer_and_no_others(make_user):
    iva = make_user("iva", "instructor")
    colleague = make_user("marko", "instructor")
    Station.objects.create(author=iva, name="Moj", source=LAYOUT)
    Station.objects.create(author=iva, name="Nedovršen", source="", playable=False)
    shared = Station.objects.create(author=colleague, name="Naš", source=LAYOUT, shared=True)
    private = Station.objects.create(author=colleague, name="Tuđi", source=LAYOUT)
    assert [name for _, name in sources.layouts(iva)[len(il.station_names()) :]] == ["Moj", "Naš"]
    assert sources.layout_source(str(shared.pk), iva) == LAYOUT
    for key in (str(private.pk), "nema"):
        with pytest.raises(ActionError, match="no longer on offer"):
            sources.layout_source(key, iva)


@pytest.mark.parametrize(
    ("trains", "words"),
    [
        ([TrainChoice("7", "L")], "Train 7: line L does not lead in"),
        ([TrainChoice("7", "W", at=-1)], "Train 7: the time"),
        ([TrainChoice("7", "W"), TrainChoice("7", "E")], "Train 7: The name ‘7’ is already used"),
        ([TrainChoice("7", section="G1"), TrainChoice("8", section="G1")], "Train 8: "),
        ([TrainChoice("7", section="G1", length=5)], "Train 7: Must be at least 10"),
        ([TrainChoice(str(number), "W") for number in range(21)], "at most 20"),
    ],
)
def test_unfit_trains_are_refused_by_name(trains, words):
    with pytest.raises(ActionError, match=words):
        sources.of_layout(LAYOUT, trains)
