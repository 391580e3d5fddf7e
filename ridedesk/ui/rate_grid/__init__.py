"""A rate table as a grid, for the Rates page and for confirming an import."""
