"""What stands beside the track: the palette, dropping and sliding, and the side panel."""
