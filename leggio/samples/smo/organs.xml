<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented record: the town, the church, the organ and its builder do not exist. -->
<schede>
  <scheda>
    <CD><TSK>SMO</TSK><NCT><NCTR>01</NCTR><NCTN>99000001</NCTN></NCT></CD>
    <OG><OGT><OGTD>organo</OGTD></OGT></OG>
    <LC>
      <PVC><PVCS>ITALIA</PVCS><PVCR>Piemonte</PVCR><PVCP>CN</PVCP><PVCC>Valdoro</PVCC></PVC>
      <LDC><LDCN>San Lume</LDCN><LDCU>NR</LDCU></LDC>
    </LC>
    <DT><DTZ><DTZG>sec. XVIII</DTZG></DTZ><DTS><DTSI>1728</DTSI><DTSF>1730</DTSF></DTS></DT>
    <AU><AUT><AUTN>Cantarana, Bartolomeo</AUTN></AUT></AU>
    <AD><ADS><ADSP>1</ADSP></ADS></AD>
  </scheda>
</schede>
