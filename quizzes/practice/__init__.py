"""Practice: quizzes, spaced repetition, flashcards and progress."""
