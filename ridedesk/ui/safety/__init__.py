"""Keeping the open project safe: its backups, and restoring one."""
