"""A picture's address names its content, so a browser may keep the file for ever."""

import base64
import hashlib
import hmac
from functools import cache, lru_cache
from pathlib import Path

from django.conf import settings
from django.core.signing import BadSignature, Signer
from pydantic import TypeAdapter

from aspects import drawing
from aspects.catalogue.catalogue import Catalogue
from aspects.drawing import Look
from aspects.store import catalogue

Subject = tuple[Look, bool]  # and whether it is night
_SUBJECT: TypeAdapter[Subject] = TypeAdapter(Subject)
_SALT_BYTES = 6


@cache
def drawing_version() -> str:
    """Changes whenever the code that draws does."""
    sources = sorted(Path(drawing.__file__).parent.rglob("*.py"))
    return hashlib.sha256(b"".join(path.read_bytes() for path in sources)).hexdigest()[:12]


@lru_cache(maxsize=4096)
def key_of(look: Look, night: bool) -> str:
    content = f"{drawing_version()}{night}{look.model_dump_json()}"
    return hashlib.sha256(content.encode()).hexdigest()[:12]


@lru_cache(maxsize=2)
def catalogued(source: Catalogue) -> dict[str, Subject]:
    """Every look in the catalogue, by day and by night, by its key."""
    looks = {form.look for sign in source.signs for form in sign.forms}
    return {key_of(look, night): (look, night) for look in looks for night in (False, True)}


def address(look: Look, night: bool = False, disguise: str = "") -> str:
    """The folder under which the look's files are served.

    A look from outside the catalogue travels in the address itself. So does one with a
    `disguise`, masked, so that a question's picture cannot be matched to a reference page's.
    """
    key = key_of(look, night)
    if not disguise and key in catalogued(catalogue()):
        return f"/pictures/{key}"
    salt = _keyed("picture-salt", (key + disguise).encode())[:_SALT_BYTES]
    masked = _mask(salt, _SUBJECT.dump_json((look, night), exclude_none=True))
    return f"/pictures/{_signer().sign(base64.urlsafe_b64encode(salt + masked).decode())}"


def subject_at(name: str) -> Subject | None:
    """What `address` gave this name to."""
    if found := catalogued(catalogue()).get(name):
        return found
    try:
        packed = base64.urlsafe_b64decode(_signer().unsign(name))
        return _SUBJECT.validate_json(_mask(packed[:_SALT_BYTES], packed[_SALT_BYTES:]))
    except (BadSignature, ValueError):
        return None


def _signer() -> Signer:
    return Signer(salt="picture", sep=".")


def _keyed(purpose: str, message: bytes) -> bytes:
    key = hashlib.sha256(f"{purpose}{settings.SECRET_KEY}".encode()).digest()
    return hmac.digest(key, message, "sha256")


def _mask(salt: bytes, content: bytes) -> bytes:
    secret = _keyed("picture-mask", salt)
    stream = hashlib.shake_256(secret).digest(len(content))
    return (int.from_bytes(content) ^ int.from_bytes(stream)).to_bytes(len(content))
