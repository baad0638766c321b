"""The fixed faces in words: shape, colours and description."""

from dataclasses import dataclass

from aspects.drawing.looks import Face
from aspects.text import Text


@dataclass(frozen=True, slots=True)
class FaceFacts:
    shape: str
    colours: frozenset[str]
    words: Text


def _face(shape: str, colours: str, hr: str, en: str) -> FaceFacts:
    return FaceFacts(shape, frozenset(colours.split()), Text(hr, en))


def _mono(hr: str, en: str) -> FaceFacts:
    return _face("rectangle", "black white", hr, en)


def _blue(hr: str, en: str) -> FaceFacts:
    return _face(
        "diamond",
        "blue white",
        f"Plavi kvadrat bijelog ruba, postavljen na vrh. {hr}",
        f"A blue square with a white border, standing on its corner. {en}",
    )


def _voltage(number: int) -> FaceFacts:
    return _face(
        "rectangle",
        "blue white",
        f"Plava kvadratna ploča bijelog ruba, na kojoj je bijeli broj {number}.",
        f"A blue square plate with a white border, bearing a white number {number}.",
    )


def _half(lined: Text, white: Text) -> FaceFacts:
    return _face(
        "diamond",
        "blue white",
        f"Kvadrat postavljen na vrh. Na {lined.hr} polovici izmjenjuju se plave i bijele crte, "
        f"a {white.hr} je bijela.",
        f"A square standing on its corner. Blue and white lines alternate on its {lined.en} "
        f"half, and the {white.en} half is white.",
    )


def _arrow(hr: str, en: str) -> FaceFacts:
    return _mono(
        f"Na crnoj podlozi bijela strelica od dviju traka, vrhom {hr}.",
        f"A white arrow of two bars on a black ground, pointing {en}.",
    )


def _triangle(hr: str, en: str) -> FaceFacts:
    return _mono(
        f"Bijeli trokut crnog ruba, vrhom prema {hr}, nasred bijele kvadratne ploče.",
        f"A white triangle with a black border, pointing {en}, in the middle of a white square "
        "plate.",
    )


_SLANTING = Text(
    "Tri bijele pravokutne ploče s kosim crnim crtama koje se dižu udesno: na prvoj su tri, "
    "na drugoj dvije, a na trećoj je jedna.",
    "Three white rectangular plates with slanting black lines that rise to the right: three on "
    "the first, two on the second and one on the third.",
)

