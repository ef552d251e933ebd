"""The changes that may make a failing beam pass."""
