"""Placing an address without a network. `locate` and `zones` are what the rest of the program calls."""
