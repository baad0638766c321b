"""People over the years: their records, who is due for an exam, and confirmations."""
