"""Classes, rosters, assignments and instructors' own questions."""
