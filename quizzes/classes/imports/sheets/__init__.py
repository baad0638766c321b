"""Reads XLSX, ODS and XLS workbooks into one form: the cells as their author saw them."""
