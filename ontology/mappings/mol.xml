<?xml version="1.0" encoding="UTF-8"?>
<!-- Manus OnLine. docs/mappings.md describes the language. -->
<m:mapping xmlns:m="https://w3id.org/leggio/mapping#" object="lg:Manuscript" description="msDesc"
           namespace="http://www.tei-c.org/ns/1.0" blocks="p ab list item head label l lg lb row cell">
  <m:include file="tei/all.xml"/>
  <m:private unless="lg:status" is="Pubblicata"/>
  <m:document>
    <teiCorpus m:read-only="true">
      <m:use group="document"/>
    </teiCorpus>
    <m:use group="document"/>
  </m:document>
</m:mapping>
