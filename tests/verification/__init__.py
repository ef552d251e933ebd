"""Published figures beside ours. The tests and the manual's verification page read the same cases."""
