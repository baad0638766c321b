"""The dispatcher's panel, the driver's cab and the builder."""
