"""What settings.py reads: the data folder, the database, the proxy, styles, texts and logs."""
