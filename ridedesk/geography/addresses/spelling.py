"""Keys under which the usual spellings of one name are equal, in Thai or in Latin letters."""

import re
import unicodedata
from functools import lru_cache

_INVISIBLE = re.compile("[\u0300-\u036f\u200b-\u200f\ufeff'’ฯ]")
_THAI_DIGITS = str.maketrans("๐๑๒๓๔๕๖๗๘๙–—", "0123456789--")
# Letters that sound alike, and long and short vowels. Tone marks are dropped.
_THAI_SOUNDS = str.maketrans("ศษณฎฏธฑฒฐภญฬใีูืฆฌ", "สสนดตทททถพยลไิุึคช", "่้๊๋็")
_THAI_SILENT = re.compile("(?:ทร|ตร|ดร|.[ิุ]?)์")
# The official system writes ph, th, kh, ch, ue and final t and p where people also write p, t, k, j, u, d and b.
_LATIN_SPELLINGS = {
    "sri": "si", "ch": "c", "sh": "c", "j": "c", "h": "", "ng": "ng", "g": "k", "q": "k", "d": "t", "b": "p", "v": "w",
    "uea": "ua", "eua": "ua", "ue": "u", "eu": "u", "oo": "u", "ou": "u", "ee": "i", "y": "i", "aew": "aeo", "ew": "eo",
    "iw": "iu", "io": "iu",
}  # fmt: skip
_LATIN_SOUND = re.compile("|".join(sorted(_LATIN_SPELLINGS, key=len, reverse=True)))
_SILENT_R = re.compile("(?<=[aeiou])r(?![aeiouy])")  # Nakorn
_FINAL_L = re.compile("(?<=[aeiou])l(?![aeiouy])")  # Ubol, Cholburi
_DOUBLED = re.compile(r"([a-z])\1+")
_WORD = re.compile("[ก-๎]+|[a-z]+")
_MARKER_OR_POSTCODE = re.compile(
    r"ตำบล|อำเภอ|จังหวัด|แขวง|เขต|ถนน|ซอย|หมู่(?:ที่)?|เลขที่|(?<!กท)[ตอจถซม]\.|(?<![\d/])\d{5}\s*$"
)


def tidy(text: str) -> str:
    """The text in lower case, with Western digits, without accents, and with mistyped Thai vowels mended."""
    if not text.isascii():
        text = _INVISIBLE.sub("", unicodedata.normalize("NFKD", text)).translate(_THAI_DIGITS)
        text = re.sub("ํ([่-๋]?)า", r"\1ำ", text).replace("เเ", "แ")
    return text.casefold().replace("'", "")


@lru_cache(maxsize=16384)
def word_key(word: str) -> str:
    """The key of one tidy word."""
    if not word.isascii():
        return (_THAI_SILENT.sub("", word) if "์" in word else word).translate(_THAI_SOUNDS)
    word = _FINAL_L.sub("n", _SILENT_R.sub("", word))
    return _DOUBLED.sub(r"\1", _LATIN_SOUND.sub(lambda found: _LATIN_SPELLINGS[found[0]], word))


def spelling_key(name: str) -> str:
    """The key of a whole name. It is the same with or without spaces between the words."""
    key = "".join(map(word_key, _WORD.findall(tidy(name))))
    return _DOUBLED.sub(r"\1", key) if key.isascii() else key


def letters(text: str) -> str:
    """Just the letters of a text, for telling apart names that share a key."""
    return "".join(_WORD.findall(tidy(text)))


def same_address(one: str, other: str) -> bool:
    """Whether two addresses differ only in spacing, case, punctuation, long or short markers, or a missing postcode."""
    return one == other or _address_key(one) == _address_key(other)


@lru_cache(maxsize=16384)
def _address_key(address: str) -> str:
    text = _MARKER_OR_POSTCODE.sub(" ", tidy(address)).replace("กรุงเทพมหานคร", "กทม").replace("กรุงเทพ", "กทม")
    return " ".join(re.findall(r"\d+", text)) + "".join(re.findall(r"[^\W\d_]|[ก-๎]", text))


def is_same_site(one: str, other: str) -> bool:
    """Whether two addresses are the same, or one is only a shorter form of the other."""
    if one == other or same_address(one, other):
        return True
    shorter, longer = sorted((address_words(one), address_words(other)), key=len)
    return bool(shorter) and set(shorter) <= set(longer)


@lru_cache(maxsize=16_384)
def address_words(address: str) -> tuple[str, ...]:
    """The names and numbers in an address, without its markers and postcode."""
    return tuple(re.findall(r"[\d/]+|[ก-๎]+|[^\W\d_]+", _MARKER_OR_POSTCODE.sub(" ", tidy(address))))
