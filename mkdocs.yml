site_name: adambank
site_description: Keep the databank behind a macroeconometric model, and run the model on it
strict: true
use_directory_urls: false  # so that the pages also open from disk
exclude_docs: |  # MkDocs would leave out a folder called templates
  *.py
  __pycache__/
  !/templates/

theme:
  name: material
  font: false  # the theme's own fonts would come from another host
  features: [navigation.sections, navigation.footer, search.highlight, content.code.copy]

plugins: [search]

markdown_extensions:
  - pymdownx.highlight
  - pymdownx.superfences
  - toc: { permalink: true }

validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn

nav:
  - index.md
  - tutorial.md
  - Guides:
      - guides/own-model.md
      - guides/add-a-source.md
      - guides/unattended.md
      - guides/explain-a-revision.md
      - guides/forecast-round.md
      - guides/publish-tables.md
      - guides/from-gekko.md
      - guides/from-modelflow.md
  - Templates:
      - templates/maj87.md
      - templates/maj87-readings.md
      - templates/smec3.md
      - templates/denmark-statbank.md
      - templates/denmark-model.md
  - Reference:
      - reference/commands.md
      - reference/settings.md
      - reference/language.md
      - reference/python.md
      - The bank:
          - reference/sources.md
          - reference/formats.md
          - reference/agencies.md
          - reference/tables.md
          - reference/methods.md
          - reference/checks.md
          - reference/vintages.md
          - reference/operation.md
      - The model:
          - reference/simulation.md
          - reference/solver.md
          - reference/estimation.md
          - reference/models.md
          - reference/gekko.md
          - reference/modelflow.md
      - The results:
          - reference/lineage.md
          - reference/forecasts.md
          - reference/exhibits.md
          - reference/report.md
      - reference/speed.md
  - glossary.md
  - upgrading.md
  - contributing.md
