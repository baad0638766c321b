"""The events of booked stops, head and tail signs, and European Instructions, in words.

{0} is the place and {1} the train.
"""

from aspects.interlocking.reasons import Wording, operating, signalling

_CHECK = operating("C2.3")

ROUTINE = {
    "called": Wording(
        None,
        "Vlak {1} stoji na mjestu stajanja u odsjeku {0}.",
        "Train {1} is at its booked stop in section {0}.",
    ),
    "call-ended": Wording(
        None,
        "Vlak {1} polazi s mjesta stajanja u odsjeku {0}.",
        "Train {1} leaves its booked stop in section {0}.",
    ),
    "sign-reported": Wording(
        None,
        "Strojovođa vlaka {1} obaviješten je da na {2} vlaka nema propisanog znaka. Provjerit će "
        "čim vlak stane.",
        "The driver of train {1} has been told that its {2} has no proper sign, and will check "
        "once the train stands.",
    ),
    "sign-replaced": Wording(
        None,
        "Strojovođa vlaka {1} javlja: vlak je cijeli, znak na {2} je u redu i vlak je spreman.",
        "The driver of train {1} reports: the train is complete, the sign on its {2} is in order, "
        "and it is ready.",
    ),
    "instructed": Wording(
        None, "Prometnik: »{3} Oznaka naloga: {2}.«", "Dispatcher: ‘{3} Its mark is {2}.’"
    ),
    "read-back": Wording(
        None, "Strojovođa vlaka {1} ponavlja: »{2}«", "The driver of train {1} reads back: ‘{2}’"
    ),
    "said-again": Wording(
        None, "Prometnik: »Pogreška, ponavljam. {2}«", "Dispatcher: ‘Error, I say again. {2}’"
    ),
    "instruction-accepted": Wording(
        None,
        "Prometnik: »Točno.« Nalog s oznakom {2} obvezuje vlak {1}.",
        "Dispatcher: ‘Correct.’ The instruction marked {2} binds train {1}.",
    ),
    "instruction-rejected": Wording(
        None,
        "Strojovođa vlaka {1} ne prihvaća nalog s oznakom {2}, jer se ne odnosi na njegov vlak ili "
        "mjesto.",
        "The driver of train {1} does not accept the instruction marked {2}, which is not for this "
        "train or place.",
    ),
}

INCIDENTS = {
    "shunting-limit": Wording(
        signalling("26(1)"),
        "Manevarski sastav {1} prešao je granicu manevriranja ({0}).",
        "Shunting move {1} has run beyond the limit of shunting ({0}).",
    ),
    "wrong-system": Wording(
        26,
        "Vlak {1} s podignutim je oduzimačem struje prošao ploču {0} i ušao pod sustav za koji "
        "nije građen.",
        "Train {1} has passed board {0} with its pantograph raised, into a system for which it is "
        "not built.",
    ),
    "no-wire": Wording(
        signalling("43(3)"),
        "Vlak {1} s podignutim je oduzimačem struje ušao u odsjek {0}, koji nema voznog voda za "
        "njega.",
        "Train {1} has run with its pantograph raised into section {0}, which has no wire for it.",
    ),
    "missed-stop": Wording(
        None,
        "Vlak {1} prošao je mjesto u odsjeku {0} na kojemu je po voznom redu morao stati.",
        "Train {1} has run past the place in section {0} where its timetable has it stop.",
    ),
    "left-early": Wording(
        None,
        "Vlak {1} krenuo je iz odsjeka {0} {2} s prije vremena polaska.",
        "Train {1} has left section {0} {2} s before its time.",
    ),
    "sign-missing": Wording(
        None,
        "Vlak {1} izašao je na prugu ({0}) bez propisanog znaka na {2}. Trebalo ga je zadržati u "
        "kolodvoru dok se znak ne nadomjesti.",
        "Train {1} has run out onto the line ({0}) with no proper sign on its {2}. It should have "
        "been held in the station until the sign was replaced.",
    ),
    "no-horn-at-crossing": Wording(
        signalling("59(1)"),
        "Vlak {1} ispred neispravnog prijelaza {0} nije dao signalni znak »Pazi«.",
        "Train {1} did not sound »Pazi« before the defective level crossing {0}.",
    ),
    "moved-against-order": Wording(
        None,
        "Vlak {1} krenuo je iako je morao stajati: nalog to traži ili još nije ponovljen.",
        "Train {1} has moved although it had to stand: an instruction says so, or has not been "
        "read back yet.",
    ),
    "wrong-train": Wording(
        _CHECK,
        "Nalog za vlak {2} dobio je strojovođa vlaka {1}, pa ga ne prihvaća.",
        "The instruction for train {2} went to the driver of train {1}, who does not accept it.",
    ),
    "wrong-signal": Wording(
        _CHECK,
        "Vlak {1} ne čeka zbog signala {0}, pa strojovođa ne prihvaća nalog. Nalog 1 mora navesti "
        "vlak koji čeka i signal ispred kojega on stoji.",
        "It is not signal {0} that holds train {1}, so its driver does not accept the instruction. "
        "An instruction 1 must name the train that waits, and the signal before which it stands.",
    ),
    "wrong-crossing": Wording(
        _CHECK,
        "{0} nije neispravan prijelaz, pa nalog 8 vlaku {1} navodi pogrešno mjesto.",
        "{0} is not a defective level crossing, so the instruction 8 to train {1} names the wrong "
        "place.",
    ),
    "wrong-place": Wording(
        _CHECK,
        "Mjesta iz naloga nisu tim redom na putu vlaka {1}, pa ga strojovođa ne prihvaća: »{3}«",
        "The places in the instruction do not lie ahead of train {1} in that order, so its driver "
        "does not accept it: ‘{3}’",
    ),
    "wrong-revocation": Wording(
        operating("C2.2"),
        "Vlak {1} nema naloga s oznakom {3}. Nalog 4 mora navesti oznaku naloga koji opoziva.",
        "Train {1} holds no instruction marked {3}. An instruction 4 must give the mark of the one "
        "that it revokes.",
    ),
    "wrong-read-back": Wording(
        operating("C1.2.2"),
        "Ponovljeno ne odgovara nalogu. Izdano je: »{2}« Ponovljeno je: »{3}«",
        "The read-back does not match the instruction. It said: ‘{2}’ The read-back was: ‘{3}’",
    ),
    "foreign-instruction": Wording(
        _CHECK,
        "Strojovođa vlaka {1} prihvatio je nalog koji se ne odnosi na njegov vlak ili mjesto: "
        "»{2}« To se provjerava prije primjene naloga.",
        "The driver of train {1} took an instruction that is not for this train or place: ‘{2}’ "
        "That must be checked before an instruction is applied.",
    ),
    "rejected-wrongly": Wording(
        _CHECK,
        "Strojovođa vlaka {1} odbio je nalog koji se odnosi na njegov vlak i mjesto: »{2}«",
        "The driver of train {1} turned down an instruction that is for this train and place: "
        "‘{2}’",
    ),
}
