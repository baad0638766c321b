"""What a release made public may be added to, but not removed or changed incompatibly."""

import json
from pathlib import Path

import pytest

from tests import interface

ROOT = Path(__file__).parents[2]
RELEASES = sorted(Path(__file__).parent.glob("stored/interface-*/interface.json"))
MAX_LOOSE_MODULES = 10


@pytest.fixture(scope="module")
def present():
    return interface.describe()


@pytest.fixture(params=RELEASES, ids=lambda path: path.parent.name)
def released(request):
    return json.loads(request.param.read_text(encoding="utf-8"))


def accepts_old_calls(old, new):
    """Whether every call that suited the old parameters means the same with the new ones."""
    if old is None or new is None:
        return old is None
    remaining = list(new)
    for parameter in old:
        by_keyword = parameter.startswith(("keyword ", "**"))
        allowed = {parameter, parameter.removeprefix("keyword ").removeprefix("positional ")}
        candidates = remaining if by_keyword else remaining[:1]
        kept = [text for text in candidates if {text, text.partition("=")[0]} & allowed]
        if not kept:
            return False
        remaining.remove(kept[0])
    return all("=" in text or text.startswith("*") for text in remaining)


@pytest.mark.parametrize(
    ("new", "compatible"),
    [
        (["a", "b=1", "keyword c=2"], True),
        (["a=0", "b=1", "d=3", "c=2"], True),
        (["a", "keyword c=2"], False),
        (["x", "b=1", "keyword c=2"], False),
        (["a", "b=5", "keyword c=2"], False),
        (["a", "b", "keyword c=2"], False),
        (["a", "d=3", "b=1", "keyword c=2"], False),
        (["a", "keyword b=1", "keyword c=2"], False),
        (["a", "b=1", "keyword c=2", "keyword d"], False),
    ],
)
def test_only_additions_to_a_signature_count_as_compatible(new, compatible):
    assert accepts_old_calls(["a", "b=1", "keyword c=2"], new) == compatible


@pytest.mark.parametrize("section", ["python", "routes", "arguments", "variables"])
def test_nothing_released_is_removed(released, present, section):
    assert released[section]
    assert sorted(released[section].keys() - present[section].keys()) == []


def test_released_calls_still_work(released, present):
    for name, old in released["python"].items():
        assert accepts_old_calls(old, present["python"].get(name)), name


def test_released_command_lines_still_work(released, present):
    commands = {name.split()[0] for name in released["arguments"]}
    for name, new in present["arguments"].items():
        if old := released["arguments"].get(name):
            assert new["required"] <= old["required"], name
            assert new["takes_value"] == old["takes_value"], name
            if new["choices"]:
                assert old["choices"] and set(old["choices"]) <= set(new["choices"]), name
        elif name.split()[0] in commands:
            assert not new["required"], name


def test_the_manual_lists_every_public_name():
    lines = (ROOT / "docs" / "api.md").read_text(encoding="utf-8").splitlines()
    for public in (*interface.exported_names(), *interface.DOCUMENTED):
        module, name = public.split(":")
        assert any(line.startswith(f"| `{module}` |") and f"`{name}`" in line for line in lines), (
            public
        )


def test_the_site_has_few_loose_modules():
    loose = [path.name for path in (ROOT / "sigtrainer").glob("*.py")]
    assert len(loose) <= MAX_LOOSE_MODULES, loose
