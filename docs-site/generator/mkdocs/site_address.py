"""Writes the site's address where a page's code has SITE_ADDRESS, marked for assets/site-address.js."""

from html import escape

from mkdocs.config.defaults import MkDocsConfig

PLACEHOLDER = "SITE_ADDRESS"


def on_page_content(html: str, config: MkDocsConfig, **_: object) -> str:
    address = (config.site_url or PLACEHOLDER).rstrip("/")
    return html.replace(PLACEHOLDER, f'<span class="site-address">{escape(address)}</span>')
