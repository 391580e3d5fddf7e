"""Leading a new project from its first order list to a depot and trucks."""
