"""The pages under /records/."""
