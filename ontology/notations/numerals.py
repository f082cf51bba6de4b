"""Roman numerals."""

import re

_ROMAN = re.compile(r"m{0,3}(?:cm|cd|d?c{0,4})(?:xc|xl|l?x{0,4})(?:ix|iv|v?i{0,4})")
_VALUES = {"i": 1, "v": 5, "x": 10, "l": 50, "c": 100, "d": 500, "m": 1000}


def parse_roman(text: str) -> int | None:
    """Read a numeral in either case.

    >>> parse_roman("XVIII"), parse_roman("iiii"), parse_roman("iiv")
    (18, 4, None)
    """
    text = text.lower()
    if not text or not _ROMAN.fullmatch(text):
        return None
    values = [_VALUES[letter] for letter in text]
    return sum(
        -value if value < following else value for value, following in zip(values, [*values[1:], 0], strict=True)
    )


def write_roman(number: int) -> str:
    """Write a numeral in capitals.

    >>> write_roman(149)
    'CXLIX'
    """
    numeral = "M" * (number // 1000)
    for digit, (one, five, ten) in zip(f"{number % 1000:03}", map(list, ("CDM", "XLC", "IVX")), strict=True):
        fives, ones = divmod(int(digit), 5)
        numeral += one + (ten if fives else five) if ones == 4 else five * fives + one * ones
    return numeral
