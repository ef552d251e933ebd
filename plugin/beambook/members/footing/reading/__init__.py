"""From a footing's keys to the footing."""
