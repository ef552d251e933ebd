site_name: Beambook
theme:
  name: material
  features: [navigation.tabs, navigation.sections, content.code.copy]
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      primary: blue grey
      toggle: {icon: material/weather-night, name: Dark}
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      primary: blue grey
      toggle: {icon: material/weather-sunny, name: Light}
extra_css: [manual.css]
markdown_extensions:
  - pymdownx.superfences
plugins:
  - search
  - beambook
hooks:
  - tests/verification/page.py
nav:
  - Home: index.md
  - Sample book: beams/index.md
  - Manual:
      - getting-started.md
      - workbench.md
      - beam-file.md
      - shorthand.md
      - slopes.md
      - supports.md
      - i-joists.md
      - steel.md
      - posts.md
      - footings.md
      - project.md
      - site-loads.md
      - lateral.md
      - calculations.md
      - load-paths.md
      - materials.md
      - commands.md
      - pdf.md
      - publishing.md
      - upgrading.md
      - performance.md
      - contributing.md
  - Evidence:
      - method.md
      - verification.md
      - Reference beams: beams/reference/index.md
