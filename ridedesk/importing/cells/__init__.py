"""Reading one cell as a number, a date, a time, a place or a text."""
