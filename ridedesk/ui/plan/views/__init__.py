"""The views of a plan: list, map, timeline and figures."""
