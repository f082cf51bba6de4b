<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented record: the town, the library, the book and its owners do not exist. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>Valdoro, Biblioteca civica, Ms. 12 (invented sample)</title>
      </titleStmt>
      <publicationStmt>
        <publisher>Leggio samples</publisher>
      </publicationStmt>
      <sourceDesc>
        <msDesc xml:id="ms12" xml:lang="en">
          <msIdentifier>
            <country>Italia</country>
            <region>Piemonte</region>
            <settlement>Valdoro</settlement>
            <repository>Biblioteca civica</repository>
            <idno type="shelfmark">Ms. 12</idno>
            <altIdentifier type="former">
              <idno>Scaffale C, 4</idno>
            </altIdentifier>
          </msIdentifier>
          <head>An organist's miscellany, in two parts</head>
          <physDesc>
            <bindingDesc>
              <binding notBefore="1760" notAfter="1790">
                <p>Half calf over pasteboard, with the stamp of <persName key="person_2" role="fmo">Livia Castelmerlo</persName>.</p>
              </binding>
            </bindingDesc>
          </physDesc>
          <history>
            <provenance notBefore="1760" notAfter="1802"><persName key="person_2" role="fmo">Livia Castelmerlo</persName> had the parts bound together as her <title>Libro d'organo</title> in <date when="1771">1771</date>.</provenance>
            <provenance notBefore="1802" notAfter="1866">Left to the <orgName key="org_1" role="fmo">Convento di San Lume</orgName>.</provenance>
            <acquisition when="1867">Came to the library with the convent's books.</acquisition>
          </history>
          <additional>
            <listBibl>
              <bibl><title>I manoscritti musicali di Valdoro</title> (1931), no. 12</bibl>
            </listBibl>
          </additional>
          <msPart n="1">
            <msIdentifier>
              <idno>Ms. 12/I</idno>
            </msIdentifier>
            <msContents>
              <msItem n="1">
                <locus from="1r" to="24v">ff. 1r–24v</locus>
                <author key="person_1">Ottavio Brindelli</author>
                <title>Versetti per organo</title>
                <note>Eight sets. The last, from f. 22<hi rend="superscript">v</hi>, reworks his <title>Pastorale</title> in a later hand.</note>
                <textLang mainLang="it">Italian</textLang>
              </msItem>
              <msItem n="2">
                <locus from="25r" to="30v">ff. 25r–30v</locus>
                <title>Regole per accordare</title>
                <incipit>Prima si tiri il <hi rend="italic">Principale</hi> solo</incipit>
                <explicit>e l'organo sarà giusto</explicit>
                <textLang mainLang="it">Italian</textLang>
              </msItem>
            </msContents>
            <physDesc>
              <objectDesc form="codex">
                <supportDesc material="chart">
                  <support>Paper; <watermark>a lily in a circle</watermark>.</support>
                  <extent><measure type="leaf" quantity="30">30</measure> leaves
                    <dimensions type="leaf" unit="mm">
                      <height>215</height>
                      <width>290</width>
                    </dimensions>
                  </extent>
                  <collation>Three quires of ten.</collation>
                </supportDesc>
                <layoutDesc>
                  <layout columns="1">Eight staves to a page.</layout>
                </layoutDesc>
              </objectDesc>
              <handDesc hands="2">
                <handNote script="humanisticaCursiva">The composer's own hand, and a pupil's.</handNote>
              </handDesc>
              <musicNotation>Keyboard score on two staves.</musicNotation>
            </physDesc>
            <history>
              <origin>Written at <origPlace><settlement>Valdoro</settlement>, <country>Italy</country></origPlace>, <origDate notBefore="1720" notAfter="1735">about 1720–1735</origDate>.</origin>
            </history>
          </msPart>
          <msPart n="2">
            <msIdentifier>
              <idno>Ms. 12/II</idno>
            </msIdentifier>
            <msContents>
              <msItem n="1" class="#liturgica">
                <locus from="31r" to="38v">ff. 31r–38v</locus>
                <title>Hymnal</title>
                <textLang mainLang="la">Latin</textLang>
              </msItem>
            </msContents>
            <physDesc>
              <objectDesc form="fragment">
                <supportDesc material="perg">
                  <support>Parchment.</support>
                </supportDesc>
              </objectDesc>
              <decoDesc>
                <decoNote type="flourInit">Red and blue initials.</decoNote>
              </decoDesc>
            </physDesc>
            <history>
              <origin>
                <origDate notBefore="1401" notAfter="1450">15th century, first half</origDate>
                <origPlace><region>Lombardy</region></origPlace>
              </origin>
            </history>
          </msPart>
        </msDesc>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <text>
    <body>
      <p/>
    </body>
  </text>
</TEI>
