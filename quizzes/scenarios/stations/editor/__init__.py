"""The station editor's core: edits turn one layout file into the next. It knows no Django."""
