"""The closed lists of words in which a layman says what they saw, with their labels."""

from aspects.text import Text

FAMILIES: dict[str, Text] = {
    "lights": Text("Svjetlosni signal", "Colour-light signal"),
    "plate": Text("Ploča ili stup", "Plate or post"),
    "semaphore": Text("Pokretna ručica ili ploča", "Moving arm or plate"),
    "gesture": Text("Ručni znak", "Hand signal"),
    "sound": Text("Zvuk", "Sound"),
    "vehicle": Text("Znak na vozilu", "Sign on a vehicle"),
}

SHAPES: dict[str, Text] = {
    "rounded": Text("Zaobljeno gore i dolje", "Rounded at both ends"),
    "flat-topped": Text("Gore ravno, dolje zaobljeno", "Flat on top, rounded below"),
    "octagon": Text("Osmerokut", "Octagon"),
    "rectangle": Text("Pravokutnik ili kvadrat", "Rectangle or square"),
    "diamond": Text("Kvadrat na vrhu (romb)", "Diamond"),
    "circle": Text("Krug ili oval", "Circle or oval"),
    "two-circles": Text("Dva kruga", "Two circles"),
    "post": Text("Stup ili uska ploča", "Post or narrow plate"),
    "bar": Text("Gredica ili ploča okrenuta rubom", "Beam, or a plate edge on"),
    "cross": Text("Križ", "Cross"),
    "arrow": Text("Strelica", "Arrow"),
    "arms": Text("Ručice na stupu", "Arms on a mast"),
    "locomotive": Text("Lokomotiva", "Locomotive"),
    "coach": Text("Vagon", "Coach"),
    "hand": Text("Samo ruke", "Bare hands"),
    "flag": Text("Zastavica", "Flag"),
    "baton": Text("Loparić", "Baton"),
    "hand-lamp": Text("Ručna svjetiljka", "Hand lamp"),
    "whistle": Text("Zviždaljka", "Whistle"),
    "horn": Text("Sirena", "Horn"),
}

COLOURS: dict[str, Text] = {
    "red": Text("Crvena", "Red"),
    "yellow": Text("Žuta", "Yellow"),
    "green": Text("Zelena", "Green"),
    "blue": Text("Plava", "Blue"),
    "white": Text("Bijela", "White"),
    "black": Text("Crna", "Black"),
    "orange": Text("Narančasta", "Orange"),
    "silver": Text("Srebrna", "Silver"),
}

LAMPS: dict[str, Text] = {
    "red": Text("Crveno mirno", "Steady red"),
    "red-flashing": Text("Crveno trepćuće", "Flashing red"),
    "yellow": Text("Žuto mirno", "Steady yellow"),
    "yellow-flashing": Text("Žuto trepćuće", "Flashing yellow"),
    "green": Text("Zeleno mirno", "Steady green"),
    "green-flashing": Text("Zeleno trepćuće", "Flashing green"),
    "white": Text("Bijelo mirno", "Steady white"),
    "white-flashing": Text("Bijelo trepćuće", "Flashing white"),
    "blue": Text("Plavo mirno", "Steady blue"),
    "blue-flashing": Text("Plavo trepćuće", "Flashing blue"),
}

MASTS: dict[str, Text] = {
    "black-white": Text("Crno-bijeli", "Black and white"),
    "red-white": Text("Crveno-bijeli", "Red and white"),
    "red-black-white": Text("Bijeli s crveno-crnim poljima", "White with red-and-black fields"),
    "blue-white": Text("Plavo-bijeli", "Blue and white"),
    "grey": Text("Sivi", "Grey"),
    "black": Text("Crni", "Black"),
}
