class BuildError(Exception):
    """A reason not to build, in words for whoever ran the build."""
