"""What `sigtrainer` and `sigtrainer --help` print."""

from aspects.text import Text

COMMANDS = {
    "serve": Text("Pokreni web-stranicu", "Run the site"),
    "backup": Text("Spremi sve u jednu datoteku", "Save everything to one file"),
    "restore": Text("Vrati sve iz sigurnosne kopije", "Bring everything back from a backup"),
    "tidy": Text("Izbriši stare goste i sesije", "Delete old guests and sessions"),
    "draw_pictures": Text("Nacrtaj slike unaprijed", "Draw the pictures in advance"),
    "changepassword": Text("Postavi korisniku novu lozinku", "Give a user a new password"),
    "import_roster": Text("Uvezi polaznike u razred", "Import trainees into a class"),
    "import_questions": Text("Uvezi vlastita pitanja", "Import an instructor's questions"),
    "migrate": Text("Nadogradi bazu podataka", "Upgrade the database"),
    "sync_catalogue": Text("Učitaj katalog znakova", "Load the catalogue of signs"),
    "coverage": Text("Prikaži što pitanja pokrivaju", "Show what the questions cover"),
    "simulate": Text("Izvedi naredbe u kolodvoru", "Play commands on a station"),
    "routes": Text("Ispiši vozne putove kolodvora", "List a station's routes"),
    "verify": Text("Provjeri sigurnost kolodvora", "Check a station's safety"),
}
MORE = {
    "sigtrainer COMMAND --help": Text("Opcije naredbe", "A command's options"),
    "sigtrainer help --commands": Text("Sve naredbe, i Djangove", "All commands, Django's too"),
    "sigtrainer --version": Text("Verzija", "The version"),
}


def usage() -> str:
    lines = ["Upotreba / Usage: sigtrainer COMMAND [OPTIONS]"]
    for table in (COMMANDS, MORE):
        left = max(map(len, table)) + 2
        middle = max(len(text.hr) for text in table.values()) + 2
        lines += ["", *(f"  {name:{left}}{t.hr:{middle}}{t.en}" for name, t in table.items())]
    return "\n".join(lines)
