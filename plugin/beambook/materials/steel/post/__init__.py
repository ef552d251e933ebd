"""Steel shapes as posts."""
