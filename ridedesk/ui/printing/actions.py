"""The commands to issue, print and export a plan."""

import datetime
from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QFileDialog, QWidget

from ridedesk.language import plural, tr
from ridedesk.model.schedule import Revision
from ridedesk.reports.excel.workbook import write_workbook
from ridedesk.reports.names import file_stem
from ridedesk.reports.papers.paper import PaperSize
from ridedesk.reports.plan_version import PlanVersion
from ridedesk.reports.print_warnings import print_warnings
from ridedesk.reports.progress import ProgressCallback
from ridedesk.reports.revisions import current_version, next_revision
from ridedesk.ui import preferences
from ridedesk.ui.appearance.fonts import load_fonts
from ridedesk.ui.appearance.theme import icon
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.printing.dialog import PrintDialog
from ridedesk.ui.printing.jobs import Jobs, confirm_warnings, paper_size
from ridedesk.ui.printing.packs import pack_paths, write_packs
from ridedesk.ui.printing.pdf import write_pdf
from ridedesk.ui.widgets import messages
from ridedesk.ui.widgets.save_dialog import ask_path, may_replace

Writer = Callable[[PlanVersion, Path, PaperSize, ProgressCallback], None]


class PrintActions(QObject):
    """The menu actions that issue, print and export the plan of the current date."""

    def __init__(self, context: ProjectContext, parent_widget: QWidget) -> None:
        super().__init__(parent_widget)
        load_fonts()
        self._context, self._widget = context, parent_widget
        self._jobs = Jobs(parent_widget)
        self.dialog: PrintDialog | None = None
        self.issue_plan = self._action("check", tr("Issue plan…"), self._issue)
        self.print_routes = self._action("print", tr("Print…"), self._open_dialog)
        self.export_excel = self._action("excel", tr("Export to Excel…"), self._export_excel)
        self.export_pdf = self._action("pdf", tr("Export to PDF…"), self._export_pdf)
        self.write_packs = self._action("send", tr("Write carriers' packs…"), self._write_packs)
        self.issue_plan.setStatusTip(tr("Keep the plan as a numbered revision that later changes leave as it is"))
        self.write_packs.setStatusTip(tr("A PDF and a workbook for each carrier, with its own routes and charges"))
        self.print_routes.setShortcut(QKeySequence.StandardKey.Print)
        self.export_excel.setShortcut(QKeySequence("Ctrl+E"))
        context.changed.connect(self._update_enabled)
        context.date_changed.connect(self._update_enabled)
        self._update_enabled()

    def shutdown(self) -> None:
        """Close the print dialog and stop any running export."""
        if self.dialog:
            self.dialog.reject()
        self._jobs.shutdown()

    def _action(self, icon_name: str, text: str, slot: Callable[[], None]) -> QAction:
        action = QAction(icon(icon_name), text, self)
        action.triggered.connect(lambda: slot())
        return action

    def _update_enabled(self) -> None:
        planned = self._context.plan is not None
        anything = planned or bool(self._context.project.revision_numbers(self._context.date))
        self.issue_plan.setEnabled(planned and not self._context.project.read_only)
        for action in (self.print_routes, self.export_excel, self.export_pdf, self.write_packs):
            action.setEnabled(anything)

    def _versions(self, issued: Sequence[Revision]) -> list[PlanVersion]:
        """List the versions, newest first. The working plan is included if it differs from the latest revision."""
        versions = sorted(map(PlanVersion.of, issued), key=lambda version: -version.number)
        if self._context.schedule is not None and not current_version(self._context.schedule, issued).number:
            versions.insert(0, PlanVersion(self._context.schedule))
        return versions

    def _latest_revisions(self) -> list[Revision]:
        """Return the latest revision as a list, which is empty if none is issued."""
        return list(filter(None, [self._context.project.latest_revision(self._context.date)]))

    def _open_dialog(self, only_changed: bool = False) -> None:
        versions = self._versions(self._context.project.revisions(self._context.date))
        self.dialog = PrintDialog(versions, self._context.plan_is_stale, self._widget)
        self.dialog.choices.only_changed.setChecked(only_changed)
        self.dialog.finished.connect(self._forget_dialog)
        self.dialog.open()

    def _forget_dialog(self) -> None:
        if self.dialog:
            self.dialog.deleteLater()
        self.dialog = None

    def _issue(self) -> None:
        context, schedule = self._context, self._context.schedule
        assert schedule is not None
        issued = self._latest_revisions()
        if number := current_version(schedule, issued).number:
            text = tr("Nothing has changed since revision {number} was issued.")
            messages.show_information(self._widget, text.format(number=number))
            return
        revision = next_revision(schedule, issued, datetime.datetime.now())
        paragraphs = print_warnings(schedule, context.plan_is_stale)
        if left := len(schedule.unserved):
            paragraphs.append(plural(left, tr("{n} order is on no truck."), tr("{n} orders are on no truck.")))
        question = tr("Issue this plan as revision {number}? Later changes will leave that revision as it is.")
        paragraphs.append(question.format(number=revision.number))
        answer = messages.choose(self._widget, "\n\n".join(paragraphs), tr("Issue and print…"), tr("Issue only"))
        name = tr("Issue revision {number}").format(number=revision.number)
        if answer is not None and context.change(name, lambda change: change.put(revision)):
            context.notice.emit(tr("Revision {number} is issued.").format(number=revision.number))
            if answer == 0:
                self._open_dialog(only_changed=bool(issued))

    def _version_to_export(self) -> PlanVersion | None:
        """Choose the version to export and confirm any warnings. Return None if the user cancels.

        The user is asked which version only if the plan has changed since it was issued.
        """
        versions = self._versions(self._latest_revisions())
        index: int | None = 0
        if not versions[0].number and versions[1:]:
            question = tr("The plan has changed since revision {number} was issued. Which do you want to export?")
            answers = tr("The plan as it is now"), versions[1].name
            index = messages.choose(self._widget, question.format(number=versions[1].number), *answers)
        if index is None:
            return None
        found = print_warnings(versions[index].schedule, self._context.plan_is_stale and index == 0)
        return versions[index] if confirm_warnings(self._widget, found, tr("Export anyway")) else None

    def _export_excel(self) -> None:
        self._export(tr("Export to Excel"), ".xlsx", write_workbook)

    def _export_pdf(self) -> None:
        self._export(tr("Export to PDF"), ".pdf", write_pdf)

    def _export(self, title: str, suffix: str, write: Writer) -> None:
        version, size = self._version_to_export(), paper_size()
        if version and (path := ask_path(self._widget, title, file_stem(version, tr("Routes")), suffix)):
            self._jobs.with_progress(
                tr("Writing {file}…").format(file=path.name),
                lambda report: write(version, path, size, report),
                lambda: self._context.notice.emit(tr("Saved {file}").format(file=path)),
            )

    def _write_packs(self) -> None:
        version, size = self._version_to_export(), paper_size()
        if version is None:
            return
        if not version.schedule.routes:
            messages.show_information(self._widget, tr("This plan has no routes, so no carrier has a pack."))
            return
        start = str(preferences.last_folder())
        if not (chosen := QFileDialog.getExistingDirectory(self._widget, tr("Folder for the carriers' packs"), start)):
            return
        folder = Path(chosen)
        packs = pack_paths(version, folder)
        if may_replace(self._widget, [path for paths in packs.values() for path in paths]):
            preferences.set_last_folder(folder)
            text = plural(
                len(packs), tr("{n} carrier's pack is in {folder}"), tr("{n} carriers' packs are in {folder}")
            )
            self._jobs.with_progress(
                tr("Writing the carriers' packs…"),
                lambda report: write_packs(version, folder, size, report),
                lambda: self._context.notice.emit(text.format(folder=folder)),
            )
