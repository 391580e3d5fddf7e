"""The error that users are shown as it stands."""


class UserError(Exception):
    """Something that the user can mend. Its message is plain, translated, and names the file or record."""

    def __init__(self, message: str) -> None:
        super().__init__(message)
        self._message = message

    def __str__(self) -> str:
        """PySide rewrites the arguments of an error that passes through a widget's event handler."""
        return self._message
