{# The frame of a TEI record. The mapping writes the values into it. #}
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt>
{% if not description.record.text("lg:recordTitle") %}
        <title>{{ description.object.text("ms:shelfmark") or description.id }}</title>
{% endif %}
      </titleStmt>
      <publicationStmt/>
      <sourceDesc>
        <msDesc/>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <text>
    <body>
      <p/>
    </body>
  </text>
</TEI>
