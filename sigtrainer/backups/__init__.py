"""Backups of every model, in one format for SQLite and PostgreSQL."""
