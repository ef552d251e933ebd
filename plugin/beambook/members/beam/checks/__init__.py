"""The analysis of a beam of one section, and its checks."""
