"""The words of a question: which say nothing, which mean the same, and what is being asked.

The offline search is given these tables, so each pattern must mean the same in JavaScript.
"""

import re

from aspects.search.words import SYNONYMS, plain

# Phrases that are rewritten before the text is split into words.
PHRASES = {
    r"\bsignaln\w+ zna[kc]\w*": "znak",
    r"\b(?:slov[oau]m?|letter) (\w)\b": r"slovo slovo\1",
    r"\bkm h\b": "kmh",
    r"\bzeljeznicko cestovn\w+": "",
    r"\bne (?:svij?etl[ie]|gor[ie])\b": "svijetli neosvijetljen",
    r"\bu isto vrijeme\b": "istodobno",
    r"\bne rad[ei]\b": "neispravan",
    r"\bjedn\w+ (?:pored|pokraj|do|uz|kraj) drug\w+": "vodoravno",
}

STOP_WORDS = (
    r"a|i|u|s|o|k|sa|na|za|je|su|se|od|do|pa|te|ili|ali|da|li|bi|ce|cu|po|iz|uz|kod|pri|ako|jer"
    r"|sto|sta|koj\w{1,3}|kak(?:o|av|v\w+)|kad|kada|gde|kamo|kuda|kolik\w{1,2}|tko|ko|zasto|cemu"
    r"|cim|cime|dokle|sve|ga|mu|ih|im|mi|me|men[ei]|ja|on[aoi]?|nje\w*|nji\w+|to|taj|ta|tog\w?|tom\w?"
    r"|ov(?:aj|a|o)|sam|biti|bude|jest|ima|imaju|mora\w*|treba\w*|smij[eu]\w*|moze\w*|mogu|nek[aio]\w*"
    r"|znac[ie]|znacenj\w+|sluz[ie]|nabroj\w*|naved\w+|objasni\w*|opis(?:i|ite)|izgled\w*|vidio"
    r"|the|an|and|of|in|with|is|are|be|for|at|it|its|or|by|if|as|that|this|my|you|your|must|may"
    r"|can|should|does|what|which|when|where|who|why|how|mean|means|meaning|look|looks|like"
)

# A term, and the pattern for the everyday and official words that mean it. The first match counts.
MEANINGS = {
    "sign": r"znak|znak(?:a|u|om|ov\w+)|znaci\w+|signs?",
    "dark": r"neosvij?etlj\w+|ugas\w+|ugasi\w*|tam(?:an|n\w+)|mrac\w+|pregor\w+|dark|unlit",
    "fault": r"kvar\w*|pokvar\w+|neisprav\w+|fault\w*|fail\w*|defect\w*|broken",
    **SYNONYMS,
    "horn": SYNONYMS["horn"] + r"|(?:za)?svir\w+|zatrub\w+",
    "kind": r"vrst\w{1,3}|tip(?:a|u|ovi|ova)?|podjel\w+|dijele|kinds?|types?",
    "group": r"skup(?:n|in)\w+|grup\w+|groups?",
    "semaphore": r"likovn\w+|mehanick\w+|semaphores?",
    "arm": r"ru[kc](?:a|e|i|u|om|ama)|rucic\w+|arms?",
    "place": r"ugra[dg]\w+|postavlj\w+|stoj[ie]|stavlj\w+|smjest\w+|nalaz[ie]|stands?|placed",
    "distance": r"udalj\w+|razma[kc]\w*|daljin\w+|dalek\w+|rastojanj\w+|distances?|far",
    "metre": r"m|met(?:ar\w*|r[aeiu]\w*)|meters?|metres",
    "visible": r"vidljiv\w*|vid(?:i|e|eti)|visib\w+|sighting",
    "before": r"ispred|prije|pred|ranije|unaprijed|before|ahead",
    "after": r"iza|nakon|poslije|after|beyond",
    "beside": r"pored|pokraj|beside",
    "below": r"ispod|dolje|donj\w+|nadolje|below|lower|down",
    "above": r"iznad|gore|gornj\w+|nagore|above|upper",
    "speed": r"brzin\w+|brzo|kmh|speeds?|fast",
    "slow": r"uspor\w+|spor\w{1,3}|polako|lagan\w*|slow\w*",
    "halt": r"sta(?:ti|ne|nem|nite|je|ni|o)|zaustav(?:i\w*|lj\w+)",
    "allow": r"dopu[s]t\w+|dozvol\w+|allow\w*|permit\w*",
    "brake": r"koc(?:i|iti|e|enj\w+|nic\w+)|brak(?:e|es|ing)",
    "lowering": r"spust(?:i\w*|a|aju|anj\w+|ati|en\w*)",
    "raising": r"(?:po)?di(?:gn|z|c)[aeiu]\w*",
    "entry": r"ula[zs]\w*|ud[eu]|uci|uvoz\w*|entry|enter\w*",
    "exit": r"izla[zs]\w*|izad[eu]|izaci|izvoz\w*|exit\w*",
    "end": r"kraj(?:a|u|em)?|zavrs\w+|prestaj\w+|presta(?:nak|nka)|ends?",
    "start": r"poce\w+|pocinj\w+|pocn\w+|start\w*|begin\w*",
    "day": r"danju|danu|dnevn\w+|day|daytime",
    "night": r"noc|noc[iu]|nocn\w+|mrak\w*|night",
    "front": r"cel[oau]|celn\w+|ceon\w+|prednj\w+|sprijeda|front|head",
    "rear": r"straznj\w+|straga|zadnj\w+|posljednj\w+|rear|last",
    "station": r"kolodvor\w*|stanic\w+|postaj[aiu]|stations?",
    "track": r"kolosije[kc]\w*|kolosje[kc]\w*|tracks?",
    "driver": r"strojovod\w+|masinovod\w+|vlakovod\w+|drivers?",
    "crew": r"kondukter\w*|vlakopratn\w+|conductors?",
    "engine": r"lokomotiv\w*|vucn\w+|locomotives?",
    "shunting": r"manev(?:r|ar)\w*|ranzir\w+|shunt\w*",
    "announce": r"najav\w+|objavljuj\w+|predsignalizira|announc\w+",
    "show": r"pokaz(?:uj\w+|e|ati|ivati)|signalizira\w*|daj[eu]|da(?:ti|va\w+)|shows?|gives?",
    "lit": r"osvij?etlj\w+|pal[ei]|upal\w+|rasvjet\w+|lit|lighting",
    "written": r"pisan\w*|pismen\w+|written",
    "weather": r"oborin\w+|padalin\w+|kis[aeiu]|snijeg\w*",
    "valid": r"vrijed[ie]\w*|vaz[ie]|vazec\w+|valid",
    "barrier": r"(?:polu)?brani[kc]\w*|barriers?",
    "opposite": r"suprot\w+|protur\w+|oprec\w+|razlicit\w+|conflict\w*",
    "together": r"istodob\w+|istovrem\w+|odjednom|simultan\w+",
    "forbid": r"zabran\w+|forbid\w*|prohibit\w*",
    "occupied": r"zauze\w+|zauzim\w+|zaposjed\w+|occupied",
    "next": r"iduc\w+|slj?edec\w+|naredn\w+|next",
    "least": r"najmanj\w+|bar|barem|minim\w+|least",
    "most": r"najvis\w+|najvec\w+|maksim\w+|maximum",
    "report": r"(?:do|pri)?javi\w*|javlj\w+|obavij?est\w+|report\w*",
    "cab": r"kabin\w+|upravljacnic\w+|cabs?",
    "dispatcher": r"prometni[kc]\w*|otpravni[kc]\w*",
    "running": r"voznj\w+|vozi(?:m|s|te|ti|o)?|voze",
    "passing": r"proci|prod[eu]m?|prosa?[ol]\w?|prolazi(?:m|ti)?",
    "cancel": r"opoziv(?:a|aju|om|u)?|opoz[ov]\w+|ponist\w+|otkaz\w+|cancel\w*",
    "stub": r"krnj\w+|slijep\w+",
    "rising": r"uspon\w*|uzbrd\w+",
    "falling": r"pad(?:a|u|om)?|nizbrd\w+",
    "unclear": r"nejas\w+|sumnj\w+|dvojb\w+|unclear|doubt\w*",
}

