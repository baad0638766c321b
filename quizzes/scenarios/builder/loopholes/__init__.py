"""Searches for ways to pass a scenario without meeting one of its faults or questions."""
