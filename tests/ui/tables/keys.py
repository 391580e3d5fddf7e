"""Typing and pasting into a table, and setting up its rows."""

from PySide6.QtWidgets import QApplication

from tests.days import DATE
from tests.journeys.hands import CTRL, PLAIN, Key, press, type_text


def put(context, *records):
    assert context.change("Set up", lambda change: [change.put(record) for record in records])


def weights(context):
    return [order.weight_kg for order in context.project.orders(DATE)]


def paste(text):
    QApplication.clipboard().setText(text)
    press(Key.Key_V, CTRL)


def enter(text, modifiers=PLAIN):
    type_text(text)
    press(Key.Key_Return, modifiers)


def fields_of(form):
    return {column.field: field for column, field in form.fields.items()}
