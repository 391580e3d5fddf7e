"""The commands to issue, print and export a plan."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QWidget

from ridedesk.dispatch.prices import new_prices
from ridedesk.dispatch.status import Status
from ridedesk.language import plural, tr
from ridedesk.model.schedule import Revision
from ridedesk.reports.excel.workbook import write_workbook
from ridedesk.reports.names import file_stem
from ridedesk.reports.papers.paper import PaperSize
from ridedesk.reports.plan_version import PlanVersion
from ridedesk.reports.print_warnings import new_cost_warnings, print_warnings, rough_places_warnings, unserved_warnings
from ridedesk.reports.progress import ProgressCallback
from ridedesk.reports.revisions import current_version
from ridedesk.ui.appearance.fonts import load_fonts
from ridedesk.ui.appearance.theme import icon
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.printing.dialog import PrintDialog
from ridedesk.ui.printing.jobs import Jobs, ask_folder, confirm_warnings, paper_size
from ridedesk.ui.printing.new_prices import offer_new_prices
from ridedesk.ui.printing.packs import pack_paths, write_packs
from ridedesk.ui.printing.pdf import write_pdf
from ridedesk.ui.widgets import messages
from ridedesk.ui.widgets.save_dialog import ask_path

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
        context = self._context
        anything = context.plan is not None or bool(context.project.revision_numbers(context.date))
        self.issue_plan.setEnabled(context.plan is not None and not context.closed and not context.project.read_only)
        for action in (self.print_routes, self.export_excel, self.export_pdf, self.write_packs):
            action.setEnabled(anything)

    def _versions(self, issued: Sequence[Revision]) -> list[PlanVersion]:
        """List the versions, newest first. The working plan is one of them unless it is issued as it stands."""
        context = self._context
        versions = sorted(map(PlanVersion.of, issued), key=lambda version: -version.number)
        if not (versions and context.status in (Status.ISSUED, Status.CLOSED)) and context.schedule is not None:
            versions.insert(0, PlanVersion(context.schedule))
        return versions

    def _all_versions(self) -> list[PlanVersion]:
        return self._versions(self._context.project.revisions(self._context.date))

    def _open_dialog(self, only_changed: bool = False) -> None:
        context = self._context
        self.dialog = PrintDialog(
            self._all_versions(),
            context.plan_is_stale,
            self._widget,
            settings=context.project.settings(),
            may_issue=self.issue_plan.isEnabled(),
        )
        self.dialog.choices.only_changed.setChecked(only_changed)
        self.dialog.choices.stored_choice_changed.connect(self._store_choices)
        self.dialog.issue_requested.connect(self._issue_from_dialog)
        self.dialog.finished.connect(self._forget_dialog)
        self.dialog.open()

    def _store_choices(self) -> None:
        project = self._context.project
        if self.dialog and not project.read_only:
            extras, options = self.dialog.choices.printed_extras, self.dialog.choices.print_options
            settings = replace(project.settings(), printed_extras=extras, print_options=options)
            self._context.change(tr("Choose what to print"), lambda change: change.put(settings))

    def _issue_from_dialog(self) -> None:
        """Issue the draft that the dialog shows. It already lists what is unserved, so only warnings need a yes."""
        dialog, schedule, latest = self.dialog, self._context.schedule, self._context.revision
        assert dialog
        assert schedule
        found = [*print_warnings(schedule, stale=False), *new_cost_warnings(schedule, latest)]
        if confirm_warnings(dialog, found, tr("Issue anyway")) and self._context.issue():
            dialog.choices.set_versions(self._all_versions())
            dialog.choices.only_changed.setChecked(latest is not None)

    def _forget_dialog(self) -> None:
        if self.dialog:
            self.dialog.deleteLater()
        self.dialog = None

    def _issue(self) -> None:
        context, schedule, latest = self._context, self._context.schedule, self._context.revision
        assert schedule is not None
        if latest and current_version(schedule, [latest]).number:
            if (priced := new_prices(context.project, [context.date]))[0].is_different:
                offer_new_prices(self._widget, context, priced)
                return
            text = tr("Nothing has changed since revision {number} was issued.")
            messages.show_information(self._widget, text.format(number=latest.number))
            return
        paragraphs = [*print_warnings(schedule, stale=False), *unserved_warnings(schedule)]
        paragraphs += rough_places_warnings(schedule)
        if context.status is Status.ISSUED:
            paragraphs.append(tr("The routes are as issued. Only prices or contact details have changed."))
        paragraphs += new_cost_warnings(schedule, latest)
        question = tr("Issue this plan as revision {number}? Later changes will leave that revision as it is.")
        paragraphs.append(question.format(number=context.project.next_revision_number(context.date)))
        answer = messages.choose(self._widget, "\n\n".join(paragraphs), tr("Issue and print…"), tr("Issue only"))
        if answer is not None and context.issue() and answer == 0:
            self._open_dialog(only_changed=latest is not None)

    def _version_to_export(self) -> PlanVersion | None:
        """Choose the version to export and confirm any warnings. Return None if the user cancels.

        The user is asked which version only if the plan has changed since it was issued.
        """
        versions = self._versions([self._context.revision] if self._context.revision else [])
        index: int | None = 0
        if not versions[0].number and versions[1:]:
            question = tr("The plan has changed since revision {number} was issued. Which do you want to export?")
            answers = tr("The plan as it is now"), versions[1].name
            index = messages.choose(self._widget, question.format(number=versions[1].number), *answers)
        if index is None:
            return None
        settings = self._context.project.settings()
        version = versions[index].printing(settings.printed_extras, settings.print_options)
        found = print_warnings(version.schedule, not version.number and self._context.plan_is_stale)
        found += [*unserved_warnings(version.schedule), *rough_places_warnings(version.schedule)]
        return version if confirm_warnings(self._widget, found, tr("Export anyway")) else None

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

        def paths(folder: Path) -> list[Path]:
            return [path for pack in pack_paths(version, folder).values() for path in pack]

        if folder := ask_folder(self._widget, tr("Folder for the carriers' packs"), paths):
            one, many = tr("{n} carrier's pack is in {folder}"), tr("{n} carriers' packs are in {folder}")
            text = plural(len(version.by_carrier()), one, many)
            self._jobs.with_progress(
                tr("Writing the carriers' packs…"),
                lambda report: write_packs(version, folder, size, report),
                lambda: self._context.notice.emit(text.format(folder=folder)),
            )
