"""A railway that several people work at once. Pure: docs/live-railway.md describes it."""
