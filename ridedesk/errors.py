"""The error whose message is shown to the user."""


class UserError(Exception):
    """A problem that the user can fix. Its message is plain, translated, and names the file or record."""

    def __init__(self, message: str) -> None:
        super().__init__(message)
        self._message = message

    def __str__(self) -> str:
        """Return the saved message, since PySide rewrites `args` when an error passes through an event handler."""
        return self._message
