"""Plates and posts that carry numbers, arrows or a choice of colour, in words."""

from aspects.drawing import looks
from aspects.drawing.words.grammar import TOWARDS, joined, sentences
from aspects.drawing.words.signals import NUMBERED_DIAMOND, TRIANGLE
from aspects.text import Text

_ON_TOP = Text("na vrhu je {what}", "on top is {what}")
_DISCS = {"red": "crvena", "yellow": "žuta", "green": "zelena"}
_PAINTS = {
    "blue-white": Text(
        "s naizmjeničnim plavim i bijelim poljima", "with alternate blue and white fields"
    ),
    "red-white": Text(
        "s naizmjeničnim crvenim i bijelim poljima", "with alternate red and white fields"
    ),
    "red-top": Text("bijele boje, s crvenim vrhom", "painted white, with a red top"),
}
_RED_DIAMONDS = (
    Text("jedan crveni romb", "one red diamond"),
    Text("dva crvena romba, jedan pod drugim,", "two red diamonds, one below the other,"),
    Text("tri crvena romba, jedan pod drugim,", "three red diamonds, one below another,"),
    Text("četiri crvena romba, jedan pod drugim,", "four red diamonds, one below another,"),
)


def board(look: looks.Board) -> Text:
    match look:
        case looks.SpeedBoard():
            return _speed_board(look)
        case looks.SlowBoard():
            return Text(
                "Crna četverokutna ploča s bijelim reflektirajućim brojem {speed}.",
                "A four-sided black plate with a reflective white number {speed}.",
            ).format(speed=look.speed)
        case looks.StopBoard():
            below = Text(
                f" i ispod njega bijeli broj {look.length}", f" above a white number {look.length}"
            )
            return Text(
                "Bijelo slovo S{below} na crnoj pravokutnoj ploči.",
                "A white letter S{below} on a black rectangular plate.",
            ).format(below=below if look.length else "")
        case looks.DistantBoard():
            return _distant_board(look)
        case looks.WhiteDiamonds():
            face = Text(
                "četiri bijela romba, jedan pod drugim, na uspravnoj crnoj pravokutnoj ploči",
                "four white diamonds, one below another, on an upright black rectangular plate",
            )
            tops = [NUMBERED_DIAMOND.format(count=look.crossings)] if look.crossings else []
            return sentences(face, _topped(tops + [TRIANGLE] * look.triangle))
        case looks.RedDiamonds():
            plate = Text(
                "{marks} na uspravnoj bijeloj pravokutnoj ploči",
                "{marks} on an upright white rectangular plate",
            )
            return sentences(plate.format(marks=_RED_DIAMONDS[look.crossings - 1]))
        case looks.GradientBoard():
            return _gradient_board(look)
        case looks.Chainage():
            return _chainage(look).format(km=look.kilometre, hm=look.hectometre)
        case looks.Arrow():
            return Text(
                "Crna strelica na stupu kontaktne mreže, vrhom {way}.",
                "A black arrow on a catenary mast, pointing {way}.",
            ).format(way=TOWARDS[look.arrow])
        case looks.Disc():
            return Text(
                f"Okrugla {_DISCS[look.colour]} ploča bijelog ruba.",
                f"A round {look.colour} plate with a white rim.",
            )
        case looks.Post():
            what = Text("Uska ploča", "A narrow plate") if look.plate else Text("Stup", "A post")
            return Text("{what} {paint}.", "{what} {paint}.").format(
                what=what, paint=_PAINTS[look.paint]
            )
        case looks.SplitMast():
            return Text(
                "Na stupu se bijela polja izmjenjuju s poljima koja su okomito podijeljena na "
                "crvenu i crnu polovicu. Crna je polovica {side}.",
                "On the mast, white fields alternate with fields split vertically into a red and "
                "a black half. The black half is on the {side}.",
            ).format(side=Text("lijevo" if look.black == "left" else "desno", look.black))


def _topped(things: list[Text]) -> Text | None:
    above = Text(", a iznad toga ", ", and above that ")
    return _ON_TOP.format(what=joined(things, above)) if things else None


def _arrow(side: str) -> Text:
    arrow = Text("crna strelica usmjerena {way}", "a black arrow pointing {way}")
    return arrow.format(way=TOWARDS[side])


def _speed_board(look: looks.SpeedBoard) -> Text:
    def row(value: int | str) -> Text:
        if value == "dash":
            return Text("vodoravna crta", "a horizontal dash")
        return Text(f"crni broj {value}", f"a black number {value}")

    if look.tilting is None:
        shape = Text("pravokutnoj", "rectangular") if look.arrow else Text("kvadratnoj", "square")
        face = Text("{top} na bijeloj {shape} ploči", "{top} on a white {shape} plate")
        face = face.format(top=row(look.speed), shape=shape)
    else:
        face = Text(
            "na bijeloj pravokutnoj ploči gore je {top}, a dolje {bottom}",
            "a white rectangular plate with {top} above {bottom}",
        ).format(top=row(look.speed), bottom=row(look.tilting))
    also = Text("na ploči je i {arrow}", "it also bears {arrow}")
    return sentences(face, also.format(arrow=_arrow(look.arrow)) if look.arrow else None)


def _distant_board(look: looks.DistantBoard) -> Text:
    face = Text(
        "dva crna trokuta koji se dodiruju vrhovima, na bijeloj pravokutnoj ploči",
        "two black triangles, tip to tip, on a white rectangular plate",
    )
    arrows = [_arrow(look.arrow)] if look.arrow else []
    return sentences(face, _topped([TRIANGLE] * look.triangle + arrows))


def _gradient_board(look: looks.GradientBoard) -> Text:
    if look.slope == "level":
        return Text(
            "Na crnoj pravokutnoj ploči bijeli pravokutnik, a u njemu crni broj {length}.",
            "A black rectangular plate with a white rectangle that holds a black number {length}.",
        ).format(length=look.length)
    return Text(
        "Na crnoj pravokutnoj ploči bijelo polje, vrhom prema {way}. U njemu su crveni broj "
        "{gradient} i crni broj {length}.",
        "A black rectangular plate with a white field that points {way}. It holds a red number "
        "{gradient} and a black number {length}.",
    ).format(
        way=Text("gore", "up") if look.slope == "rising" else Text("dolje", "down"),
        gradient=look.gradient,
        length=look.length,
    )


def _chainage(look: looks.Chainage) -> Text:
    if look.hectometre is None:
        return Text(
            "Uspravna bijela pravokutna ploča crnog ruba. Crni broj {km} ispisan je odozgo prema "
            "dolje.",
            "An upright white rectangular plate with a black border. A black number {km} is "
            "written from the top downwards.",
        )
    if look.kilometre is None:
        return Text(
            "Crna brojka {hm} na bijelom stupiću.", "A black figure {hm} on a short white post."
        )
    return Text(
        "Na bijelom stupiću gore je crna brojka {hm}, a pod njom manji crni broj {km}.",
        "A short white post with a black figure {hm} at the top and a smaller black number {km} "
        "below it.",
    )
