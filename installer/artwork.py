"""The Windows icon and the setup program's picture, drawn from the program's own icon."""

import struct
from pathlib import Path

from PySide6.QtCore import QBuffer, QIODevice, QRectF, Qt
from PySide6.QtGui import QColor, QImage, QImageWriter, QPainter
from PySide6.QtSvg import QSvgRenderer

import resources

_ICON_SIZES_PX = (16, 20, 24, 32, 40, 48, 64, 256)
_PANEL_PX = (328, 628)  # Twice the wizard's own size, for dense screens.
_PANEL_COLOUR = "#0f6e78"


def write_icon(path: Path) -> None:
    """Write a Windows icon file with every size. Qt's own writer puts only one size in a file."""
    frames = [_encoded(_icon(size), b"png") for size in _ICON_SIZES_PX]
    directory, offset = struct.pack("<3H", 0, 1, len(frames)), 6 + 16 * len(frames)
    for size, frame in zip(_ICON_SIZES_PX, frames, strict=True):
        directory += struct.pack("<4B2H2I", size % 256, size % 256, 0, 0, 1, 32, len(frame), offset)
        offset += len(frame)
    path.write_bytes(directory + b"".join(frames))


def write_panel(path: Path) -> None:
    """Write the picture at the side of the setup wizard."""
    width, height = _PANEL_PX
    panel = QImage(width, height, QImage.Format.Format_RGB32)
    panel.fill(QColor(_PANEL_COLOUR))
    _draw(panel, QRectF(0.1 * width, 0.15 * height, 0.8 * width, 0.8 * width))
    path.write_bytes(_encoded(panel, b"bmp"))


def _icon(size_px: int) -> QImage:
    image = QImage(size_px, size_px, QImage.Format.Format_ARGB32)
    image.fill(Qt.GlobalColor.transparent)
    _draw(image, QRectF(image.rect()))
    return image


def _draw(image: QImage, where: QRectF) -> None:
    with QPainter(image) as painter:
        QSvgRenderer(str(resources.FOLDER / "icons/ridedesk.svg")).render(painter, where)


def _encoded(image: QImage, kind: bytes) -> bytes:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    QImageWriter(buffer, kind).write(image)
    return bytes(buffer.data().data())
