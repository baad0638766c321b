"""A few signs and pages of the catalogue, since drawing all of them takes many seconds."""

from aspects.catalogue.catalogue import Catalogue
from sigtrainer.web.home import SHOWN

SIGNS = {*SHOWN, "slobodno", "pocetak-lagane-voznje"}


def cut(whole, without=()):
    signs = tuple(
        sign
        for sign in whole.signs
        if (sign.id in SIGNS or sign.chapter == "signali-na-vlaku") and sign.id not in without
    )
    kept = {sign.id for sign in signs}
    frame = {
        "confusions": tuple(one for one in whole.frame.confusions if set(one.pair) <= kept),
        "pages": tuple(
            page.model_copy(update={"sections": ()}) for page in whole.frame.pages if page.tool
        ),
    }
    return Catalogue(whole.frame.model_copy(update=frame), signs)
