"""Exams: blueprints, papers, attempts and results."""
