"""The engineer's own calculation, for whatever no other kind covers."""
