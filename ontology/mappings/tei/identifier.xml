<?xml version="1.0" encoding="UTF-8"?>
<!-- Where a manuscript is kept, and what it is called. -->
<m:groups xmlns:m="https://w3id.org/leggio/mapping#">
  <m:group m:name="identifier">
    <country m:once="true">{lg:countryName}</country>
    <region m:once="true">{lg:regionName}</region>
    <settlement m:once="true">{lg:townName}</settlement>
    <institution m:once="true">{lg:institutionName}</institution>
    <repository m:once="true">{lg:repositoryName}</repository>
    <collection>{lg:collectionName}</collection>
    <idno type="shelfmark|segnatura|!">{ms:shelfmark}</idno>
    <idno m:node="lg:identifier lg:Identifier" type="{lg:typeText}">{lg:text}</idno>
    <msName>{lg:name}</msName>
    <altIdentifier m:node="lg:otherIdentifier lg:Identifier" m:ordered="true" type="{lg:typeText}">
      <settlement m:once="true">{lg:townName}</settlement>
      <institution m:once="true">{lg:institutionName}</institution>
      <repository m:once="true">{lg:repositoryName}</repository>
      <collection m:once="true">{lg:collectionName}</collection>
      <idno m:once="true" m:always="true" type="{lg:identifierSystem}">{lg:text}</idno>
      <note m:node="lg:note lg:Note" m:once="true"><m:use group="prose"/></note>
    </altIdentifier>
    <m:derive with="places.link" from="lg:countryName lg:regionName lg:townName" to="lg:heldIn"/>
    <m:derive with="agents.library" from="lg:repositoryName lg:institutionName" to="lg:heldBy"/>
  </m:group>
</m:groups>
