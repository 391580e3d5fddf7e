"""Running the optimiser from the window."""
