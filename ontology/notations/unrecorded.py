"""The words by which an ICCD record says that a value could not be had."""

import re

from leggio.ontology.text import fold

_UNRECORDED = re.compile(r"[mu]?n ?r(?: recupero pregresso)?|(?:misur[ae] )?non rileva(?:bil[ei]|t[aeio])")


def is_unrecorded(text: str) -> bool:
    """Tell `NR` and its kin from a value.

    >>> [is_unrecorded(text) for text in ("NR (recupero pregresso)", "n.r.", "Non rilevabile", "None")]
    [True, True, True, False]
    """
    return len(text) < 30 and _UNRECORDED.fullmatch(fold(text)) is not None
