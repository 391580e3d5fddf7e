"""Gives the variant glyphs of the bundled fonts private characters, so that a PDF can say what they stand for.

After replacing a font, install fonttools and run `python -m resources.fonts.variants`. Nothing else in it changes.
"""

import importlib
from pathlib import Path

_FIRST_PRIVATE = 0xE800  # Clear of U+F700 onwards, which old Thai fonts used and pasted text can still hold.
_TONES = "\u0e48\u0e49\u0e4a\u0e4b"


def _named(ending: str, texts: list[str]) -> dict[str, str]:
    return {"uni" + "".join(f"{ord(char):04X}" for char in text) + ending: text for text in texts}


# Each variant's name in the font, and its text.
_VARIANTS = {
    "yoYingthai.less": "ญ",
    "doChadathai.short": "ฎ",
    "toPatakthai.short": "ฏ",
    "thoThanthai.less": "ฐ",
    "loChulathai.short": "ฬ",
    **_named("", ["ฤๅ", "ฦๅ", *("\u0e4d" + tone for tone in _TONES)]),
    **_named(".short", ["ฤ", "ฦ"]),
    **_named(".small", [*_TONES, *"\u0e4c\u0e38\u0e39\u0e3a"]),
    **_named(".narrow", [*_TONES, *"\u0e31\u0e34\u0e35\u0e36\u0e37\u0e47\u0e4c\u0e4d"]),
    **_named(".narrow", ["\u0e4d" + tone for tone in _TONES]),
}
PRIVATE_TEXTS = {chr(code): text for code, text in enumerate(_VARIANTS.values(), _FIRST_PRIVATE)}


def main() -> None:
    font_tools = importlib.import_module("fontTools.ttLib")
    for path in Path(__file__).parent.glob("*.ttf"):
        font = font_tools.TTFont(path, recalcBBoxes=False, recalcTimestamp=False)
        for table in font["cmap"].tables:
            table.cmap.update(enumerate(_VARIANTS, _FIRST_PRIVATE))
        font.save(path)


if __name__ == "__main__":
    main()
