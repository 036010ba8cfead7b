"""MkDocs hooks that take in what the page generator leaves beside the pages."""

import re
from html import escape
from pathlib import Path
from urllib.parse import unquote_plus

import yaml
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.contrib import search as mkdocs_search
from mkdocs.structure.files import File, Files


def on_config(config: MkDocsConfig) -> None:
    """Replace each navigation entry that names a .nav.yml file with the section in that file."""
    for entry in config.nav or []:
        for title, target in entry.items():
            if isinstance(target, str) and target.endswith(".nav.yml"):
                entry[title] = yaml.safe_load(Path(config.docs_dir, target).read_text(encoding="utf-8"))


def on_files(files: Files, config: MkDocsConfig) -> None:
    """Site search takes its stemmer from the Lunr that comes with MkDocs."""
    lunr = Path(mkdocs_search.__file__).parent / "templates" / "search" / "lunr.js"
    files.append(File.generated(config, "assets/search/lunr.js", abs_src_path=str(lunr)))


def on_page_content(html: str, **_: object) -> str:
    """Decode what ExampleTabs has for the copy button, and part the labels of tabs, which search would read as one."""
    html = re.sub(r'data-copy="([^"]*)"', lambda found: f'data-copy="{escape(unquote_plus(found[1]))}"', html)
    return html.replace("</label><label", "</label> <label")


def on_post_build(config: MkDocsConfig) -> None:
    mend_javadoc(Path(config.site_dir, "api", "java"))


def mend_javadoc(folder: Path) -> None:
    """JDK 17's Javadoc imports a style sheet that it does not ship, and links to an anchor that it does not write."""
    fonts = folder / "resources" / "fonts"
    fonts.mkdir(parents=True, exist_ok=True)
    (fonts / "dejavu.css").touch()
    for constants in folder.glob("constant-values.html"):
        html = constants.read_text(encoding="utf-8")
        constants.write_text(html.replace('<h2 title="dev.funjvm">', '<h2 id="dev.funjvm">', 1), encoding="utf-8")
