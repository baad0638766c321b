"""An app for the backup tests: every kind of field, and a migration that rewrites rows."""
