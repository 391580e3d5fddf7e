"""Comparing plans."""
