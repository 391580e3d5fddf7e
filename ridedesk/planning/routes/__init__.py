"""Routes that an office already has: those in its order list, and those that customers are used to."""
