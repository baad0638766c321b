"""The railway: signs, their pictures and the interlocking."""
