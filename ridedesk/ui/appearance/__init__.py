"""The theme, the font and the language of the window."""
