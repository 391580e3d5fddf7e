"""A date once its plan goes out: issuing it, the trucks on the road, planning it again, and closing it."""
