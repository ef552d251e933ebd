site_name: Structural calculations
theme:
  name: material
  font: false
  features: [navigation.sections]
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      primary: blue grey
      toggle: {icon: material/weather-night, name: Dark}
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      primary: blue grey
      toggle: {icon: material/weather-sunny, name: Light}
plugins:
  - search
  - beambook
# For Zensical, which runs no plugins and builds what `beambook export -o docs/beams` writes.
extra_css: [beams/assets/beambook/beambook.css]
extra_javascript: [beams/assets/beambook/beambook.js]
