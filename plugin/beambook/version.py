"""The program's version, printed on every report."""

__version__ = "0.3.0"
