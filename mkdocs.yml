# Read by Zensical, in `make docs`.
site_name: tailproof
site_description: Proven tail probabilities and quantiles, and the algorithms measured against them
site_dir: build/site
use_directory_urls: false # so that the site can be read from the disk
validation:
  omitted_files: warn
  unrecognized_links: warn
  anchors: warn

theme:
  name: material
  font: false # the pages need no network
  features: [navigation.sections, navigation.footer, content.code.copy]
  palette: {primary: blue grey}

markdown_extensions:
  - tables
  - pymdownx.superfences
  - toc: {permalink: true}

plugins:
  - search
  - mkdocstrings:
      handlers:
        python:
          paths: [build/typed] # the tree of links that is shaped like the installed package
          options:
            docstring_options: {warn_missing_types: false}
            filters: ["!^_"]
            members_order: alphabetical
            separate_signature: true
            show_root_heading: true
            show_root_full_path: false
            show_source: false
            show_bases: false
            show_labels: false

nav:
  - Home: index.md
  - tutorial.md
  - How to:
      - how-to/audit-a-library.md
      - how-to/settle-a-number.md
      - how-to/compare-a-method.md
      - how-to/recompute-a-table.md
  - Proven values:
      - reference.md
      - families.md
      - inverse-problems.md
      - proofs.md
      - generalized-chi-square.md
      - studentized-range.md
      - chi2-sum.md
      - discrete.md
  - Judging code:
      - suites.md
      - audit.md
      - targets.md
      - hunt.md
      - regression-tracking.md
      - case-files.md
      - spellings.md
      - exports.md
      - commands.md
  - Methods and papers:
      - leaderboard.md
      - algorithms.md
      - fast.md
      - g-transform.md
      - geometric.md
      - large-deviation.md
      - report.md
      - errata.md
  - API:
      - api/reference.md
      - api/suites.md
      - api/algorithms.md
      - api/reports.md
      - api/tailproof.md
  - Contributing:
      - contributing.md
      - recipes.md
