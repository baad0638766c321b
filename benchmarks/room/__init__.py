"""A live room under load: 100 people answer questions, and 15 run a railway."""
