"""Copying a route for LINE, one part at a time where it is too long for one message."""

from functools import partial

from PySide6.QtWidgets import QApplication

from ridedesk.language import tr
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.widgets.notices import Notice


def copy_messages(context: ProjectContext, name: str, parts: list[str], number: int = 1) -> None:
    """Put one part of a route's message on the clipboard. A notice offers the next, until the last is copied."""
    QApplication.clipboard().setText(parts[number - 1])
    copied = tr("{vehicle} is copied. Paste it into LINE.").format(vehicle=name)
    if parts[1:]:
        text = tr("Part {number} of {parts} of {vehicle} is copied. Paste it into LINE.")
        copied = text.format(number=number, parts=len(parts), vehicle=name)
    dismiss = partial(context.notices.post, copy_messages, [])
    if number == len(parts):
        dismiss()
        context.notice.emit(copied)
        return
    onward = (
        tr("Copy part {number}").format(number=number + 1),
        partial(copy_messages, context, name, parts, number + 1),
    )
    context.notices.post(copy_messages, [Notice("info", copied, (onward, (tr("Cancel"), dismiss)), leads=True)])
