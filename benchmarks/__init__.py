"""Measurements against the goals in docs/figures.md. `python -m benchmarks` runs them."""
