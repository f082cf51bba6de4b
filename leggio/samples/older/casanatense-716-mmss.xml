<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE msDescription SYSTEM "mmss.dtd">
<!-- Rome, Biblioteca Casanatense, ms. 716, in the model of TEI's MMSS group. The manuscript is real; this sample's
     wording and markup are our own, from the facts in ICCU's Norme per la descrizione uniforme (2000). -->
<msDescription>
  <msIdentifier>
    <country>Italia</country>
    <settlement>Roma</settlement>
    <repository>Biblioteca Casanatense</repository>
    <idno>716 (MMSS)</idno>
    <altName type="former">D.I.8</altName>
    <altName type="former">D.I.3</altName>
    <altName type="former">B.I.1</altName>
  </msIdentifier>
  <history>
    <origin><p>Made in <origDate notBefore="1050" notAfter="1100">1050-1100</origDate>.</p></origin>
  </history>
  <physDesc>
    <support><p>Parchment</p></support>
  </physDesc>
  <history>
    <provenance><p>From <name type="place">Pistoia</name>.</p></provenance>
  </history>
  <physDesc>
    <extent>257 leaves, between one flyleaf and two
      <dimensions type="leaf" units="mm"><height>585</height><width>370</width></dimensions>
    </extent>
    <foliation><p>Twentieth-century numbers run to 256, since 194 is used twice.</p></foliation>
    <collation><p>A bifolium, then thirty-two quires of eight.</p></collation>
    <layout columns="2" writtenLines="45"><p>Two columns, ruled in hard point.</p></layout>
    <msWriting><handDesc script="carolina"><p>Caroline minuscule by several scribes.</p></handDesc></msWriting>
    <decoration>
      <decoNote type="decInit"><p>Plants and animals on blue and yellow grounds.</p></decoNote>
      <decoNote type="histInit"><p>Five, at <locus>3r, 57r, 131r, 145r, 203r</locus>.</p></decoNote>
    </decoration>
  </physDesc>
  <msPart n="1">
    <idno>Fragment, leaves 1-2</idno>
    <physDesc>
      <support><p>Parchment</p></support>
      <extent>2 leaves <dimensions type="leaf" units="mm"><height>506</height><width>359</width></dimensions></extent>
      <layout columns="2"><p>Ruled in hard point.</p></layout>
    </physDesc>
    <history>
      <origin><p>Taken from a book of the <origDate notBefore="1001" notAfter="1100">eleventh century</origDate>.</p></origin>
    </history>
  </msPart>
  <physDesc>
    <bindingDesc>
      <binding notBefore="1701" notAfter="1800"><p>Brown leather over pasteboard, tooled blind and in gold with the library's arms.</p></binding>
    </bindingDesc>
    <p>The flyleaves are of the eighteenth century.</p>
    <condition><p>An old patch on leaf 3; the outer margins of 250, 251 and 256 are torn.</p></condition>
  </physDesc>
  <history>
    <acquisition notBefore="1744-04-11" notAfter="1744-04-11"><p>Bought for <name type="person">Benedict XIV</name> with mss. 717-721; it reached the library on 11 April 1744.</p></acquisition>
  </history>
</msDescription>
