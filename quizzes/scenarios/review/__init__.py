"""The debrief of a drive in real time: its signs, its chart and the replay of a moment."""
