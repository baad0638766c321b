"""Instructors' own stations."""
