"""Lengths as cataloguers write them."""

import re
from decimal import Decimal

_MILLIMETRES = {"mm": Decimal(1), "cm": Decimal(10), "m": Decimal(1000), "in": Decimal("25.4")}
_NUMBER = r"[0-9]{1,7}(?:[.,][0-9]{1,4})?"
_UNIT = r"(mm|cm|m|in)\.?"
_LENGTH = re.compile(
    rf"(?:(?:c|ca|circa)\.? ?)?(?:{_UNIT} ?)?({_NUMBER})(?: ?[-–] ?({_NUMBER}))?(?: ?{_UNIT})?(?: ca\.?)?"
)


def millimetres(text: str, unit: str | None = None) -> Decimal | None:
    """Read one length, in its own unit or else in `unit`. Of a range, take the greater end.

    >>> millimetres("50,5", "cm"), millimetres("c. 293–5", "mm"), millimetres("12")
    (Decimal('505.0'), Decimal('295'), None)
    """
    found = _LENGTH.fullmatch(text.strip().lower())
    if not found:
        return None
    before, low, high, after = found.groups()
    factor = _MILLIMETRES.get(before or after or (unit or "").strip(" .").lower())
    if high and low.isdigit() and high.isdigit() and len(high) < len(low):
        high = low[: -len(high)] + high
    return None if factor is None else max(Decimal(end.replace(",", ".")) for end in (low, high or low)) * factor
