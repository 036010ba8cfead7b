"""MkDocs hooks that take in what the page generator leaves beside the pages."""

import json
from pathlib import Path

import yaml
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.plugins import event_priority


def on_config(config: MkDocsConfig) -> None:
    """Replace each navigation entry that names a .nav.yml file with the section in that file."""
    for entry in config.nav or []:
        for title, target in entry.items():
            if isinstance(target, str) and target.endswith(".nav.yml"):
                entry[title] = yaml.safe_load(Path(config.docs_dir, target).read_text(encoding="utf-8"))


@event_priority(-50)  # after the search plugin has written its index
def on_post_build(config: MkDocsConfig) -> None:
    site = Path(config.site_dir)
    index_go_names(Path(config.docs_dir, "go", ".search.tsv"), site / "search" / "search_index.json")
    mend_javadoc(site / "api" / "java")


def index_go_names(names_file: Path, index_file: Path) -> None:
    """Tag each function with its Go names, and add an entry for each name that plain Java covers."""
    index = json.loads(index_file.read_text(encoding="utf-8"))
    entries = {entry["location"]: entry for entry in index["docs"]}
    for row in names_file.read_text(encoding="utf-8").splitlines():
        location, package, name, note = row.split("\t")
        if location not in entries:
            index["docs"].append({"location": location, "title": name, "text": f"Plain Java: {note}", "boost": 0.1})
        else:
            # With the package among the tags, "lo.UniqBy" matches in both its words.
            tags = entries[location].get("tags", [])
            entries[location]["tags"] = list(dict.fromkeys([*tags, name, package]))
    # A Go name counts for less than a name of ours, and for more than a word in a description.
    index["config"]["fields"]["tags"]["boost"] = index["config"]["fields"]["title"]["boost"] / 2
    index_file.write_text(json.dumps(index, separators=(",", ":")), encoding="utf-8")


def mend_javadoc(folder: Path) -> None:
    """JDK 17's Javadoc imports a style sheet that it does not ship, and links to an anchor that it does not write."""
    fonts = folder / "resources" / "fonts"
    fonts.mkdir(parents=True, exist_ok=True)
    (fonts / "dejavu.css").touch()
    for constants in folder.glob("constant-values.html"):
        html = constants.read_text(encoding="utf-8")
        constants.write_text(html.replace('<h2 title="dev.funjvm">', '<h2 id="dev.funjvm">', 1), encoding="utf-8")
