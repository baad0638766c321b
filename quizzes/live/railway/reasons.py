"""Why a shared railway refuses what the interlocking itself would allow."""

from aspects.interlocking.reasons import Phrasebook, Wording, operating

REASONS = {
    "not-this-seat": Wording(
        None, "To se ne radi s ovog mjesta.", "That is not done from this seat."
    ),
    "other-station": Wording(
        38,
        "{0} ne pripada vašem kolodvoru. Njime rukuje prometnik kolodvora {1}.",
        "{0} is not in your station. The dispatcher of {1} works it.",
    ),
    "other-train": Wording(
        38,
        "Vlak {0} nije u vašem kolodvoru. Za njega je nadležan prometnik kolodvora {1}.",
        "Train {0} is not in your station. The dispatcher of {1} is in charge of it.",
    ),
    "not-your-train": Wording(
        None, "Odgovarate samo za svoj vlak.", "You answer only for your own train."
    ),
    "not-your-sign": Wording(
        None, "Taj znak ne daje prometnik.", "That is not a dispatcher's sign."
    ),
    "driven-by-hand": Wording(
        None,
        "Vlak {0} vozi njegov strojovođa. Želite li ga voziti vi, preuzmite njegovo mjesto.",
        "Train {0} has its driver. To drive it yourself, take that seat.",
    ),
    "needs-instruction": Wording(
        29,
        "Da bi vlak {0} prošao pokraj signala {1}, izdajte mu europski nalog 1.",
        "To take train {0} past signal {1}, issue it a European Instruction 1.",
    ),
    "ask-first": Wording(
        38,
        "Privolu za prugu {0} ne možete sami okrenuti. Zatražite je od kolodvora {1}.",
        "You cannot turn the consent for line {0} yourself. Ask {1} for it.",
    ),
    "not-asked": Wording(
        38,
        "Susjed nije zatražio privolu za prugu {0}.",
        "The neighbour has not asked for the consent for line {0}.",
    ),
    "not-asking": Wording(
        None,
        "Niste zatražili privolu za prugu {0}.",
        "You have not asked for the consent for line {0}.",
    ),
    "already-asked": Wording(
        None,
        "Privolu za prugu {0} već ste zatražili. Pričekajte odgovor.",
        "You have already asked for the consent for line {0}. Wait for the answer.",
    ),
    "has-consent": Wording(
        None, "Privolu za prugu {0} već imate.", "You already have the consent for line {0}."
    ),
    "not-read-back": Wording(
        operating("C1.2.2"),
        "Strojovođa vlaka {0} još nije ponovio nalog, pa nemate što potvrditi.",
        "The driver of train {0} has not read the instruction back yet, so there is nothing to "
        "confirm.",
    ),
    "already-read-back": Wording(
        None,
        "Nalog ste već ponovili. Pričekajte odgovor prometnika.",
        "You have already read the instruction back. Wait for the dispatcher's answer.",
    ),
    "not-your-order": Wording(
        None,
        "Nalog vlaku {0} niste izdali vi. Ponavljanje potvrđuje onaj tko ga je izdao.",
        "You did not issue the instruction to train {0}. Whoever did confirms its read-back.",
    ),
    "not-halted": Wording(
        None,
        "Vlak {0} nije zaustavljen zbog izvanrednog događaja.",
        "Train {0} has not been halted by an incident.",
    ),
    "no-place": Wording(
        None,
        "Ondje nema mjesta za vlak {0}. Odaberite drugi kolosijek ili uklonite vlak.",
        "There is no room for train {0} there. Choose another track, or remove the train.",
    ),
    "enough-trains": Wording(
        None,
        "U jednoj vožnji može sudjelovati najviše {1} vlakova.",
        "At most {1} trains can take part in one exercise.",
    ),
}

objected = Phrasebook(REASONS)
