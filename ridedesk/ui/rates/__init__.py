"""The Rates page: carriers' rate tables, their customers' zones, and trying an offer."""
