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
    """Make the Go names that plain Java covers searchable; the others are found through their function."""
    index_file = Path(config.site_dir, "search", "search_index.json")
    index = json.loads(index_file.read_text(encoding="utf-8"))
    for row in Path(config.docs_dir, ".plain-java.tsv").read_text(encoding="utf-8").splitlines():
        location, title, note = row.split("\t")
        index["docs"].append({"location": location, "title": title, "text": f"<p>Plain Java: {note}</p>", "boost": 0.1})
    index_file.write_text(json.dumps(index, separators=(",", ":")), encoding="utf-8")
