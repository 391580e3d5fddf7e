"""Installs a setup program, uses what it installed, upgrades it and uninstalls it."""
