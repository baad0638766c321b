"""The shunter's seat, in which the trainee gives the signs."""
