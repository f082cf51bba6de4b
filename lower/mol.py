"""Manus OnLine's TEI."""

from leggio.lower.formats import Format
from leggio.lower.tei import bundle, mend

FORMAT = Format(target="tei", template="tei.xml", bundle=bundle, finish=mend)
