"""A whole folder of beams, solved along its load paths."""
