"""The requests of the instructor who asks, of those who answer, and for the summaries."""
