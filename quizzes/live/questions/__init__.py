"""Ask the room: the instructor puts a question, and reveals how the class answered."""
