"""Each measure beside its baseline, in one run: `uv run --group benchmark python -m tests.benchmark`."""
