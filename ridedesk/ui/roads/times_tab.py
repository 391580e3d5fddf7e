"""The Driving times tab of the Distances dialog: the speed, the factor on time, and the driven legs."""

from dataclasses import replace

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QRadioButton, QVBoxLayout, QWidget

from ridedesk.language import tr
from ridedesk.model.columns import LEGS
from ridedesk.model.driving import DrivenLeg
from ridedesk.model.records import Settings
from ridedesk.model.roads import Source
from ridedesk.project.change import Change
from ridedesk.reports.driving_times import lesson_sentences
from ridedesk.ui.appearance.theme import label
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.importing.actions import ImportActions
from ridedesk.ui.roads.legs_plot import LegsPlot
from ridedesk.ui.widgets.dialogs import number_box


class TimesTab(QWidget):
    """Edits the settings of driving time, for the dialog to save. Legs are imported and removed at once."""

    edited = Signal()

    def __init__(self, context: ProjectContext) -> None:
        super().__init__()
        self._context, settings = context, context.project.settings()
        self.imports = ImportActions(context, self)
        self.towns = QRadioButton(tr("Slow in towns, faster on the open road"))
        self.one_speed = QRadioButton()
        self._is_chosen = False
        self.suggest_towns(settings.towns)
        for button in (self.towns, self.one_speed):
            button.clicked.connect(self._note_choice)
        self.speed = number_box(settings.speed_kmh, 1, 200, step=5)
        self.speed.setAccessibleName(tr("Average speed (km/h)"))
        self.factor = number_box(settings.time_factor, 0.2, 5, step=0.05)
        self.factor.setAccessibleName(tr("Factor on time"))
        self.learnt, self.plot = label(wrap=True), LegsPlot()
        self.import_legs = QPushButton(tr("Import…"), autoDefault=False)
        self.import_legs.setEnabled(not context.project.read_only)
        self.remove = QPushButton(tr("Remove all"), autoDefault=False)
        self.import_legs.clicked.connect(lambda: self.imports.choose_files(LEGS))
        self.remove.clicked.connect(self._remove_legs)
        for signal in (self.towns.toggled, self.speed.valueChanged, self.factor.valueChanged, context.changed):
            signal.connect(self._on_edit)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 8, 0, 0)
        column.setSpacing(6)
        column.addWidget(self.towns)
        column.addLayout(_row(self.one_speed, self.speed, None))
        hint = label(tr("1.2 makes every leg 20% longer."), "muted")
        column.addLayout(_row(label(tr("Factor on time")), self.factor, hint, None))
        column.addLayout(_row(label(LEGS.title, "heading"), None, self.import_legs, self.remove))
        column.addWidget(self.learnt)
        column.addWidget(self.plot)
        column.addStretch()

    def suggest_towns(self, towns: bool) -> None:
        """Tick the one choice or the other, unless the planner has chosen."""
        if not self._is_chosen:
            self.towns.setChecked(towns)
            self.one_speed.setChecked(not towns)

    def applied_to(self, settings: Settings) -> Settings:
        return replace(
            settings, towns=self.towns.isChecked(), speed_kmh=self.speed.value(), time_factor=self.factor.value()
        )

    def show_for(self, settings: Settings) -> None:
        """Show the fields that have an effect under these settings, and what the legs would teach."""
        project, on_roads = self._context.project, settings.roads.source != Source.STRAIGHT
        self.one_speed.setText(
            tr("The roads' own speeds, with no traffic") if on_roads else tr("One speed everywhere (km/h)")
        )
        if on_roads and self._context.day.table:
            self.one_speed.setText(tr("No traffic. Where your table has no minutes (km/h)"))
        self.speed.setVisible(not on_roads or bool(self._context.day.table))
        self.speed.setEnabled(not settings.towns)
        lesson = project.lesson(settings)
        sentences = lesson_sentences(lesson, settings)
        if lesson.correction.source:
            sentences.append(tr("Issued and closed dates keep their times."))
        how = tr(
            "RideDesk learns from the minutes that your trucks really took. Import a table with the columns From, To "
            "and Minutes, and km if you have it, or enter arrival times when you close a day."
        )
        self.learnt.setText(" ".join(sentences) or how)
        self.plot.show_lesson(lesson)
        self.remove.setEnabled(project.has_any(DrivenLeg) and not project.read_only)

    def _note_choice(self) -> None:
        self._is_chosen = True

    def _on_edit(self) -> None:
        self.edited.emit()

    def _remove_legs(self) -> None:
        def remove(change: Change) -> None:
            for leg in self._context.project.driven_legs():
                change.delete(leg)

        self._context.change(tr("Remove the driven legs"), remove)


def _row(*widgets: QWidget | None) -> QHBoxLayout:
    """The widgets side by side, with the spare room where there is a None."""
    row = QHBoxLayout()
    for widget in widgets:
        row.addWidget(widget) if widget else row.addStretch()
    return row
