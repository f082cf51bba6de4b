"""Manus OnLine's TEI."""

from leggio.lower.formats import Format
from leggio.lower.mol_completing import complete
from leggio.lower.mol_mending import mend
from leggio.lower.mol_updating import reconcile
from leggio.lower.tei import bundle

FORMAT = Format(target="tei", template="mol.xml", bundle=bundle, prepare=complete, finish=mend, reconcile=reconcile)
