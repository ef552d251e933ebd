"""Keys and warnings that several kinds of member share."""
