"""The events and refusals of the staff's signs. In an event, {1} is the train and {2} the sign."""

from aspects.interlocking.reasons import Wording, signalling

ROUTINE = {
    "sign-given": Wording(None, "Za {1} dan je znak »{2}«.", "{1} is given the sign »{2}«."),
    "sign-sounded": Wording(None, "{1} daje sirenom znak »{2}«.", "{1} sounds »{2}«."),
    "crew-in-place": Wording(
        None,
        "Vlakopratitelji vlaka {1} zauzeli su svoja mjesta.",
        "The attendants of train {1} have taken their places.",
    ),
    "crew-ready": Wording(
        None,
        "Vlakopratitelji vlaka {1} daju znak »{2}«, od završnoga prema prvome.",
        "The attendants of train {1} give »{2}«, from the last to the first.",
    ),
    "doors-closed": Wording(
        None,
        "Vrata motornog vlaka {1} su zatvorena.",
        "The doors of multiple unit {1} are closed.",
    ),
    "touched": Wording(
        None, "Sastav {1} dodirnuo je vagone i stao.", "{1} has touched the wagons and stopped."
    ),
    "coupled": Wording(
        None, "Uz sastav {1} zakvačeno je vagona: {2}.", "Wagons coupled to {1}: {2}."
    ),
    "uncoupled": Wording(
        None, "Od sastava {1} otkvačeno je vagona: {2}.", "Wagons uncoupled from {1}: {2}."
    ),
    "wagons-stopped": Wording(
        None, "Vagoni su stali u odsjeku {0}.", "The wagons have stopped in section {0}."
    ),
    "brakes-applied": Wording(None, "Kočnice na {1} su pritegnute.", "The brakes of {1} are on."),
    "brakes-released": Wording(None, "Kočnice na {1} su otpuštene.", "The brakes of {1} are off."),
}
INCIDENTS = {
    "sign-too-early": Wording(
        None,
        "Znak »{2}« dan je vlaku {1} prerano. Redom idu »Na mjesta«, pa »Priprema za polazak« "
        "kad osoblje zauzme mjesta, pa »Polazak« kad je vlak spreman.",
        "Train {1} was given »{2}« too early. First comes »Na mjesta«, then »Priprema za polazak« "
        "once the crew is in place, and »Polazak« once the train is ready.",
    ),
    "ring-for-passengers": Wording(
        None,
        "Vlak {1} prevozi putnike, pa se ne smije otpremiti svjetlosnim znakom na signalu {0}.",
        "Train {1} carries passengers, so it must not be dispatched by the light on signal {0}.",
    ),
    "left-without-order": Wording(
        None,
        "Vlak {1} krenuo je bez znaka »Polazak«. Signal koji dopušta vožnju nije zapovijed za "
        "polazak.",
        "Train {1} started without the sign »Polazak«. A clear signal is not the order to depart.",
    ),
    "moved-without-sign": Wording(
        None,
        "Sastav {1} pokrenuo se bez znaka za pokretanje.",
        "{1} moved off without a sign to move.",
    ),
    "sign-ignored": Wording(
        None,
        "Strojovođa na {1} nije postupio po znaku »{2}«.",
        "The driver of {1} did not act on the sign »{2}«.",
    ),
    "wrong-way": Wording(
        None,
        "Sastav {1} kreće se suprotno od smjera koji zapovijeda znak »{2}«.",
        "{1} is moving against the direction that »{2}« orders.",
    ),
}
# Events as they are told of loose wagons, and of a collision that they take part in.
OF_WAGONS = {
    "entered": Wording(None, "Vagoni {1} ulaze u odsjek {0}.", "Wagons {1} enter section {0}."),
    "passed": Wording(None, "Vagoni {1} prolaze pokraj {0}.", "Wagons {1} pass {0}."),
    "left": Wording(
        None,
        "Vagoni {1} napustili su shemu preko odsjeka {0}.",
        "Wagons {1} have left the layout by section {0}.",
    ),
    "passed-at-stop": Wording(
        None,
        "Vagoni {1} prošli su pokraj signala {0}, kod kojega su morali stati.",
        "Wagons {1} have passed signal {0}, where they had to stop.",
    ),
    "overspeed": Wording(
        None,
        "Vagoni {1} kreću se brzinom {2} km/h, a dopušteno je {3} km/h ({0}).",
        "Wagons {1} are rolling at {2} km/h where {3} km/h is allowed ({0}).",
    ),
    "shunting-limit": Wording(
        None,
        "Vagoni {1} prešli su granicu manevriranja ({0}).",
        "Wagons {1} have rolled beyond the limit of shunting ({0}).",
    ),
    "collision": Wording(
        None,
        "Vagoni {1} naletjeli su na {2} u odsjeku {0}.",
        "Wagons {1} have run into {2} in section {0}.",
    ),
    "collision-with-wagons": Wording(
        None,
        "{1} naletio je na vagone {2} u odsjeku {0}.",
        "{1} has run into wagons {2} in section {0}.",
    ),
    "buffer": Wording(
        None,
        "Vagoni {1} udarili su u prsobran na kolosijeku {0}.",
        "Wagons {1} have hit the buffer of track {0}.",
    ),
    "derailed": Wording(
        None, "Vagoni {1} iskliznuli su kod {0}.", "Wagons {1} have derailed at {0}."
    ),
    "unsecured-crossing": Wording(
        None,
        "Prijelaz {0} smatra se neosiguranim, a vagoni {1} prešli su ga bez zaustavljanja.",
        "Level crossing {0} counts as unsecured, and wagons {1} rolled over it without stopping.",
    ),
}
REFUSALS = {
    "not-waiting": Wording(
        None, "Vlak {0} ne čeka na otpremu.", "Train {0} is not waiting to be dispatched."
    ),
    "way-closed": Wording(
        30,
        "Vlaku {0} izlaz još nije dopušten, pa mu se ne daje »Polazak«.",
        "Train {0} may not leave yet, so it is not given »Polazak«.",
    ),
    "not-passing": Wording(
        signalling("52(15)"),
        "Vlak {0} stoji, a »Prolazak slobodan« daje se vlaku koji prolazi.",
        "Train {0} is standing, and »Prolazak slobodan« is for a train that runs through.",
    ),
    "not-shunting": Wording(None, "{0} nije manevarski sastav.", "{0} is not a shunting movement."),
    "no-driver": Wording(
        None, "{0} su vagoni bez vučnog vozila.", "{0} is wagons with no traction unit."
    ),
    "still-moving": Wording(None, "{0} se još kreće.", "{0} is still moving."),
    "nothing-to-couple": Wording(
        32, "Sastav {0} ne dodiruje nijedan vagon.", "{0} is not touching any wagon."
    ),
    "nothing-to-kick": Wording(
        33,
        "Uz sastav {0} nema otkvačenih vagona koji bi se odbacili.",
        "No uncoupled wagon stands against {0} to be kicked.",
    ),
    "too-few-wagons": Wording(
        None, "Sastav {0} nema toliko vagona.", "{0} does not have that many wagons."
    ),
    "wagons-foul": Wording(
        32,
        "Vagoni sastava {0} ne bi ostali cijeli na jednom kolosijeku, izvan skretnica.",
        "The wagons of {0} would not be left wholly on one track, clear of the switches.",
    ),
    "not-a-hump": Wording(None, "{0} nije signal na spuštalici.", "{0} is not a hump signal."),
}
