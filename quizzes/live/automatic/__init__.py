"""The empty seats of a shared railway, and whose each piece of it is. Nothing here knows Django."""
