"""“Place the signals”: a lawful set of signals for whatever track has been drawn."""
