"""The reference: pages, pictures and the JSON API. None of them writes to the database."""
