"""The parts of a page that several kinds of member share."""
