"""Working out what the rows would add to a project or change in it."""
