"""Middleware, error pages and the front page."""
