"""Lamps, heads, masts and arms in words."""

from aspects.drawing import looks
from aspects.drawing.looks import Lamp
from aspects.drawing.words.grammar import joined, sentences
from aspects.text import Text

_STEMS = {
    "red": "crven",
    "yellow": "žut",
    "green": "zelen",
    "white": "bijel",
    "milk-white": "mliječnobijel",
    "blue": "plav",
}
_HEADS = {
    "main": Text("crna ploča zaobljena je gore i dolje", "the black head is rounded at both ends"),
    "distant": Text(
        "crna ploča gore je ravna i dolje zaobljena",
        "the black head is flat on top and rounded below",
    ),
    "boundary": Text("crna ploča ima oblik širokog osmerokuta", "the black head is a wide octagon"),
    "dwarf": Text(
        "crno kućište zaobljenog vrha stoji pri tlu",
        "the black housing has a rounded top and stands at ground level",
    ),
    "crossing": Text(
        "crna ploča ima oblik uspravnog pravokutnika", "the black head is an upright rectangle"
    ),
    "square": Text("crna je ploča kvadratna", "the black head is square"),
    "hump": Text("ploča je crna", "the head is black"),
    "round": Text("na visokom je stupu jedna okrugla ploča", "a tall mast carries one round plate"),
    "two-discs": Text(
        "na visokom su stupu dvije okrugle ploče, postavljene ukoso",
        "a tall mast carries two round plates, set on a slant",
    ),
    "plain": Text("oblik ploče u propisu nije opisan", "the head's shape is not described"),
}
_MASTS = {
    "black-white": Text("stup ima bijela i crna polja", "the mast has white and black fields"),
    "red-white": Text("stup ima bijela i crvena polja", "the mast has white and red fields"),
    "red-black-white": Text(
        "stup ima bijela polja i polja okomito podijeljena na crveno i crno",
        "the mast has white fields and fields split vertically into red and black",
    ),
    "blue-white": Text("stup ima bijela i plava polja", "the mast has white and blue fields"),
    "grey": Text("stup je siv", "the mast is grey"),
    "black": Text("stup je crn", "the mast is black"),
}
_LAYOUTS = {
    "row": Text("u vodoravnom nizu", "in a horizontal row"),
    "column": Text("u okomitom nizu", "in a vertical row"),
    "diagonal": Text("ukoso, desno više od lijevoga", "on a slant, the right one higher"),
}
_BADGES = {
    "triangle": Text(
        "bijeli trokut crnog ruba, vrhom prema dolje",
        "a white triangle with a black border, pointing down",
    ),
    "circle": Text("crno polje s bijelim krugom", "a white circle on a black field"),
}
_WHILE = Text(", a ", ", and ")
_RING = Text("kružnica od upaljenih zelenih žarulja", "a ring of lit green bulbs")
TRIANGLE = _BADGES["triangle"]
NUMBERED_DIAMOND = Text(
    "crna kvadratna ploča s bijelim rombom i u njemu crnim brojem {count}",
    "a black square plate with a black number {count} in a white diamond",
)


def _lamp(lamp: Lamp, ending: str = "o") -> Text:
    """A lamp's adjectives: neuter singular, or with the ending "a" after two and three."""
    colour = lamp.removesuffix("-flashing")
    if colour == lamp:
        return Text(f"mirn{ending} {_STEMS[colour]}{ending}", f"steady {colour}")
    flashing = "trepćuće" if ending == "o" else "trepćuća"
    return Text(f"{flashing} {_STEMS[colour]}{ending}", f"flashing {colour}")


def _column(lamps: tuple[Lamp, ...]) -> Text:
    wording = (
        Text("jedno {a} svjetlo", "one {a} light"),
        Text("{a} svjetlo, a ispod njega {b}", "a {a} light above a {b} one"),
        Text(
            "tri svjetla, odozgo prema dolje: {a}, {b} i {c}",
            "three lights, from the top: {a}, {b} and {c}",
        ),
    )
    return wording[len(lamps) - 1].format(**dict(zip("abc", map(_lamp, lamps), strict=False)))


def _lit(look: looks.Lights) -> Text:
    lit = tuple(lamp for lamp in look.lamps if lamp != "dark")
    if not lit:
        return Text("ne svijetli nijedno svjetlo", "no lamp is lit")
    if look.head == "two-discs":
        places = (
            Text("gore desno {lamp} svjetlo", "a {lamp} light at the upper right"),
            Text("dolje lijevo {lamp} svjetlo", "a {lamp} light at the lower left"),
        )
        shown = zip(places, look.lamps, strict=False)
        both = joined([at.format(lamp=_lamp(lamp)) for at, lamp in shown if lamp != "dark"], _WHILE)
        return both if len(lit) > 1 else Text("samo {one}", "only {one}").format(one=both)
    if look.head not in ("boundary", "hump") or len(lit) == 1:
        return _column(lit)
    count = Text("dva", "two") if len(lit) == 2 else Text("tri", "three")
    if len(set(lit)) == 1:
        return Text("{count} {lamps} svjetla {layout}", "{count} {lamps} lights {layout}").format(
            count=count, lamps=_lamp(lit[0], "a"), layout=_LAYOUTS[look.layout]
        )
    return Text("{count} svjetla {layout}: {lamps}", "{count} lights {layout}: {lamps}").format(
        count=count,
        layout=_LAYOUTS[look.layout],
        lamps=joined([_lamp(lamp) for lamp in lit], Text(" i ", " and ")),
    )


