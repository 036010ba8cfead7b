"""Starts the commands under test."""

import json
import subprocess
import time
from collections.abc import Callable
from http.client import HTTPConnection
from pathlib import Path
from typing import Self, TypedDict, cast
from urllib.parse import urlsplit

ROOT = Path(__file__).resolve().parents[2]
SCRIPT = ROOT / "docs-site" / "site"
PHONE_WIDTH = 375
# How long any wait may take. It only ends a test that would hang, so it is ample for a busy machine.
PATIENCE_SECONDS = 180


class Note(TypedDict):
    line: int
    kind: str
    text: str


class Outcome(TypedDict):
    notes: list[Note]
    output: str
    problem: str


def script(*arguments: str, typed: str = "") -> subprocess.CompletedProcess[str]:
    return subprocess.run(
        [SCRIPT, *arguments], input=typed, capture_output=True, text=True, timeout=PATIENCE_SECONDS, check=False
    )


def eventually(condition: Callable[[], bool]) -> bool:
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not (holds := condition()) and time.monotonic() < deadline:
        time.sleep(0.05)
    return holds


class PlayServer:
    """`site play` on a free port, where a program may run for `seconds`."""

    def __init__(self, seconds: int = PATIENCE_SECONDS) -> None:
        self.process = subprocess.Popen([SCRIPT, "play", "0", str(seconds)], stdout=subprocess.PIPE, text=True)
        self.greeting = ""
        for line in self.process.stdout or []:
            self.greeting += line
            if line.startswith("Open "):
                break
        else:
            raise RuntimeError(f"site play ended with status {self.process.wait()}")
        self.address = self.greeting.split()[-1]
        self.origin, self.token = self.address.split("/#token=")
        self.port = urlsplit(self.origin).port

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        with self.process:
            self.process.terminate()

    def request(self, method: str, path: str, body: str = "", **changed: str | None) -> tuple[int, str]:
        """Send the headers that the site's own pages send, but for the changed ones; None leaves one out."""
        headers = {"Origin": self.origin, "X_Play_Token": self.token} | changed
        connection = HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE_SECONDS)
        try:
            sent = {name.replace("_", "-"): value for name, value in headers.items() if value is not None}
            connection.request(method, path, body.encode(), sent)
            response = connection.getresponse()
            return response.status, response.read().decode()
        finally:
            connection.close()

    def run(self, language: str, code: str) -> Outcome:
        status, body = self.request("POST", f"/play/run/{language}", code)
        assert status == 200, body
        return cast("Outcome", json.loads(body))
