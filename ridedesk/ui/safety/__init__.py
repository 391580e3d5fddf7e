"""Keeping the open project safe: its backups, restoring one, and saying what is wrong with its file."""
