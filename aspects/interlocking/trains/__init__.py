"""Trains: where they are, what they see, how they are driven and what they set off."""
