"""Rosters and questions from tables, and questions from Moodle's formats."""
