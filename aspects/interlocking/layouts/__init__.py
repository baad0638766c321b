"""Reading a layout file, and deriving its routes."""
