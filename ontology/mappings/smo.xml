<?xml version="1.0" encoding="UTF-8"?>
<!-- ICCD's Scheda SMO 3.01. docs/mappings.md describes the language. -->
<m:mapping xmlns:m="https://w3id.org/leggio/mapping#" object="lg:Organ" description="scheda" unknown="report">
  <m:restricted unless="lg:accessProfile" is="1"/>
  <m:document>
    <scheda m:about="object" m:always="true">
      <CD m:about="record">
        <TSK m:always="true">SMO</TSK>
        <NCT>
          <NCTR>{organ:regionCode}</NCTR>
          <NCTN>{organ:catalogueNumber}</NCTN>
          <NCTS>{organ:catalogueSuffix}</NCTS>
        </NCT>
      </CD>
      <OG><OGT><OGTD>{lg:typeText}</OGTD></OGT></OG>
      <LC>
        <PVC>
          <PVCS>{lg:countryName}</PVCS>
          <PVCR>{lg:regionName}</PVCR>
          <PVCP>{lg:provinceName}</PVCP>
          <PVCC>{lg:townName}</PVCC>
        </PVC>
        <LDC m:withheld="restricted">
          <LDCN>{lg:buildingName}</LDCN>
          <LDCU>{lg:address}</LDCU>
        </LDC>
      </LC>
      <DT m:node="lg:production lg:Production" m:ordered="true">
        <DTZ><DTZG>{lg:centuryText}</DTZG><DTZS>{lg:fractionText}</DTZS></DTZ>
        <DTS><DTSI>{lg:from}</DTSI><DTSF>{lg:to}</DTSF></DTS>
        <m:derive with="dates.chronology" from="lg:centuryText lg:fractionText lg:from lg:to"
                  to="lg:earliestYear lg:latestYear"/>
      </DT>
      <AU>
        <AUT m:node="lg:responsibility lg:Responsibility" m:ordered="true">
          <AUTN>{lg:text}</AUTN>
          <m:derive with="agents.by_name" from="lg:text" to="lg:agent" class="lg:Agent" scope="iccd"/>
        </AUT>
      </AU>
      <AD m:about="record"><ADS><ADSP>{lg:accessProfile}</ADSP></ADS></AD>
      <m:derive with="places.link" from="lg:countryName lg:regionName lg:provinceName lg:townName"
                to="lg:heldIn" country="Italia"/>
      <m:derive with="general.shortcut" from="lg:responsibility/lg:agent" to="organ:builder"/>
      <m:derive with="general.label" from="lg:id" to="rdfs:label" parts="lg:townName lg:buildingName lg:typeText"/>
    </scheda>
  </m:document>
</m:mapping>
