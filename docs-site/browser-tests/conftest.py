"""Serves the built site on localhost, and opens it in headless Chromium."""

import os
import re
import shutil
from collections.abc import Iterator
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from threading import Thread

import pytest
from playwright.sync_api import Browser, BrowserContext, ConsoleMessage, Page, Route, expect, sync_playwright
from tools import PATIENCE_SECONDS, PlayServer

# The first draws no window around the page, and so takes the least time.
BROWSERS = ["chromium-headless-shell", "chromium", "google-chrome"]
# With a pattern in place of a function, the requests that are allowed need no round trip to Python.
OTHER_HOST = re.compile(r"^(?!http://127\.0\.0\.1:)")
OWN_ORIGIN = re.compile(r"^http://127\.0\.0\.1:\d+")
STAY_OFFLINE = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-quic",
    "--disable-sync",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]
# Emulating a graphics card costs more than drawing without one.
FLAGS = [*STAY_OFFLINE, "--disable-gpu", "--disable-software-rasterizer"]

expect.set_options(timeout=PATIENCE_SECONDS * 1000)


class QuietHandler(SimpleHTTPRequestHandler):
    def log_message(self, format: str, *args: object) -> None:
        """Keep requests out of the test's output."""


@pytest.fixture(scope="session")
def site() -> Path:
    return Path(__file__).resolve().parents[1] / "target" / "site"


@pytest.fixture(scope="session")
def site_url(site: Path) -> Iterator[str]:
    """Serve from below the root, as GitHub Pages does, so that a link that assumes the root breaks."""
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(QuietHandler, directory=str(site.parent))) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/{site.name}/"
        server.shutdown()


@pytest.fixture(scope="session")
def browser() -> Iterator[Browser]:
    executable = os.environ.get("CHROMIUM") or next(filter(None, map(shutil.which, BROWSERS)), None)
    if not executable:
        pytest.exit("Chromium is not on the PATH; install it, or set CHROMIUM to its executable", returncode=2)
    is_root = hasattr(os, "geteuid") and os.geteuid() == 0
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=executable, args=FLAGS, chromium_sandbox=not is_root)


@pytest.fixture(scope="session")
def play() -> Iterator[PlayServer]:
    with PlayServer() as server:
        yield server


@pytest.fixture
def problems() -> list[str]:
    """What has gone wrong on the page; a test takes out what it expects."""
    return []


@pytest.fixture(scope="session")
def context(browser: Browser, site_url: str) -> Iterator[BrowserContext]:
    """One window for all tests, since opening one costs more than most of them do, and so does drawing animations."""
    permissions = ["clipboard-read", "clipboard-write"]
    with browser.new_context(base_url=site_url, permissions=permissions, reduced_motion="reduce") as context:
        context.set_default_timeout(PATIENCE_SECONDS * 1000)
        context.new_page()  # The window would close with its last tab.
        yield context


@pytest.fixture
def page(context: BrowserContext, problems: list[str]) -> Iterator[Page]:
    """A page whose test fails if the console shows an error, or anything is asked of another host."""
    origins: set[str] = set()

    def refuse(route: Route) -> None:
        problems.append(f"request to another host: {route.request.url}")
        route.abort()

    def note_error(message: ConsoleMessage) -> None:
        if message.type == "error":
            problems.append(f"{message.text} at {message.location['url']}")

    with context.new_page() as page:
        page.route(OTHER_HOST, refuse)
        page.on("console", note_error)
        page.on("pageerror", lambda error: problems.append(str(error)))
        page.on("framenavigated", lambda frame: origins.update(OWN_ORIGIN.findall(frame.url)))
        yield page
        tools = context.new_cdp_session(page)
        for origin in origins:
            tools.send("Storage.clearDataForOrigin", {"origin": origin, "storageTypes": "local_storage"})
    assert problems == []
