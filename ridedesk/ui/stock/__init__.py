"""Stock: typing it in, and its bars against the plan."""
