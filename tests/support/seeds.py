"""Tests on random inputs run a few of them by default, and the rest as slow."""

import pytest


def seeds(count, *, quick, start=0):
    """Returns `count` seeds from `start`, for `parametrize`. All but the first `quick` are marked slow."""
    numbers = range(start, start + count)
    return [*numbers[:quick], *(pytest.param(seed, marks=pytest.mark.slow) for seed in numbers[quick:])]


def counts(count, *, quick):
    """For a test that loops over its own inputs: returns how many to try by default, and how many as slow."""
    return [quick, pytest.param(count, marks=pytest.mark.slow)]
