"""The endless drive: a chain of generated legs, each from a standstill in a station to the next.

Every leg is an ordinary cab scenario with a run of its own, so the last costs what the first did.
"""
