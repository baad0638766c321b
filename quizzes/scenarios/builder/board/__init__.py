"""Building a scenario on its diagram: what a click offers, and what the page shows of a draft."""