# Applied in turn to any other word: its ending goes, and then the sounds that change with it.
STEMMING = {
    r"(?<=\w{3})(?:ovima|evima|ijama|ima|ama|oga|ega|omu|ome|ov[aie]|ev[aie]|aju|uj[eu]|[aie]ti"
    r"|ite|ing|og|eg|om|em|im|am|ih|oj|ed|es|[aeious])$": "",
    r"(?<=\w{2}[^aeiou])a([nkcr])$": r"\1",
    r"(?<=\w{3})c$": "k",
    r"zk$": "sk",
    r"ije": "je",
}

# The topic that a question asks about, by the pattern that gives it away.
TOPIC_CUES = {
    "placement": r"\b(?:gde|where|udaljen\w*|metara|razmak\w*|ugrad\w+|postavlj\w+|koje strane)\b",
    "sighting": r"\b(?:vidljiv\w*|vidjeti|videti|visib\w+|sighting)\b",
    "fault": r"\b(?:kvar\w*|neisprav\w+|neosvij\w+|ugas\w+|ne radi|ne svijetli|dark|faulty)\b",
    "regular": r"\b(?:redovn\w+ (?:zna|stanj|polozaj|signaln)\w*|regular aspect)\b",
    "about": r"\b(?:sto (?:je|su)|sluz[ie]|vrst[ae]|what is|kinds|types)\b",
    "unlike": r"\b(?:razlik\w+|differ\w+|vs)\b",
    "sign": r"\b(?:znac[ie]|znacenje|izgled\w*|koj\w+ (?:se )?znak\w*|means?|look)\b",
}

_PHRASES = [(re.compile(pattern), rewritten) for pattern, rewritten in PHRASES.items()]
_STEMMING = [(re.compile(pattern), rewritten) for pattern, rewritten in STEMMING.items()]
_STOP_WORD = re.compile(STOP_WORDS)
_MEANING = re.compile("|".join(f"(?P<{term}>(?:{words})$)" for term, words in MEANINGS.items()))


def content_words(text: str) -> list[str]:
    """Return the folded words of a text that say something."""
    text = plain(text)
    for pattern, rewritten in _PHRASES:
        text = pattern.sub(rewritten, text)
    return [word for word in text.split() if not _STOP_WORD.fullmatch(word)]


def stem_of(word: str) -> str:
    for pattern, rewritten in _STEMMING:
        word = pattern.sub(rewritten, word)
    return word


def term_of(word: str) -> str:
    """Return the word's meaning, such as "#red", if we know it, and otherwise its stem."""
    known = _MEANING.match(word)
    return f"#{known.lastgroup}" if known else stem_of(word)


def topics_asked(question: str) -> set[str]:
    text = plain(question)
    return {topic for topic, pattern in TOPIC_CUES.items() if re.search(pattern, text)}
