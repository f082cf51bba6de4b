<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented record: the Serassi were real builders, but this organ, its churches and its restorer do not exist. -->
<scheda>
  <CD>
    <TSK>SMO</TSK>
    <LIR>C</LIR>
    <NCT>
      <NCTR>03</NCTR>
      <NCTN>99000004</NCTN>
    </NCT>
    <ESC>R03</ESC>
    <ECP>R03</ECP>
  </CD>
  <OG>
    <OGT>
      <OGTD>organo</OGTD>
      <OGTT>positivo</OGTT>
    </OGT>
  </OG>
  <LC>
    <PVC>
      <PVCS>Italia</PVCS>
      <PVCR>Lombardia</PVCR>
      <PVCP>BG</PVCP>
      <PVCC>Bergamo</PVCC>
    </PVC>
    <LDC>
      <LDCT>chiesa</LDCT>
      <LDCN>Chiesa di Sant'Aurelio al Colle</LDCN>
      <LDCU>Via del Colle Alto, 9</LDCU>
      <LDCO>NO</LDCO>
    </LDC>
  </LC>
  <LA>
    <TCL>luogo di provenienza</TCL>
    <PRV>
      <PRVS>Italia</PRVS>
      <PRVR>Piemonte</PRVR>
      <PRVP>CN</PRVP>
      <PRVC>Valdoro</PRVC>
    </PRV>
    <PRC>
      <PRCT>convento</PRCT>
      <PRCN>Convento delle Sorgenti</PRCN>
    </PRC>
    <PRD>
      <PRDI>1842</PRDI>
      <PRDU>1867/ post</PRDU>
    </PRD>
  </LA>
  <DT>
    <DTR>intero bene</DTR>
    <DTZ>
      <DTZG>sec. XIX</DTZG>
      <DTZS>prima metà</DTZS>
    </DTZ>
    <DTS>
      <DTSI>1841</DTSI>
      <DTSF>1842</DTSF>
    </DTS>
    <DTM>documentazione</DTM>
  </DT>
  <DT>
    <DTR>cassa</DTR>
    <DTZ>
      <DTZG>sec. XIX</DTZG>
      <DTZS>terzo quarto</DTZS>
    </DTZ>
    <DTM>analisi stilistica</DTM>
  </DT>
  <AU>
    <AUT>
      <AUTR>costruttore</AUTR>
      <AUTB>fratelli Serassi</AUTB>
      <AUTA>notizie 1818-1895</AUTA>
      <AUTH>00000003</AUTH>
      <AUTM>documentazione</AUTM>
      <AUTX>non rilevabile</AUTX>
    </AUT>
  </AU>
  <DA>
    <DES>
      <DESO>Cassa neoclassica a tre archi, fatta dopo il trasferimento dello strumento.</DESO>
    </DES>
    <UTM>uso concertistico</UTM>
  </DA>
  <MT>
    <MTC>legno/ pittura</MTC>
    <MIS>
      <MISU>cm</MISU>
      <MISA>740</MISA>
      <MISL>460</MISL>
    </MIS>
  </MT>
  <CN>
    <CNR>
      <CNRN>35</CNRN>
      <CNRU>3 (11+13+11 canne); cuspidi</CNRU>
      <CNRO>1</CNRO>
      <CNRP>piatto</CNRP>
      <CNRE>1922</CNRE>
      <CNRB>allineate</CNRB>
      <CNRF>scudo</CNRF>
      <CNRM>zinco alluminato</CNRM>
    </CNR>
  </CN>
  <TA>
    <TST>
      <TSTP>incorporata nella cassa 'a finestra'</TSTP>
      <TSTE>originale</TSTE>
      <TSTC>eco</TSTC>
    </TST>
    <TSA>
      <TSAN>58</TSAN>
      <TSAE>Do1-La5</TSAE>
      <TSAO>cromatica</TSAO>
      <TSAR>osso</TSAR>
      <TSAI>ebano</TSAI>
    </TSA>
    <TAT>
      <TATT>meccanica sospesa</TATT>
    </TAT>
  </TA>
  <TA>
    <TST>
      <TSTP>incorporata nella cassa 'a finestra'</TSTP>
      <TSTE>originale</TSTE>
      <TSTC>grand'organo</TSTC>
    </TST>
    <TSA>
      <TSAN>58</TSAN>
      <TSAE>Do1-La5</TSAE>
      <TSAO>cromatica</TSAO>
      <TSAR>osso</TSAR>
      <TSAI>ebano</TSAI>
    </TSA>
    <TAT>
      <TATT>meccanica sospesa</TATT>
    </TAT>
  </TA>
  <PE>
    <PED>
      <PEDE>non originale</PEDE>
      <PEDT>orizzontale; tasti lunghi</PEDT>
      <PEDC>collegabile mediante comando</PEDC>
    </PED>
    <TSI>
      <TSIN>27</TSIN>
      <TSIE>Do1-Re3</TSIE>
      <TSIC>cromatica</TSIC>
    </TSI>
  </PE>
  <RG>
    <COM>
      <COMT>manette in forma di leva; spostabili da destra verso sinistra</COMT>
      <COMD>2 file; verticali</COMD>
      <COMU>a destra del manuale</COMU>
      <COME>originale</COME>
    </COM>
    <RGP>
      <RGPT>grand'organo; fila destra; alto-basso</RGPT>
      <RGPO>1</RGPO>
      <RGPN>Principale 16 bassi</RGPN>
      <RGPR>principale 16' bassi</RGPR>
    </RGP>
    <RGP>
      <RGPT>grand'organo; fila destra; alto-basso</RGPT>
      <RGPO>2</RGPO>
      <RGPN>Principale 16 soprani</RGPN>
      <RGPR>principale 16' soprani</RGPR>
    </RGP>
    <RGP>
      <RGPT>grand'organo; fila destra; alto-basso</RGPT>
      <RGPO>3</RGPO>
      <RGPN>Principale</RGPN>
      <RGPR>principale</RGPR>
    </RGP>
    <RGP>
      <RGPT>grand'organo; fila destra; alto-basso</RGPT>
      <RGPO>4</RGPO>
      <RGPN>Ottava</RGPN>
      <RGPR>ottava</RGPR>
    </RGP>
    <RGP>
      <RGPT>grand'organo; fila destra; alto-basso</RGPT>
      <RGPO>5</RGPO>
      <RGPN>Quattro di ripieno</RGPN>
      <RGPR>XIX-XXII-XXVI-XXIX</RGPR>
    </RGP>
    <RGP>
      <RGPT>grand'organo; fila destra; alto-basso</RGPT>
      <RGPO>6</RGPO>
      <RGPN>Contrabbassi con ottave</RGPN>
      <RGPR>contrabbasso 16'-8'</RGPR>
    </RGP>
    <RGP>
      <RGPT>grand'organo; fila sinistra; alto-basso</RGPT>
      <RGPO>1</RGPO>
      <RGPN>Fagotto bassi</RGPN>
      <RGPR>fagotto 8' bassi</RGPR>
    </RGP>
    <RGP>
      <RGPT>grand'organo; fila sinistra; alto-basso</RGPT>
      <RGPO>2</RGPO>
      <RGPN>Trombe soprani</RGPN>
      <RGPR>tromba 8' soprani</RGPR>
    </RGP>
    <RGP>
      <RGPT>grand'organo; fila sinistra; alto-basso</RGPT>
      <RGPO>3</RGPO>
      <RGPN>Flutta</RGPN>
      <RGPR>flauto traverso 8' soprani</RGPR>
    </RGP>
    <RGP>
      <RGPT>grand'organo; fila sinistra; alto-basso</RGPT>
      <RGPO>4</RGPO>
      <RGPN>Voce Umana</RGPN>
      <RGPR>voce umana soprani</RGPR>
    </RGP>
    <DIV>Si2/Do3</DIV>
  </RG>
  <AS>
    <ASC>
      <ASCD>combinazione preparabile</ASCD>
      <ASCA>pedalone</ASCA>
    </ASC>
    <ASC>
      <ASCD>terza mano</ASCD>
      <ASCA>pedaletto</ASCA>
    </ASC>
    <ASC>
      <ASCD>campanelli</ASCD>
    </ASC>
  </AS>
  <MA>
    <SIS>
      <SIST>elettroventilatore</SIST>
      <SISE>1961</SISE>
    </SIS>
    <MNT>
      <MNTT>a lanterna</MNTT>
      <MNTU>entro cassa</MNTU>
      <MNTE>non originale</MNTE>
      <MNTS>abete (tavole), pelle (guarnizioni)</MNTS>
    </MNT>
  </MA>
  <SO>
    <SOR>
      <SORD>maestro</SORD>
      <SORQ>meccanico</SORQ>
      <SORI>a vento con borsini</SORI>
      <SORC>grand'organo</SORC>
      <SORE>originale</SORE>
      <SORN>noce</SORN>
      <SORO>22 pettini</SORO>
    </SOR>
    <CIT>
      <CITC>La2 Ottava = 448,5 Hz a 19°</CITC>
      <CITT>inequabile</CITT>
    </CIT>
  </SO>
  <SO>
    <SOR>
      <SORQ>meccanico</SORQ>
      <SORI>a tiro</SORI>
      <SORC>eco</SORC>
      <SORA>tutti</SORA>
      <SORE>originale</SORE>
    </SOR>
  </SO>
  <CO>
    <STC>
      <STCD>2012</STCD>
      <STCC>mediocre</STCC>
    </STC>
    <STS>parzialmente efficiente</STS>
  </CO>
  <RS>
    <RST>
      <RSTP>prospetto</RSTP>
      <RSTD>1922</RSTD>
      <RSTT>Sostituzione delle canne di facciata.</RSTT>
      <RSTN>Ventura, Aldo</RSTN>
    </RST>
  </RS>
  <TU>
    <ACQ>
      <ACQT>acquisto</ACQT>
      <ACQD>1868</ACQD>
    </ACQ>
    <CDG>
      <CDGG>proprietà Ente pubblico territoriale</CDGG>
    </CDG>
  </TU>
  <DO>
    <FTA>
      <FTAX>documentazione allegata</FTAX>
      <FTAP>fotografia colore</FTAP>
      <FTAD>2012/05/14</FTAD>
      <FTAN>ESEMPIO004</FTAN>
    </FTA>
    <BIL>Esempio, Bruno, Un organo in viaggio da Valdoro a Bergamo, 2013</BIL>
  </DO>
  <AD>
    <ADS>
      <ADSP>1</ADSP>
      <ADSM>dati pubblicabili</ADSM>
    </ADS>
  </AD>
  <CM>
    <CMP>
      <CMPD>2012</CMPD>
      <CMPN>Esempio, Ada</CMPN>
    </CMP>
    <FUR>Esempio, Bruno</FUR>
  </CM>
</scheda>
