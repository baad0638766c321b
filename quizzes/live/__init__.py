"""A live room: an instructor leads, and the class takes part on their phones."""
