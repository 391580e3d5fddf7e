"""The dialog that shows how a carrier's invoice is read, and stores it."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtCore import QSignalBlocker, QSize
from PySide6.QtWidgets import QCheckBox, QComboBox, QGridLayout, QPlainTextEdit, QWidget

from ridedesk.importing.cells.text import as_text
from ridedesk.importing.kept_layouts import keep_layouts, layouts_to_keep
from ridedesk.importing.layout import TEXT, Choices, Doubt, Field
from ridedesk.importing.reading.invoices import read_invoice
from ridedesk.importing.sources.sheet import Sheet
from ridedesk.importing.suggest.invoices import invoice_draft
from ridedesk.language import plural, tr
from ridedesk.model.columns import INVOICES
from ridedesk.model.satang import to_satang
from ridedesk.project.change import Change
from ridedesk.project.entry.invoices import lines_on_same_dates, replace_lines, restates
from ridedesk.reports.papers.paper import Heading, Row, RowStyle, ValueKind
from ridedesk.reports.papers.phrases import carrier_name
from ridedesk.ui.accounts.paper_table import PaperTable
from ridedesk.ui.appearance.theme import label
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.widgets.dialogs import FormDialog
from ridedesk.ui.widgets.responsive import fit_to_screen


class InvoiceDialog(FormDialog):
    """Has a box for each field's column, the lines as they would be stored, and what could not be read."""

    def __init__(
        self, parent: QWidget, context: ProjectContext, carrier: str, file: str, sheets: Sequence[Sheet]
    ) -> None:
        title = tr("Invoice from {carrier}").format(carrier=carrier_name(carrier))
        super().__init__(parent, title, tr("Import"))
        self._context, self._carrier, self._file, self._sheets = context, carrier, file, sheets
        self._layouts, self._choices = context.project.layouts(), Choices()
        self.sheet, self.month_first, self.replacing = QComboBox(), QCheckBox(tr("Month first")), QCheckBox()
        self.sheet.addItems([sheet.name for sheet in sheets])
        counts = [len(read_invoice(invoice_draft(file, each, self._layouts, Choices()), carrier)[0]) for each in sheets]
        self.sheet.setCurrentIndex(counts.index(max(counts)))
        self.columns = {column.field: QComboBox() for column in INVOICES.columns}
        self.preview = PaperTable(title)
        self.problems = QPlainTextEdit(readOnly=True)
        self._lay_out()
        self.sheet.activated.connect(self._choose_sheet)
        self.month_first.clicked.connect(self._choose_date_order)
        for key, box in self.columns.items():
            box.activated.connect(lambda index, key=key: self._choose_column(key, index - 1))
        self._read()

    def accept(self) -> None:
        def store(change: Change) -> None:
            replace_lines(change, self._stored if self.replacing.isChecked() else (), self.lines)
            if self._draft.header:
                keep_layouts(layouts_to_keep([self._draft], ()), self._layouts, change)

        if self._context.change(self.windowTitle(), store):
            super().accept()

    def _lay_out(self) -> None:
        grid = QGridLayout()
        boxes = [(column.title, self.columns[column.field]) for column in INVOICES.columns]
        for at, (title, box) in enumerate([(tr("Sheet"), self.sheet)] * (len(self._sheets) > 1) + boxes):
            box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
            box.setAccessibleName(title)
            grid.addWidget(label(title, "muted"), 0, at)
            grid.addWidget(box, 1, at)
        self.problems.setMaximumHeight(4 * self.fontMetrics().lineSpacing() + 12)
        self.body.addLayout(grid)
        self.body.addWidget(self.month_first)
        self.body.addWidget(self.preview, 1)
        self.body.addWidget(self.problems)
        self.footer.insertWidget(0, self.replacing)
        self.resize(fit_to_screen(self, QSize(800, 560)))

    def _choose_sheet(self) -> None:
        self._choices = Choices()
        self._read()

    def _choose_column(self, key: str, column: int) -> None:
        before = self._draft.positions.get(key)
        chosen = ({} if before is None else {before: TEXT}) | ({} if column < 0 else {column: Field(key)})
        self._choices |= Choices(columns=chosen)
        self._read()

    def _choose_date_order(self, month_first: bool) -> None:
        at = self._draft.positions["date"]
        self._choices |= Choices(columns={at: replace(self._draft.layout.fields[at], month_first=month_first)})
        self._read()

    def _read(self) -> None:
        sheet = self._sheets[self.sheet.currentIndex()]
        self._draft = draft = invoice_draft(self._file, sheet, self._layouts, self._choices)
        self.lines, unread = read_invoice(draft, self._carrier)
        titles = [each.title or as_text(next(iter(each.sample), "")) for each in draft.headings]
        for key, box in self.columns.items():
            with QSignalBlocker(box):
                box.clear()
                box.addItems(["–", *(" ".join(title.split()) for title in titles)])
                box.setCurrentIndex(draft.positions.get(key, -1) + 1)
        date = draft.layout.fields.get(draft.positions.get("date", -1))
        self.month_first.setVisible(date is not None and date.month_first is not None)
        self.month_first.setChecked(bool(date and date.month_first))
        unused = {
            at for at, use in enumerate(draft.layout.columns) if isinstance(use, Doubt)
        } - draft.layout.fields.keys()
        said = [str(each) for each in (*unread, *draft.problems) if each.position not in unused]
        if not self.lines:
            said.insert(0, tr("No line has both a date and an amount. Choose their columns above."))
        self.problems.setPlainText("\n".join(said))
        self.problems.setVisible(bool(said))
        self._show_lines(sum(each.skipped for each in unread))

    def _show_lines(self, unread: int) -> None:
        kinds = (
            (19, ValueKind.TEXT),
            (18, ValueKind.TEXT),
            (14, ValueKind.MONEY),
            (8, ValueKind.KM),
            (30, ValueKind.TEXT),
        )
        headings = [Heading(column.title, *kind) for column, kind in zip(INVOICES.columns, kinds, strict=True)]
        total = sum(to_satang(line.amount) for line in self.lines) / 100
        rows = [Row([line.date, line.truck, line.amount, line.km, line.note]) for line in self.lines]
        count = plural(len(rows), tr("{n} line"), tr("{n} lines"))
        self.preview.fill(headings, [Row([tr("Total"), count, total], RowStyle.TOTAL), *rows])
        self._stored = lines_on_same_dates(self._context.project, self.lines)
        one, many = (
            tr("Replace the {n} line already on these dates"),
            tr("Replace the {n} lines already on these dates"),
        )
        self.replacing.setText(plural(len(self._stored), one, many))
        self.replacing.setVisible(bool(self._stored))
        self.replacing.setChecked(restates(self.lines, self._stored))
        one, many = tr("Import without {n} row"), tr("Import without {n} rows")
        self.accept_button.setText(plural(unread, one, many) if unread else tr("Import"))
        self.accept_button.setEnabled(bool(self.lines))
