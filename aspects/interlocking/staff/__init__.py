"""Signs that staff give to a train: departure, shunting with wagons, and the brake test."""
