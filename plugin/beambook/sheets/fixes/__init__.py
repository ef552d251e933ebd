"""Fixes: edits of a member's file that make it pass. A kind supplies candidates, and `Trials` runs and words them."""
