"""The search for a beam's section."""
