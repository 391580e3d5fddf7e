"""The offline map, and finding one place on it."""
