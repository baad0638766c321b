"""Reads one of our own YAML data files into its schema."""

from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import TypeAdapter, ValidationError

T = TypeVar("T")


class DataError(ValueError):
    """A data file is wrong. The message names the file and the place."""


class _Loader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):  # type: ignore[misc]
    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> Any:
        """YAML would keep the last of two equal keys, and silently drop a fact."""
        seen = set()
        for key, _ in node.value:
            if key.value in seen:
                raise yaml.MarkedYAMLError(None, None, f"{key.value} is repeated", key.start_mark)
            seen.add(key.value)
        return super().construct_mapping(node, deep)


def read(path: Path, schema: TypeAdapter[T]) -> T:
    try:
        with path.open(encoding="utf-8-sig") as file:
            raw = yaml.load(file, _Loader)
    except (OSError, UnicodeError, yaml.YAMLError) as error:
        raise DataError(f"{path.name}: {' '.join(str(error).split())}") from error
    try:
        return schema.validate_python(raw)
    except ValidationError as error:
        faults = [f"{path.name}: {_place(raw, one['loc'])}: {one['msg']}" for one in error.errors()]
        raise DataError("\n".join(faults)) from error


def _place(raw: Any, steps: tuple[int | str, ...]) -> str:
    """The path to a value, with list items named by their id where they have one."""
    names = []
    for step in steps:
        try:
            raw = raw[step]
        except (KeyError, IndexError, TypeError):
            names.append(str(step))
        else:
            named = isinstance(step, int) and isinstance(raw, dict)
            names.append(str(raw.get("id", step) if named else step))
    return ".".join(names)
