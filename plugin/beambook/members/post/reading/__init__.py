"""From a post's keys to the post."""
