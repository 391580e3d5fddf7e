"""Changes that the planner makes by hand."""
