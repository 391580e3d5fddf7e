"""Making the text of a PDF from Qt searchable and copyable, Thai included.

Qt tells a PDF reader what each glyph means by looking it up in the font's character map. That finds no character for
a variant, such as a tone mark above a vowel, and the wrong one for a space. So RideDesk's fonts map each variant to a
private character (resources/fonts/variants.py), and this module puts the real text in its place.
"""

import re
import zlib
from collections.abc import Mapping
from itertools import pairwise

from resources.fonts.variants import PRIVATE_TEXTS

_REAL_TEXT = PRIVATE_TEXTS | {
    "\t": " ",
    "\u00a0": " ",
    "\ufb01": "fi",
    "\ufb02": "fl",
}
_THAI = re.compile("[\u0e00-\u0e7f]")
_SARA_AM = re.compile("\u0e4d([\u0e48-\u0e4b]?)\u0e32")  # The one letter is drawn as two glyphs, round the tone mark.
_RANGE = re.compile(rb"<([0-9A-F]{4})> <([0-9A-F]{4})> (?:<([0-9A-F]{4})>|\[([^\]]*)\])")
_HEX = re.compile(rb"<([0-9A-Fa-f]{4})>")
_TEXT_OBJECT = re.compile(rb"BT\n/F(\d+) (?:.*\n)+?ET\n")
_MOST_IN_A_BLOCK = 100  # Of a CMap's mappings.

Glyphs = Mapping[int, str]


def with_searchable_text(pdf: bytes) -> bytes:
    """Return the PDF with its text mended. It looks the same."""
    header, objects, trailer = _parse(pdf)
    fonts: dict[int, Glyphs] = {}
    for number, body in objects.items():
        if link := re.match(rb"<< /Type /Font\n.*/ToUnicode (\d+) 0 R", body, re.DOTALL):
            cmap = _data(objects[int(link[1])])
            fonts[number] = _glyphs(cmap)
            objects[int(link[1])] = _stream(_with_glyphs(cmap, fonts[number]))
    for body in objects.values():
        if link := re.match(rb"<<\n/Type /Page\n.*/Contents (\d+) 0 R", body, re.DOTALL):
            content = _data(objects[int(link[1])])
            marked = _TEXT_OBJECT.sub(lambda text: _with_actual_text(text[0], fonts.get(int(text[1]), {})), content)
            objects[int(link[1])] = _stream(marked)
    return _assemble(header, objects, trailer)


def _glyphs(cmap: bytes) -> Glyphs:
    """Read a ToUnicode map, and give each glyph its real text."""
    glyphs = {}
    for first, last, start, listed in _RANGE.findall(cmap.partition(b"endcodespacerange")[2]):
        numbers = range(int(first, 16), int(last, 16) + 1)
        codes = range(int(start, 16), 0x10000) if start else [int(code, 16) for code in _HEX.findall(listed)]
        glyphs.update({n: _REAL_TEXT.get(chr(code), chr(code)) for n, code in zip(numbers, codes, strict=False)})
    return glyphs


def _with_glyphs(cmap: bytes, glyphs: Glyphs) -> bytes:
    """Replace the mappings of a ToUnicode map."""
    lines = [b"<%04X> <%s>\n" % (number, _hex(text)) for number, text in glyphs.items()]
    blocks = (lines[start : start + _MOST_IN_A_BLOCK] for start in range(0, len(lines), _MOST_IN_A_BLOCK))
    mappings = b"".join(b"%d beginbfchar\n%sendbfchar\n" % (len(block), b"".join(block)) for block in blocks)
    start, end = cmap.index(b"endcodespacerange\n") + len(b"endcodespacerange\n"), cmap.index(b"endcmap")
    return cmap[:start] + mappings + cmap[end:]


def _with_actual_text(text_object: bytes, glyphs: Glyphs) -> bytes:
    """Give a run of Thai its text as typed. Readers would otherwise split it at marks, and misspell sara am."""
    text = "".join(glyphs.get(int(number, 16), "") for number in _HEX.findall(text_object))
    if not _THAI.search(text):
        return text_object
    operators = text_object.removeprefix(b"BT\n").removesuffix(b"ET\n")
    typed = _SARA_AM.sub("\\1\u0e33", text)
    return b"BT\n/Span << /ActualText <FEFF%s> >> BDC\n%sEMC\nET\n" % (_hex(typed), operators)


def _hex(text: str) -> bytes:
    return text.encode("utf-16-be", "surrogatepass").hex().upper().encode()


def _parse(pdf: bytes) -> tuple[bytes, dict[int, bytes], bytes]:
    """Split a PDF, as Qt writes it, into its header, the body of each numbered object, and its trailer."""
    rest, _, ending = pdf.rpartition(b"startxref")
    table_at = int(ending.split()[0])
    table, _, trailer = rest[table_at:].partition(b"trailer")
    entries = enumerate(re.findall(rb"(\d{10}) \d{5} ([fn])", table))
    starts = sorted((int(offset), number) for number, (offset, state) in entries if state == b"n")
    objects = {
        number: pdf[start:end].partition(b"obj\n")[2].rpartition(b"endobj")[0]
        for (start, number), (end, _) in pairwise([*starts, (table_at, 0)])
    }
    return pdf[: starts[0][0]], objects, trailer


def _assemble(header: bytes, objects: Mapping[int, bytes], trailer: bytes) -> bytes:
    pdf, entries = bytearray(header), [b"0000000000 65535 f \n"] * (max(objects) + 1)
    for number, body in objects.items():
        entries[number] = b"%010d 00000 n \n" % len(pdf)
        pdf += b"%d 0 obj\n%sendobj\n" % (number, body)
    ending = b"xref\n0 %d\n%strailer%sstartxref\n%d\n%%%%EOF\n" % (len(entries), b"".join(entries), trailer, len(pdf))
    return bytes(pdf) + ending


def _data(body: bytes) -> bytes:
    dictionary, _, rest = body.partition(b"stream\n")
    data = rest.rpartition(b"endstream")[0]
    return zlib.decompressobj().decompress(data) if b"/FlateDecode" in dictionary else data


def _stream(data: bytes) -> bytes:
    packed = zlib.compress(data)
    return b"<< /Length %d /Filter /FlateDecode >>\nstream\n%s\nendstream\n" % (len(packed), packed)
