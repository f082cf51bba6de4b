{# The frame of a tei-mol-1.0-2022 record. The mapping writes the values into it. #}
<?xml-model href="https://tei-c.org/release/xml/tei/custom/schema/relaxng/tei_ms.rng" type="application/xml" schematypens="http://relaxng.org/ns/structure/1.0"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt/>
      <editionStmt>
        <edition n="tei-mol-1.0-2022">tei-mol-1.0-2022</edition>
      </editionStmt>
      <publicationStmt/>
      <sourceDesc>
        <msDesc/>
      </sourceDesc>
    </fileDesc>
    <encodingDesc>
      <schemaRef key="tei_ms" url="https://tei-c.org/release/xml/tei/custom/odd/tei_ms.odd"/>
    </encodingDesc>
    <revisionDesc>
      <change when="2022">tei-mol-1.0-2022</change>
    </revisionDesc>
  </teiHeader>
</TEI>
