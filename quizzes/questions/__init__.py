"""Generators: the catalogue, its rules or the engine, and a seed, give a question."""
