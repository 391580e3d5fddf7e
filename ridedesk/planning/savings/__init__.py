"""What a search saves on the office's own plan, and the changes to that plan which bring most of it."""
