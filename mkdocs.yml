# Build with docs-site/site, which writes the generated pages beside a copy of docs-site/pages first.
site_name: funjvm
site_description: Lazy sequences, Option and Result, and everyday helpers for Java and Kotlin
site_url: !ENV [FUNJVM_SITE_URL, null]
repo_url: !ENV [FUNJVM_REPOSITORY_URL, null]
repo_name: Source
edit_uri: ""
copyright: MIT licence
docs_dir: docs-site/target/pages
site_dir: docs-site/target/site
hooks:
  - docs-site/generator/mkdocs/hooks.py
  - docs-site/generator/mkdocs/line_breaks.py
  - docs-site/generator/mkdocs/raw_links.py
  - docs-site/generator/mkdocs/term_links.py
  - docs-site/generator/mkdocs/site_address.py

# An entry that ends in .nav.yml stands for the generated section in that file.
nav:
  - Home: index.md
  - Guide:
      - Getting started: getting-started.md
      - playground.md
      - sequences.md
      - errors.md
      - concurrency.md
      - data.md
      - spring.md
      - kotlin.md
      - android.md
      - comparison.md
      - other-names.md
      - terms.md
  - Recipes:
      - recipes/index.md
      - recipes/everyday.md
      - recipes/etl-job.md
      - recipes/http-job.md
      - recipes/huge-file.md
      - recipes/file-on-all-cores.md
      - recipes/paged-api.md
      - recipes/batched-inserts.md
      - recipes/form-validation.md
      - recipes/debounced-search.md
      - recipes/worker-pool.md
      - recipes/parallel-calls.md
      - recipes/spring-boot.md
      - recipes/spark.md
      - recipes/logging-context.md
  - Reference: reference/.nav.yml
  - Coming from Go: go/.nav.yml
  - Inside:
      - performance.md
      - architecture.md

# Javadoc writes its licence texts as Markdown.
not_in_nav: /api/

validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn

theme:
  name: material
  custom_dir: docs-site/generator/mkdocs/theme
  font: false
  logo: assets/logo.svg
  favicon: assets/logo.svg
  features:
    - content.code.copy
    - navigation.footer
    - navigation.indexes
    - navigation.prune
    - navigation.tabs
    - navigation.top
    - toc.follow
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      primary: custom
      accent: custom
      toggle:
        icon: material/weather-night
        name: Switch to dark mode
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      primary: custom
      accent: custom
      toggle:
        icon: material/weather-sunny
        name: Switch to light mode

extra_css:
  - assets/site.css
extra_javascript:
  - assets/site-address.js
  - path: assets/search/lunr.js
    defer: true
  - path: assets/search/box.js
    type: module
  - path: assets/table-filter.js
    type: module

# The plugin only extracts the text of the pages; assets/search ranks it.
plugins:
  - search

markdown_extensions:
  - admonition
  - attr_list
  - md_in_html
  - tables
  - toc:
      permalink: true
  - pymdownx.details
  - pymdownx.highlight
  - pymdownx.superfences
  - pymdownx.tabbed:
      alternate_style: true
  - pymdownx.snippets:
      base_path: !relative $config_dir
      check_paths: true
      dedent_subsections: true
