"""A referee, an invented day and other solvers, for `solver.py`. Nothing here imports `engine` or `ridedesk`."""
