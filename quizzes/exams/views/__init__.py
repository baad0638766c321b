"""The pages under /exams/."""