def _speed(speed: int) -> Text:
    return Text(
        "crna četverokutna ploča na kojoj svijetli bijeli broj {tens}",
        "a four-sided black plate on which a white number {tens} is lit",
    ).format(tens=speed // 10)


def lights(look: looks.Lights) -> Text:
    body = [part for part in (_HEADS.get(look.head), _MASTS.get(look.mast)) if part]
    fitted = [
        *([_speed(look.speed)] if look.speed else []),
        *([_RING] if look.depart else []),
        *([NUMBERED_DIAMOND.format(count=look.crossings)] if look.crossings else []),
        *([_BADGES[look.badge]] if look.badge else []),
    ]
    if fitted:
        also = joined(fitted, Text(" te ", " and "))
        body.append(Text("na stupu je još {also}", "lower down is {also}").format(also=also))
    return sentences(_lit(look), joined(body, _WHILE) if body else None)


def display(look: looks.Indicator | looks.Locomotive | looks.Coach) -> Text:
    match look:
        case looks.SpeedIndicator():
            return sentences(_speed(look.speed))
        case looks.LetterIndicator():
            return Text(
                "Crna četverokutna ploča na kojoj svijetli bijelo slovo {letter}.",
                "A four-sided black plate on which a white letter {letter} is lit.",
            ).format(letter=look.letter)
        case looks.Ring():
            return sentences(_RING)
        case looks.Locomotive(lights=1):
            return Text(
                "Po jedno bijelo svjetlo sprijeda i straga na vozilu.",
                "One white light at each end of the vehicle.",
            )
        case looks.Locomotive(lights=3):
            return Text(
                "Tri bijela svjetla na vozilu, u obliku trokuta.",
                "Three white lights on the vehicle, in a triangle.",
            )
        case looks.Coach():
            return Text(
                "Dva mirna crvena svjetla na vagonu, na jednakoj visini.",
                "Two steady red lights on a coach, at the same height.",
            )
        case _:
            return Text(
                "Dva bijela svjetla na vozilu, na jednakoj visini.",
                "Two white lights on the vehicle, at the same height.",
            )


_ARM = Text("crvena ručica s bijelom crtom po sredini", "a red arm with a white centre line")
_ARMS = (
    Text("{arm} pruža se vodoravno udesno", "{arm} points horizontally to the right"),
    Text("{arm} podignuta je koso udesno", "{arm} is raised on a slant to the right"),
    Text(
        "dvije crvene ručice s bijelom crtom po sredini podignute su koso udesno",
        "two red arms with a white centre line are raised on a slant to the right",
    ),
)
_FOLDED = Text(
    "{upper}, a donja ručica stoji okomito",
    "{upper}, and a lower arm stands upright",
)
_PYRAMID = Text(
    "postolje je piramida s bijelim i crnim poljima",
    "the base is a pyramid with white and black fields",
)
_VANES = {  # facing the driver, turned, and what carries it
    "yellow-stripes": (
        Text(
            "uspravljena četverokutna ploča s okomitim žutim i bijelim crtama te "
            "crno-bijelim rubom",
            "an upright four-sided plate with vertical yellow and white lines and a black and "
            "white border",
        ),
        Text(
            "ploča je položena vodoravno, pa se vidi samo njezin crni rub",
            "the plate lies flat, so that only its black edge shows",
        ),
        _MASTS["black-white"],
    ),
    "red-disc": (
        Text(
            "okrugla crvena ploča okrenuta je licem prema vlaku",
            "a round red plate faces the train",
        ),
        Text(
            "okrugla ploča zakrenuta je uzduž kolosijeka, pa joj se vidi samo rub",
            "a round plate is turned parallel to the track, so that only its edge shows",
        ),
        _PYRAMID,
    ),
    "blue-stripes": (
        Text(
            "uspravljen kvadrat bijelog ruba, postavljen na vrh, s okomitim plavim crtama na "
            "bijeloj podlozi",
            "an upright square with a white border, standing on its corner, with vertical blue "
            "lines on white",
        ),
        Text(
            "ploča je položena vodoravno, pa joj se vidi samo rub",
            "the plate lies flat, so that only its edge shows",
        ),
        _MASTS["blue-white"],
    ),
}


def mechanical(look: looks.Mechanical) -> Text:
    if isinstance(look, looks.TwinArms):
        how = Text("podignute su ukoso", "are raised on a slant")
        return Text(
            "Dvije crveno-bijele ručice, svaka sa svoje strane crnog stupa, {how}.",
            "Two red and white arms, one on each side of a black mast, {how}.",
        ).format(how=how if look.raised else Text("stoje vodoravno", "lie horizontally"))
    if isinstance(look, looks.Semaphore):
        shown, mast = _ARMS[look.raised].format(arm=_ARM), _MASTS["black-white"]
        if look.arms == 2 and look.raised < 2:
            shown = _FOLDED.format(upper=shown)
    else:
        facing, turned, mast = _VANES[look.plate]
        shown = turned if look.turned else facing
    if not look.lit:
        return sentences(shown, mast)
    night = Text("uz to svijetli {lamps}", "there is also {lamps}")
    return sentences(shown, night.format(lamps=_column(look.night_lamps)), mast)
