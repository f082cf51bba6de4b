<teiCorpus xmlns="http://www.tei-c.org/ns/1.0">
<teiHeader>
  <fileDesc>
    <titleStmt>
      <title>{{ count }} manuscript descriptions</title>
    </titleStmt>
    <publicationStmt>
      <p>See each description.</p>
    </publicationStmt>
    <sourceDesc>
      <p>Written from a Leggio graph.</p>
    </sourceDesc>
  </fileDesc>
</teiHeader>
<!-- records --></teiCorpus>
