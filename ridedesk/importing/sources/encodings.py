"""Bytes into text, where the file may not say how it is encoded."""

import codecs
import re
from collections import Counter
from contextlib import suppress

from ridedesk.importing.sources.sheet import SourceError

_BYTE_ORDER_MARKS = {
    "utf-32": (codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE),
    "utf-8-sig": (codecs.BOM_UTF8,),
    "utf-16": (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE),
}
_SAMPLE_BYTES = 200_000
_DECLARED = re.compile(rb"(?:<meta[^>]*charset|<\?xml[^>]*encoding) ?= ?[\"']?([\w-]+)", re.IGNORECASE)
_MISSPELT_THAI = re.compile("(?<![ก-ฮ])[ัิ-ู็]|(?<![ก-ฮัิ-ู])[่-์]|[เ-ไ](?![ก-ฮเ])|[ฃฅฦฺ๎๏๚๛\ufffd]")
# The accented letters of each language that is written in a Latin code page, likeliest page first.
_WESTERN = ("äöüßé", "àâçéèêëîïôùûœ", "áéíñóúü", "ãõáâàçéêíóôú", "àèéìòù", "åäöæøé")
_ALPHABETS = {
    "cp1252": _WESTERN,
    "cp1250": ("čćđšž", "ąćęłńóśźż", "áčďéěíňóřšťúůýžľô", "áéíóöőúüű", "ăâîşţ"),
    "cp1254": ("çğıöşüİ",),
    "cp850": _WESTERN,
    "mac_roman": _WESTERN,
}


def decode(content: bytes) -> tuple[str, str]:
    """The text, and the name of its encoding where that is only a guess or some letters were lost."""
    for encoding, marks in _BYTE_ORDER_MARKS.items():
        if content.startswith(marks):
            return _as_known(content, encoding)
    sample = content[:_SAMPLE_BYTES].rstrip(b"\0")
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if max(even, odd) > len(sample) / 20 and min(even, odd) < max(even, odd) / 10:
        return _as_known(content, "utf-16-be" if even > odd else "utf-16-le")
    if len(re.findall(rb"[\x00-\x08\x10-\x19]", sample)) > len(sample) / 100:
        raise SourceError.not_a_table()
    with suppress(UnicodeDecodeError):
        return content.decode("utf-8"), ""
    if declared := _DECLARED.search(sample):
        with suppress(LookupError, UnicodeError):
            encoding = declared[1].decode().lower()
            return content.decode("cp874" if encoding in ("windows-874", "tis-620") else encoding), ""
    return _guess(content)


def _as_known(content: bytes, encoding: str) -> tuple[str, str]:
    """Decode text whose encoding is not in doubt. It is named only if some letters were lost."""
    text = content.decode(encoding, "replace")
    return text, encoding * ("\ufffd" in text)


def _guess(content: bytes) -> tuple[str, str]:
    """Decode text that is not valid UTF-8 with the likeliest code page. Returns what `decode` does."""
    sample = b"\n".join(line for line in content.splitlines() if not line.isascii())[:_SAMPLE_BYTES]
    as_utf8 = sample.decode("utf-8", "replace")
    if 5 * as_utf8.count("\ufffd") < len(re.findall("[^\0-\x7f]", as_utf8)):  # A field was cut in mid-letter.
        return content.decode("utf-8", "replace"), "utf-8"
    runs = re.findall(rb"[\x80-\xff]+", sample)
    non_ascii = sum(map(len, runs))
    if non_ascii < 2.5 * len(runs) and not _is_thai(sample, non_ascii, shortest=2):
        encoding = max(_ALPHABETS, key=lambda page: _alphabet_score(sample.decode(page, "replace"), _ALPHABETS[page]))
    elif _is_thai(sample, non_ascii, shortest=1):
        return _as_known(content, "cp874")
    else:
        from charset_normalizer import from_bytes  # Slow to load, and seldom needed.

        pages = ["cp1251", "cp1253", "cp1255", "cp1256", "cp932", "cp949", "gb18030", "big5", "cp874", "cp1252"]
        best = from_bytes(sample, cp_isolation=pages).best()
        encoding = best.encoding if best else "cp1252"
    return content.decode(encoding, "replace"), encoding


def _is_thai(sample: bytes, non_ascii: int, shortest: int) -> bool:
    text = sample.decode("cp874", "replace")
    consonants = len(re.findall("[ก-ฮ]", text))
    in_latin_words = len(re.findall("[a-z][ก-๛]|[ก-๛][a-z]", text))
    well_spelt = len(_MISSPELT_THAI.findall(text)) + in_latin_words <= non_ascii / 15
    return well_spelt and consonants >= max(shortest, 0.33 * non_ascii)


def _alphabet_score(text: str, alphabets: tuple[str, ...]) -> int:
    """How well the text's accented letters suit the best of these alphabets."""
    letters = Counter(re.findall("[^\0-\x7f]", text))
    capitals_inside_words = sum(letter.isupper() for letter in re.findall("(?<=[a-z])[^\0-\x7f]", text))
    known = (alphabet + alphabet.upper() + "°³€£’–\xa0" for alphabet in alphabets)
    return max(sum(letters[letter] for letter in set(alphabet)) for alphabet in known) - capitals_inside_words
