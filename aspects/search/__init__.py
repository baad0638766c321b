"""Finding signs by what people type, or by what they saw. No Django."""
