"""The loads on a pad of one size, and its checks."""
