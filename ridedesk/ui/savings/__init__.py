"""The Savings page, and the figure on the Plan page that leads to it."""
