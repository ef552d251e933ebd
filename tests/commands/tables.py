"""Reading a command's table back."""

import re


def rows(output):
    """The cells that are filled in on each line of a table, without its rule."""
    return [re.split(r" {2,}", line.strip()) for line in output.splitlines() if line.strip("- ")]
