"""The site: settings, URLs, the command line and accounts."""
