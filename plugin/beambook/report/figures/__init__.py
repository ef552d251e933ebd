"""Diagrams, described once and drawn both as SVG and with plotly."""
