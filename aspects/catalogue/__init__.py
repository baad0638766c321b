"""The catalogue as validated data, read from `aspects/data`."""
