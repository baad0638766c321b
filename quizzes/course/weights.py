"""How much each item matters. The weights are model-labelled, and are our choice."""

from functools import cache
from pathlib import Path
from typing import Literal

from pydantic import TypeAdapter

from aspects.catalogue.yamlfile import read
from aspects.text import Text

Weight = Literal["core", "further", "specialist"]

WEIGHTS: dict[Weight, Text] = {
    "core": Text("Osnovno", "Core"),
    "further": Text("Dodatno", "Further"),
    "specialist": Text("Specijalističko", "Specialist"),
}
FILE = Path(__file__).parent / "data" / "weights.yaml"
WHOLE_FAMILY = "*"


@cache
def listed_weights() -> dict[str, Weight]:
    """Return the weights that the file names, by item id or by "family:*"."""
    weights = read(FILE, TypeAdapter(dict[Weight, dict[str, list[str]]]))
    return {
        f"{family}:{name}": weight
        for weight, families in weights.items()
        for family, names in families.items()
        for name in names
    }


def weight_of(item_id: str) -> Weight:
    """Return the item's weight. Whatever is neither core nor specialist is further."""
    listed = listed_weights()
    family = item_id.partition(":")[0]
    return listed.get(item_id) or listed.get(f"{family}:{WHOLE_FAMILY}", "further")
