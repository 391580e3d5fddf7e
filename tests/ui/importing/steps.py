"""What the tests of the import dialog do to it."""


def settle(qtbot, dialog):
    qtbot.waitUntil(lambda: dialog.proposal is not None)


def pick(menu, *path):
    chosen = next(action for action in menu.actions() if action.text() == path[0])
    return pick(chosen.menu(), *path[1:]) if path[1:] else chosen.trigger()


def shown(dialog, column):
    """The texts down one column of the questions."""
    return [dialog.questions.item(row, column).text() for row in range(dialog.questions.rowCount())]
