"""Questions on a track diagram, answered and explained by the interlocking engine."""
