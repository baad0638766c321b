"""The real-time cab in a room."""
