"""Reads question banks: Moodle XML, GIFT and Aiken."""
