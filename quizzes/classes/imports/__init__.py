"""Rosters and questions from CSV and XLSX files."""
