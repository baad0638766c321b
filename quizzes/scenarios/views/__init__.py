"""The pages under /scenarios/."""
