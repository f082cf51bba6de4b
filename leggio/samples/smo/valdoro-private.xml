<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented record: the town, the villa, the organ and all the people in it do not exist.
     Its access profile is 2, so the public sees neither its address nor its owner. -->
<scheda>
  <CD>
    <TSK>SMO</TSK>
    <LIR>C</LIR>
    <NCT>
      <NCTR>01</NCTR>
      <NCTN>99000002</NCTN>
    </NCT>
    <ESC>R01</ESC>
    <ECP>R01</ECP>
  </CD>
  <RV>
    <ROZ>0199000001</ROZ>
  </RV>
  <OG>
    <OGT>
      <OGTD>organo</OGTD>
      <OGTT>positivo</OGTT>
    </OGT>
  </OG>
  <LC>
    <PVC>
      <PVCS>Italia</PVCS>
      <PVCR>Piemonte</PVCR>
      <PVCP>CN</PVCP>
      <PVCC>Valdoro</PVCC>
      <PVCL>Borgata Fontanelle</PVCL>
    </PVC>
    <LDC>
      <LDCT>villa</LDCT>
      <LDCN>Villa Malaspiga</LDCN>
      <LDCU>Strada dei Gelsi, 14</LDCU>
      <LDCM>collezione privata Malaspiga Orsola</LDCM>
      <LDCS>salone al primo piano</LDCS>
      <LDCO>NO</LDCO>
    </LDC>
  </LC>
  <UB>
    <INV>
      <INVD>1962</INVD>
      <INVN>MLS 208</INVN>
    </INV>
    <STI>
      <STIS>Euro 48.000,00</STIS>
      <STID>2020</STID>
      <STIM>assicurazione</STIM>
    </STI>
  </UB>
  <LA>
    <TCL>luogo di provenienza</TCL>
    <PRV>
      <PRVS>Italia</PRVS>
      <PRVR>Piemonte</PRVR>
      <PRVP>CN</PRVP>
      <PRVC>Saluzzo</PRVC>
    </PRV>
    <PRC>
      <PRCT>oratorio</PRCT>
      <PRCN>Oratorio dei Cardatori</PRCN>
    </PRC>
    <PRD>
      <PRDI>1745/ ca</PRDI>
      <PRDU>1802</PRDU>
    </PRD>
  </LA>
  <DT>
    <DTZ>
      <DTZG>sec. XVIII</DTZG>
      <DTZS>metà</DTZS>
    </DTZ>
    <DTS>
      <DTSI>1745</DTSI>
      <DTSV>ca.</DTSV>
      <DTSF>1745</DTSF>
      <DTSL>ca.</DTSL>
    </DTS>
    <DTM>analisi stilistica</DTM>
  </DT>
  <AU>
    <AUT>
      <AUTR>costruttore</AUTR>
      <AUTN>Cantarana, Bartolomeo</AUTN>
      <AUTA>1690/ 1761</AUTA>
      <AUTH>00000001</AUTH>
      <AUTM>comparazione tecnico-scientifica</AUTM>
      <AUTX>non rilevabile</AUTX>
    </AUT>
  </AU>
  <DA>
    <DES>
      <DESO>Cassa ad armadio con due portelle, dipinta a finto marmo.</DESO>
    </DES>
    <UTM>non utilizzato</UTM>
  </DA>
  <MT>
    <MTC>legno/ pittura</MTC>
    <MIS>
      <MISU>cm</MISU>
      <MISA>235</MISA>
      <MISL>118</MISL>
      <MISP>64</MISP>
    </MIS>
  </MT>
  <CN>
    <CNR>
      <CNRN>19</CNRN>
      <CNRU>1; cuspide</CNRU>
      <CNRO>1</CNRO>
      <CNRP>piatto</CNRP>
      <CNRE>originale</CNRE>
      <CNRB>allineate</CNRB>
      <CNRF>scudo</CNRF>
      <CNRM>stagno</CNRM>
    </CNR>
  </CN>
  <TA>
    <TST>
      <TSTP>incorporata nella cassa 'a finestra'</TSTP>
      <TSTE>originale</TSTE>
      <TSTC>positivo</TSTC>
    </TST>
    <TSA>
      <TSAN>45</TSAN>
      <TSAE>Do1-Do5</TSAE>
      <TSAO>corta</TSAO>
      <TSAR>bosso</TSAR>
      <TSAI>noce</TSAI>
    </TSA>
    <TAM>
      <TAML>NR</TAML>
    </TAM>
    <TAT>
      <TATT>meccanica diretta 'a pironi'</TATT>
    </TAT>
  </TA>
  <RG>
    <COM>
      <COMT>tiranti a pomello</COMT>
      <COMD>1 fila; verticale</COMD>
      <COMU>a destra del manuale</COMU>
      <COME>originale</COME>
    </COM>
    <RGP>
      <RGPT>fila unica; alto-basso</RGPT>
      <RGPO>1</RGPO>
      <RGPN>Principale</RGPN>
      <RGPR>principale</RGPR>
    </RGP>
    <RGP>
      <RGPT>fila unica; alto-basso</RGPT>
      <RGPO>2</RGPO>
      <RGPN>Ottava</RGPN>
      <RGPR>ottava</RGPR>
    </RGP>
    <RGP>
      <RGPT>fila unica; alto-basso</RGPT>
      <RGPO>3</RGPO>
      <RGPN>Decimaquinta</RGPN>
      <RGPR>XV</RGPR>
    </RGP>
    <RGP>
      <RGPT>fila unica; alto-basso</RGPT>
      <RGPO>4</RGPO>
      <RGPN>Flauto</RGPN>
      <RGPR>flauto in VIII</RGPR>
    </RGP>
    <DIV>non rilevabile</DIV>
  </RG>
  <AS>
    <ASC>
      <ASCD>tiratutti</ASCD>
    </ASC>
  </AS>
  <MA>
    <SIS>
      <SIST>a 2 corde su pulegge</SIST>
    </SIS>
    <MNT>
      <MNTT>a cuneo</MNTT>
      <MNTU>entro cassa</MNTU>
      <MNTE>originale</MNTE>
      <MNTS>abete (tavole), pelle (guarnizioni)</MNTS>
    </MNT>
  </MA>
  <SO>
    <SOR>
      <SORD>maestro</SORD>
      <SORQ>meccanico</SORQ>
      <SORI>a tiro</SORI>
      <SORE>originale</SORE>
      <SORN>noce</SORN>
    </SOR>
    <CRI>
      <CRIE>non originale</CRIE>
      <CRIM>cartone</CRIM>
      <CRIP>sopra il crivello</CRIP>
    </CRI>
    <CIT>
      <CITC>La3 Principale = 415 Hz ca.</CITC>
      <CITT>non rilevabile</CITT>
    </CIT>
  </SO>
  <CO>
    <STC>
      <STCD>2021</STCD>
      <STCC>cattivo</STCC>
      <STCS>Pelli dei mantici lacerate; molte canne schiacciate.</STCS>
    </STC>
    <STS>inefficiente</STS>
  </CO>
  <TU>
    <ACQ>
      <ACQT>successione</ACQT>
      <ACQN>Malaspiga, Teodoro</ACQN>
      <ACQD>1961</ACQD>
    </ACQ>
    <CDG>
      <CDGG>proprietà privata</CDGG>
      <CDGS>Malaspiga, Orsola</CDGS>
      <CDGI>Strada dei Gelsi, 14, Valdoro</CDGI>
    </CDG>
    <NVC>
      <NVCT>DLgs n. 42/2004, art. 13, comma 1</NVCT>
      <NVCE>2008/03/11</NVCE>
    </NVC>
  </TU>
  <DO>
    <FTA>
      <FTAX>documentazione allegata</FTAX>
      <FTAP>fotografia colore</FTAP>
      <FTAD>2021/05/14</FTAD>
      <FTAN>ESEMPIO002</FTAN>
    </FTA>
  </DO>
  <AD>
    <ADS>
      <ADSP>2</ADSP>
      <ADSM>beni non adeguatamente sorvegliabili</ADSM>
    </ADS>
  </AD>
  <CM>
    <CMP>
      <CMPD>2021</CMPD>
      <CMPN>Esempio, Ada</CMPN>
    </CMP>
    <FUR>Esempio, Bruno</FUR>
  </CM>
  <AN>
    <OSS>La villa è disabitata da ottobre ad aprile.</OSS>
  </AN>
</scheda>
