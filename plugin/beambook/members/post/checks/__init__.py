"""The forces in a post of one section, and its checks."""
