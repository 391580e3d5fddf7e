"""Modules that are copied into the installed program, beside its libraries."""
