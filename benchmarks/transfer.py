"""What a phone downloads on its first visit to /aspects/, and what the offline copy takes.

Run it with `python benchmarks/transfer.py`. It needs Chromium, and ends with status 1 if a
goal is missed. A kilobyte is 1,000 bytes.
"""

import os
import shutil
import socket
import subprocess
import sys
import time
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from tempfile import TemporaryDirectory
from typing import Any

from playwright.sync_api import Browser, sync_playwright

PHONE: dict[str, Any] = {
    "viewport": {"width": 390, "height": 844},
    "device_scale_factor": 3,
    "is_mobile": True,
    "has_touch": True,
}
QUIET = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-quic",
    "--disable-sync",
    "--no-first-run",
]
STORED_BYTES = """async () => {
    let total = 0;
    for (const name of await caches.keys()) {
        for (const response of await (await caches.open(name)).matchAll()) {
            total += (await response.blob()).size;
        }
    }
    return total;
}"""
START_SECONDS = 90


@contextmanager
def served() -> Iterator[str]:
    """The address of a `sigtrainer serve` with an empty data folder."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    with TemporaryDirectory() as folder:
        inherited = {
            name: value
            for name, value in os.environ.items()
            if not name.startswith(("SIGTRAINER_", "DATABASE_URL", "DJANGO_"))
        }
        command = [sys.executable, "-c", "from sigtrainer.cli import main; main()", "serve"]
        server = subprocess.Popen(
            [*command, "--port", str(port), "--workers", "1"],
            env=inherited | {"SIGTRAINER_DATA": folder},
            stdout=subprocess.DEVNULL,
        )
        try:
            _wait_for(server, port)
            yield f"http://127.0.0.1:{port}"
        finally:
            server.terminate()
            server.wait(30)


def _wait_for(server: subprocess.Popen[bytes], port: int) -> None:
    deadline = time.monotonic() + START_SECONDS
    while server.poll() is None and time.monotonic() < deadline:
        with suppress(OSError), socket.create_connection(("127.0.0.1", port), 1) as connection:
            connection.sendall(b"HEAD /aspects/ HTTP/1.0\r\nHost: 127.0.0.1\r\n\r\n")
            if connection.recv(1):
                return
        time.sleep(0.2)
    raise SystemExit("The server did not start.")


def first_visit(browser: Browser, site: str) -> Counter[str]:
    """Bytes received by kind of file, headers included, with an empty cache and no scrolling."""
    with browser.new_context(**PHONE) as context:
        page = context.new_page()
        kinds: dict[str, str] = {}
        received: Counter[str] = Counter()
        tools = context.new_cdp_session(page)
        tools.on("Network.responseReceived", lambda e: kinds.update({e["requestId"]: e["type"]}))
        tools.on(
            "Network.loadingFinished",
            lambda e: received.update({kinds[e["requestId"]]: int(e["encodedDataLength"])}),
        )
        tools.send("Network.enable")
        page.goto(f"{site}/aspects/", wait_until="networkidle")
        # A phone also reads the manifest and an icon, to decide whether to offer installation.
        page.evaluate(
            """async () => {
                const link = document.querySelector("link[rel=manifest]");
                const manifest = await (await fetch(link.href)).json();
                await (await fetch(manifest.icons[0].src)).blob();
            }"""
        )
        page.wait_for_timeout(1000)
        return received


def offline_copy(browser: Browser, site: str) -> int:
    """The bytes in Cache Storage after "Save for offline use"."""
    with browser.new_context(**PHONE) as context:
        page = context.new_page()
        page.goto(f"{site}/offline/")
        page.click("[data-offline=save]")
        page.wait_for_selector(".notice[data-copy=saved]", timeout=270_000)
        return int(page.evaluate(STORED_BYTES))


def main() -> int:
    names = ("chromium", "chromium-browser", "google-chrome")
    chromium = next(filter(None, map(shutil.which, names)), None)
    if not chromium:
        raise SystemExit("This benchmark needs chromium on PATH.")
    with (
        served() as site,
        sync_playwright() as playwright,
        playwright.chromium.launch(executable_path=chromium, args=QUIET) as browser,
    ):
        received, stored = first_visit(browser, site), offline_copy(browser, site)
    rows = [
        ("First phone visit to /aspects/", received.total(), 90_000),
        ("  of it JavaScript", received["Script"], 30_000),
        ("Offline copy in Cache Storage", stored, 2_500_000),
    ]
    for title, size, goal in rows:
        verdict = "met" if size <= goal else "MISSED"
        print(f"{title:32}{size / 1000:8.1f} kB   goal {goal // 1000:4} kB   {verdict}")
    parts = (f"{kind.lower()} {size / 1000:.1f}" for kind, size in received.most_common())
    print(f"The first visit in kB: {', '.join(parts)}")
    return int(any(size > goal for _, size, goal in rows))


if __name__ == "__main__":
    sys.exit(main())
