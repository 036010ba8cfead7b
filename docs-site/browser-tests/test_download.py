"""Gets the library from the served site, as Getting started says, and checks what the site's address is used for."""

import re
import subprocess
from pathlib import Path
from urllib.request import urlopen

from playwright.sync_api import Page
from tools import PATIENCE_SECONDS

PROGRAM = """
import dev.funjvm.iter.Seq;
import dev.funjvm.lo.Strings;

public class Example {
    public static void main(String[] args) {
        System.out.println(Seq.of("fooBar").map(Strings::snakeCase).first());
    }
}
"""


def snippet(page: Page, containing: str) -> str:
    page.goto("getting-started/")
    return page.locator("pre code", has_text=containing).first.text_content() or ""


def run(folder: Path, *command: str, typed: str = "") -> str:
    return subprocess.run(
        command, cwd=folder, input=typed, stdout=subprocess.PIPE, text=True, timeout=PATIENCE_SECONDS, check=True
    ).stdout


def download(url: str) -> bytes:
    with urlopen(url) as response:
        return bytes(response.read())


def test_the_single_jar_runs_a_program_and_opens_in_jshell(page: Page, site_url: str, tmp_path: Path) -> None:
    fetch, java, jshell = (line.split() for line in snippet(page, "curl -O").splitlines())
    assert fetch[-1] == f"{site_url}download/funjvm.jar"
    (tmp_path / "funjvm.jar").write_bytes(download(fetch[-1]))
    (tmp_path / "Example.java").write_text(PROGRAM, encoding="utf-8")

    assert run(tmp_path, *java) == "Some(foo_bar)\n"
    assert run(tmp_path, *jshell, "-", typed=f"{PROGRAM}\nExample.main(null)\n/exit\n") == "Some(foo_bar)\n"


def test_both_build_tools_are_sent_to_a_version_that_the_site_has(page: Page, site_url: str) -> None:
    maven, gradle = snippet(page, "<repositories>"), snippet(page, "mavenCentral()")
    [repository] = re.findall("<url>(.*)</url>", maven)
    [version] = re.findall("<version>(.*)</version>", maven)

    assert repository == f"{site_url}maven"
    assert f'maven("{repository}")' in gradle
    assert f'"dev.funjvm:lo:{version}"' in gradle
    for ending in ".jar", "-sources.jar", "-javadoc.jar":
        assert download(f"{repository}/dev/funjvm/lo/{version}/lo-{version}{ending}").startswith(b"PK")


def test_the_page_for_a_missing_address_has_its_styles_below_the_root(page: Page) -> None:
    page.goto("404.html")

    assert page.locator(".md-header").evaluate("header => getComputedStyle(header).position") == "sticky"


def test_the_sitemap_and_a_page_without_scripts_name_the_published_site(site: Path) -> None:
    published = "https://pages.invalid/site"

    assert f"<loc>{published}/getting-started/</loc>" in (site / "sitemap.xml").read_text("utf-8")
    assert f"{published}/maven" in re.sub("<[^>]*>", "", (site / "getting-started" / "index.html").read_text("utf-8"))
