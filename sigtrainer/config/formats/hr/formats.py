"""Short dates as Croatian orthography has them: spaced, with no leading zeros."""

SHORT_DATE_FORMAT = "j. n. Y."
SHORT_DATETIME_FORMAT = "j. n. Y. H:i"
