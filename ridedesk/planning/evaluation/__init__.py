"""The evaluator: a plan's times, costs, broken rules and unserved orders."""
