"""Following a cure as a user would: by typing what it says into the file."""

import re

import yaml


def lines_of(cure):
    """The keys that a cure says to write."""
    written = re.split(r"(?::|, and) write ", cure)[-1]
    return {key: value for line in re.findall(r"`([^`]+)`", written) for key, value in yaml.safe_load(line).items()}


def applied(keys, cure):
    """`keys` with the cure followed. None removes a key."""
    gone = re.search(r": take out (.*?)(?:, and write | \()", cure)
    return keys | dict.fromkeys(re.findall(r"`(\w+)`", gone[1] if gone else "")) | lines_of(cure)


def promised_ratio(cure):
    return float(re.search(r"([\d.]+)\)\.$", cure)[1])
