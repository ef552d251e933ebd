"""From a beam's keys to the beam."""
