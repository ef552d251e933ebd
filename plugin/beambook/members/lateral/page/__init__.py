"""The sheets of a lateral system."""
