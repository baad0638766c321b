"""What `sigtrainer serve` does: the upgrade, locks, the warm-up, pictures and workers."""
