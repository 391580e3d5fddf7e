"""The rules for rows that a user types in."""
