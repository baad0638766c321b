"""What the windscreen of the real-time cab shows, as JSON for static/scripts/cab/view."""

from quizzes.scenarios.windscreen.scenes import MAX_KNOWN, scene

__all__ = ["MAX_KNOWN", "scene"]
