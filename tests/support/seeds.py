"""Seeds for a test on random inputs."""

import pytest


def seeds(count, *, quick):
    """Returns the seeds from 0 up to `count`, for `parametrize`. All but the first `quick` are marked slow."""
    return [seed if seed < quick else pytest.param(seed, marks=pytest.mark.slow) for seed in range(count)]
