"""The address at which phones find a room."""

from dataclasses import dataclass
from ipaddress import ip_address
from urllib.parse import urlsplit

import ifaddr
import segno
from django.conf import settings
from django.http import HttpRequest
from django.http.request import validate_host
from django.urls import reverse

from quizzes.classes.templatetags.classes import only_here
from quizzes.live.models import Room


@dataclass(frozen=True)
class Address:
    site: str  # "http://192.168.1.20:8000"
    reachable: bool  # as far as the server can tell
    choices: tuple[str, ...] = ()  # this computer's addresses, if `site` has one of them

    @property
    def host(self) -> str:
        return urlsplit(self.site).hostname or ""

    @property
    def shown(self) -> str:
        """The address to type. A browser tries https by itself, but http must be said."""
        return self.site.removeprefix("https://") + reverse("live").rstrip("/")


def phone_address(request: HttpRequest, room: Room) -> Address:
    """Return the public address, or else the one by which the instructor came.

    If that is localhost and the server listens to the network, one of this computer's own stands
    in for it: `room.host` if the instructor has chosen it, and otherwise the likeliest.
    """
    if settings.PUBLIC_URL:
        return Address(settings.PUBLIC_URL, reachable=True)
    site = request.build_absolute_uri("/").rstrip("/")
    listening = ip_address(settings.LISTEN_ADDRESS) if settings.LISTEN_ADDRESS else None
    if not only_here(site):
        proxied = "X-Forwarded-For" in request.headers
        return Address(site, reachable=proxied or not (listening and listening.is_loopback))
    hosts = network_hosts() if listening and listening.is_unspecified else ()
    if not hosts:
        return Address(site, reachable=False)
    host = room.host if room.host in hosts else hosts[0]
    port = urlsplit(site).port
    return Address(f"http://{host}:{port}" if port else f"http://{host}", True, hosts)


def network_hosts() -> tuple[str, ...]:
    """Return this computer's IPv4 addresses at which the site answers, the likeliest first.

    A classroom's Wi-Fi is mostly in 192.168, and containers and virtual machines in 172.
    """
    found = {str(ip.ip) for adapter in ifaddr.get_adapters() for ip in adapter.ips if ip.is_IPv4}
    hosts = [
        host
        for host in sorted(found)
        if not (ip_address(host).is_loopback or ip_address(host).is_link_local)
        and validate_host(host, settings.ALLOWED_HOSTS)
    ]
    hosts.sort(key=lambda host: (not host.startswith("192.168."), host.startswith("172.")))
    return tuple(hosts)


def qr_code(url: str) -> str:
    """Return an SVG element, black on white in either theme."""
    code = segno.make_qr(url, error="m")
    svg: str = code.svg_inline(omitsize=True, light="#fff", svgclass=None, lineclass=None)
    return svg
