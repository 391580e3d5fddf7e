"""From a day to the engine's problem, and from its solution to a plan."""
