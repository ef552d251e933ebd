"""A new project. `template/` has its files, and `jobs/` a beams folder for each of `TEMPLATES`."""

TEMPLATES = {
    "house": "A two-story house, from the rafters to the footings",
    "remodel": "A beam in place of a bearing wall, and a header over a new door",
    "deck": "A deck's joists, beam, posts and footings",
}
