"""Steel shapes as beams."""
