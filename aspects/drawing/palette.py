"""Every paint and light, by day and by night."""

Colour = tuple[int, int, int]

# Sign paints are retroreflective, so they keep nearly their colour in the headlights.
_PAINTS: dict[str, tuple[str, str]] = {
    "sky": ("e4ecf3", "25324b"),
    "edge": ("2a3039", "9aa8be"),
    "black": ("14161a", "060709"),
    "white": ("ffffff", "eef1f5"),
    "red": ("dc1f26", "d9232a"),
    "yellow": ("ffdd00", "f7d608"),
    "green": ("17a843", "19a845"),
    "blue": ("1450c8", "1f5fe0"),
    "orange": ("ff8a14", "f08418"),
    "silver": ("c3c9d1", "aab2bd"),
    "grey": ("8b939d", "737c89"),
    "steel": ("aeb6c0", "5d6a80"),
    "panel": ("f6f8fa", "414e66"),
    "hood": ("30343c", "171a20"),
    "lens": ("1f2228", "0e1014"),
    "ink": ("22303f", "dfe7f2"),
    "motion": ("0f6fb5", "8fd0ff"),
    "uniform": ("24365e", "566d9e"),
    "sleeve": ("31487a", "6a83b7"),
    "trousers": ("1b2846", "4b6190"),
    "seam": ("111a30", "232f4b"),
    "skin": ("eebd98", "d3a585"),
    "shade": ("d69d78", "b3866a"),
    "hair": ("4a3528", "4a382d"),
    "brass": ("e8b93c", "d3ab45"),
    "wood": ("8a5a2e", "b08a5e"),
    "sleeper": ("c9bcae", "4a4a52"),
    "body": ("b8322f", "63303a"),
    "body-dark": ("8c2423", "452430"),
    "chassis": ("565e69", "39424f"),
    "glass": ("c4dcec", "2b3d57"),
}
_LIGHTS = {
    "red": ("ff2222", "ff6a55"),
    "yellow": ("ffdb00", "ffee66"),
    "green": ("12d957", "6bf59a"),
    "white": ("ffffff", "ffffff"),
    "milk-white": ("f5f2e8", "fffdf7"),
    "blue": ("2470ff", "64a2ff"),
}
for _name, (_light, _core) in _LIGHTS.items():
    _PAINTS[f"{_name}-light"] = (_light, _light)
    _PAINTS[f"{_name}-core"] = (_core, _core)


def colour(paint: str, night: bool) -> Colour:
    red, green, blue = bytes.fromhex(_PAINTS[paint][night])
    return red, green, blue
