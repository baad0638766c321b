"""Drawings on the web: their immutable addresses, and the cache of their files."""
