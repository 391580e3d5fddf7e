"""The Routes page, and the price of habit."""
