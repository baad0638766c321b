"""How each kind of item is told from the others: by a noun and an icon, never by colour alone."""

from django.utils.translation import pgettext_lazy

NOUNS = {
    "start": pgettext_lazy("board", "Starting state"),
    "trains": pgettext_lazy("board", "Train"),
    "faults": pgettext_lazy("board", "Fault"),
    "events": pgettext_lazy("board", "Event"),
    "messages": pgettext_lazy("board", "Message"),
    "questions": pgettext_lazy("board", "Question"),
    "goals": pgettext_lazy("board", "Goal"),
    "forbidden": pgettext_lazy("board", "Ban"),
    "hints": pgettext_lazy("board", "Hint"),
    "portable": pgettext_lazy("board", "Portable signs"),
}
# SVG paths, drawn as lines, within 7 units of the origin.
ICONS = {
    "start": "M-4-6l10 6-10 6z",
    "trains": "M-5-6H5v9H-5zM-5-1H5M-3 3l-2 4M3 3l2 4",
    "faults": "M2-7l-7 8h5l-2 6 7-8H0z",
    "events": "M0-6a6 6 0 1 0 .01 0M0-3v3h3",
    "messages": "M-6-5H6v8H0l-4 3V3h-2z",
    "questions": "M-3.5-3a3.5 3.5 0 1 1 5 3.2Q0 1 0 2.5M0 6v.1",
    "goals": "M-4 7V-6h9L2-2.5 5 1h-9",
    "forbidden": "M0-6a6 6 0 1 0 .01 0M-4-4l8 8",
    "hints": "M0-1v7M0-5.5v.1",
    "portable": "M0-7a4 4 0 1 0 .01 0M0 1v6M-3 7h6",
}
