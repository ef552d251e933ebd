"""From a member's text and its defaults to the member."""
