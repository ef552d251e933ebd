"""Numbers, units and arithmetic, as people type them."""
