"""From a sheet to a suggested layout. All the guessing is here, and nothing guessed is passed on as sure."""
