"""The debrief of a shared railway: its replay, and what each person did."""
