"""The learning: questions, practice and progress."""
