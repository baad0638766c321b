"""Installing the site on a phone, and the copy of the reference that works with no connection."""
