"""Tags and filters that show signs and bilingual text. Every template has them."""

from collections.abc import Iterable
from typing import Protocol

from django import template
from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from aspects import drawing
from aspects.catalogue import rulebooks
from aspects.catalogue.base import Wording
from aspects.catalogue.signs import Form, Sign
from aspects.drawing import Look
from aspects.pictures.addresses import address
from aspects.pictures.files import LARGE, SOUND
from aspects.store import catalogue
from aspects.text import Text

register = template.Library()

# The heights of the file for an ordinary screen and for a dense one.
SIZES = {"thumb": (240, 240), "medium": (240, 480), "hero": (480, 960)}


class Drawable(Protocol):
    @property
    def look(self) -> Look: ...
    @property
    def night(self) -> bool: ...


@register.filter
def say(words: Wording | Text | None) -> str:
    return words.say(get_language()) if words else ""


@register.filter
def describe(subject: Drawable) -> str:
    return say(drawing.describe(subject.look))


@register.filter
def lamps_in_words(subject: Drawable) -> str:
    """A light signal's description begins with its lamps."""
    return f"{describe(subject).partition('. ')[0].rstrip('.')}."


@register.filter
def flashes(subject: Drawable) -> bool:
    return isinstance(subject.look, drawing.Lights) and drawing.moves(subject.look)


@register.filter
def sign(sign_id: str) -> Sign | None:
    return catalogue().entries.get(sign_id)


@register.filter
def cite(refs: str | Iterable[str]) -> str:
    return say(rulebooks.cite([refs] if isinstance(refs, str) else refs))


@register.simple_tag
def statement(fact: Wording) -> SafeString:
    """A fact, followed by the paragraphs that it rests on."""
    refs = getattr(fact, "refs", ())
    return format_html('{} <span class="ref">{}</span>', say(fact), cite(refs))


@register.simple_tag
def picture(
    subject: Drawable,
    size: str = "medium",
    *,
    night: bool = False,
    disguise: str = "",
    alt: str | None = None,
) -> SafeString:
    """The drawing. Unless it is a thumbnail it moves, but not in print or for reduced motion."""
    folder = address(subject.look, subject.night or night, disguise)
    low, high = SIZES[size]
    words = describe(subject) if alt is None else alt
    if size == "thumb":
        tag = '<img class="picture thumb" src="{}/{}.png" width="90" height="120" alt="{}" {}>'
        return format_html(tag, folder, low, words, SafeString('loading="lazy"'))
    image = format_html(
        '<img class="picture {size}" src="{at}/{low}.png" srcset="{at}/{high}.png 1.5x"'
        ' width="360" height="480" alt="{words}">',
        size=size, at=folder, low=low, high=high, words=words,
    )  # fmt: skip
    if not drawing.moves(subject.look):
        return image
    return format_html(
        '<picture><source media="screen and (prefers-reduced-motion: no-preference)"'
        ' type="image/webp" srcset="{at}/{low}.webp, {at}/{high}.webp 1.5x">{image}</picture>',
        at=folder, low=low, high=high, image=image,
    )  # fmt: skip


@register.simple_tag
def player(subject: Drawable, disguise: str = "") -> SafeString:
    """A button that plays a sound signal. It is a plain link where scripts do not run."""
    tag = '<a class="button play" href="{}/{}" hx-boost="false" data-play>{}</a>'
    return format_html(tag, address(subject.look, False, disguise), SOUND, _("Listen"))


@register.simple_tag
def large_picture_url(subject: Drawable, night: bool = False) -> str:
    return f"{address(subject.look, subject.night or night)}/{LARGE}"


@register.simple_tag
def sign_card(entry: Sign, form: Form | None = None) -> SafeString:
    """A link with a thumbnail. Long lists repeat it, so it skips the template engine."""
    english = get_language() == "en"
    details = [entry.gloss if english else "", say(entry.variant)]
    return format_html(
        '<a class="sign-card" href="/aspects/{}/">{}<span><b lang="{}">{}</b>'
        "<small>{}</small>{}{}</span></a>",
        entry.id,
        picture(form or entry.forms[0], "thumb", alt=""),
        name_language(entry),
        entry.name,
        " · ".join(filter(None, details)),
        format_html('<span class="badge">{}</span>', entry.code) if entry.code else "",
        format_html('<span class="badge warn">{}</span>', _("Old signal")) if entry.old else "",
    )


@register.filter
def name_language(entry: Sign) -> str:
    return "sl" if entry.rulebook == rulebooks.SLOVENIAN else "hr"
