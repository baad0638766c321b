"""A station's route table, and the check of its safety. docs/station-safety.md describes them."""