FACES: dict[Face, FaceFacts] = {
    "blue-diamond": _blue("Na njemu nema nikakve oznake.", "It bears no mark."),
    "blue-diamond-on-black": _face(
        "diamond",
        "blue white black",
        "Na crnoj podlozi plavi kvadrat bijelog ruba, postavljen na vrh.",
        "A blue square with a white border, standing on its corner, on a black ground.",
    ),
    "blue-lantern": _face(
        "diamond",
        "blue black",
        "Plavo svjetlo u staklu signalne svjetiljke.",
        "A blue light in the glass of a signal lantern.",
    ),
    "white-lantern": _mono(
        "Mliječnobijelo svjetlo u staklu signalne svjetiljke.",
        "A milk-white light in the glass of a signal lantern.",
    ),
    "upright-bar": _mono(
        "Na crnoj podlozi uspravan bijeli pravokutnik.",
        "An upright white rectangle on a black ground.",
    ),
    "level-bar": _mono(
        "Na crnoj podlozi vodoravan bijeli pravokutnik.",
        "A horizontal white rectangle on a black ground.",
    ),
    "arrow-left": _arrow("ulijevo", "left"),
    "arrow-right": _arrow("udesno", "right"),
    "saltire": _mono(
        "Na crnoj podlozi bijeli kosi križ.", "A white diagonal cross on a black ground."
    ),
    "half-discs": _mono(
        "Dva bijela polukruga, jedan iznad drugoga, na crnoj kvadratnoj ploči. Stup ima bijela "
        "i crna polja.",
        "Two white half-circles, one above the other, on a black square plate. The mast has "
        "white and black fields.",
    ),
    "beam": _face(
        "bar",
        "black white",
        "Vodoravno položena bijela gredica kojoj su oba kraja crna.",
        "A white beam, laid flat, with both ends black.",
    ),
    "red-yellow-lids": _face(
        "rectangle",
        "red yellow",
        "Četverokutan ili okrugao poklopac, ili vrh stupića, podijeljen na crvena i žuta polja.",
        "A square or round lid, or the top of a short post, divided into red and yellow fields.",
    ),
    "silver-lid": _face(
        "rectangle",
        "silver yellow",
        "Srebrnast poklopac preko kojega ide žuta traka, okomito na kolosijek.",
        "A silver lid crossed by a yellow band, at right angles to the track.",
    ),
    "slanting-stripes": _mono(
        "Tri kose crne pruge, koje se dižu udesno, na bijeloj kvadratnoj ploči.",
        "Three slanting black stripes, rising to the right, on a white square plate.",
    ),
    "upright-stripes": _mono(
        "Dvije uspravne crne pruge na bijeloj kvadratnoj ploči.",
        "Two upright black stripes on a white square plate.",
    ),
    "three-slashes": _mono(
        "Tri kose crne crte na položenoj bijeloj pravokutnoj ploči.",
        "Three slanting black lines on a wide white rectangular plate.",
    ),
    "blue-3": _voltage(3),
    "blue-25": _voltage(25),
    "blue-offset-lines": _blue(
        "Na njemu su dvije vodoravne bijele crte: viša desno, niža lijevo.",
        "It bears two horizontal white lines: the higher on the right, the lower on the left.",
    ),
    "blue-level-line": _blue(
        "Sredinom mu ide vodoravna bijela crta.", "A horizontal white line crosses its middle."
    ),
    "blue-pantograph": _blue(
        "Na njemu su bijeli crtež podignutog laktastog oduzimača i bijela brojka 1.",
        "It bears a white outline of a raised single-arm pantograph and a white figure 1.",
    ),
    "blue-upright-line": _blue(
        "Sredinom mu ide uspravna bijela crta.", "An upright white line runs down its middle."
    ),
    "blue-two-lines": _blue(
        "U sredini su mu dvije uspravne bijele crte, jedna uz drugu.",
        "Two upright white lines stand side by side in its middle.",
    ),
    "blue-broken-u": _blue(
        "Na njemu je prekinuto bijelo slovo U: dvije uspravne crte iznad jedne vodoravne.",
        "It bears a broken white letter U: two upright lines above a horizontal one.",
    ),
    "blue-u": _blue("Na njemu je cijelo bijelo slovo U.", "It bears an unbroken white letter U."),
    "blue-frames": _face(
        "diamond",
        "blue white",
        "Kvadrat postavljen na vrh, u kojem se oko bijele sredine izmjenjuju plavi i bijeli "
        "okviri.",
        "A square standing on its corner, with alternate blue and white frames round a white "
        "centre.",
    ),
    "blue-frames-top": _half(Text("gornjoj", "upper"), Text("donja", "lower")),
    "blue-frames-right": _half(Text("desnoj", "right"), Text("lijeva", "left")),
    "blue-frames-left": _half(Text("lijevoj", "left"), Text("desna", "right")),
    "blue-lightning": _blue(
        "Na njemu je vodoravna bijela strelica, izlomljena poput munje.",
        "It bears a horizontal white arrow, zigzagged like lightning.",
    ),
    "red-white-triangles": _face(
        "rectangle",
        "red white",
        "Dvije ploče. Svaka ima crveni trokut gore i dolje, a bijeli lijevo i desno.",
        "Two plates. Each has red triangles at the top and bottom, and white ones at the sides.",
    ),
    "level-line-boards": _mono(
        "Tri bijele pravokutne ploče s vodoravnim crnim crtama: na prvoj su tri, na drugoj "
        "dvije, a na trećoj je jedna.",
        "Three white rectangular plates with horizontal black lines: three on the first, two on "
        "the second and one on the third.",
    ),
    "slanting-line-boards": _mono(_SLANTING.hr, _SLANTING.en),
    "lightning-boards": _face(
        "rectangle",
        "black white red",
        f"{_SLANTING.hr} Na svakoj je i izlomljena crvena strelica.",
        f"{_SLANTING.en} Each also bears a red zigzag arrow.",
    ),
    "letter-z": _mono(
        "Bijelo slovo Z na crnoj pravokutnoj ploči.",
        "A white letter Z on a black rectangular plate.",
    ),
    "letter-t": _face(
        "rectangle",
        "orange black",
        "Narančasta podloga s crnim slovom T.",
        "A black letter T on an orange ground.",
    ),
    "red-l": _face(
        "rectangle",
        "red white",
        "Crveno slovo L na bijeloj kvadratnoj ploči.",
        "A red letter L on a white square plate.",
    ),
    "inverted-l": _mono(
        "Bijelo slovo L, zakrenuto za pola kruga, na crnoj kvadratnoj ploči.",
        "A white letter L, turned through half a circle, on a black square plate.",
    ),
    "balise-text": _mono(
        "Crni natpis velikim tiskanim slovima na bijeloj kvadratnoj ploči. Završava krupnim "
        "slovima AS.",
        "Black capital letters on a white square plate, ending in a large AS.",
    ),
    "worker": _face(
        "circle",
        "white green black",
        "Crni lik radnika na bijelo-zelenoj ovalnoj ploči. Stup ima crvena i bijela polja.",
        "The black figure of a worker on a white and green oval plate. The post has red and "
        "white fields.",
    ),
    "triangle-up": _triangle("gore", "up"),
    "triangle-down": _triangle("dolje", "down"),
    "zigzag": _face(
        "post",
        "white red black",
        "Crvena izlomljena crta niz uspravno bijelo polje, kojemu su vrh i podnožje crni.",
        "A red zigzag line down an upright white field whose top and foot are black.",
    ),
    "white-cross": _face(
        "cross",
        "black white",
        "Kosi križ, bijel i crno obrubljen.",
        "A white diagonal cross with a black border.",
    ),
    "slashed-disc": _face(
        "circle",
        "yellow black white",
        "Okrugla žuta ploča crnog ruba, preko koje se udesno diže kosa bijela crta.",
        "A round yellow plate with a black rim, crossed by a white line that rises to the right.",
    ),
    "red-pointer": _face(
        "rectangle",
        "red white",
        "Crveni trokut, vrhom ulijevo, na bijeloj pravokutnoj ploči.",
        "A red triangle, pointing left, on a white rectangular plate.",
    ),
    "yellow-pointer": _face(
        "rectangle",
        "yellow black",
        "Žuti trokut, vrhom ulijevo, na crnoj pravokutnoj ploči.",
        "A yellow triangle, pointing left, on a black rectangular plate.",
    ),
}
