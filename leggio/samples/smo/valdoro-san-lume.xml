<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented record: the town, the church, the organ and all the people in it do not exist. -->
<scheda>
  <CD>
    <TSK>SMO</TSK>
    <LIR>C</LIR>
    <NCT>
      <NCTR>01</NCTR>
      <NCTN>99000001</NCTN>
    </NCT>
    <ESC>R01</ESC>
    <ECP>R01</ECP>
  </CD>
  <RV>
    <RSE>
      <RSER>luogo di collocazione/localizzazione</RSER>
      <RSET>A</RSET>
      <RSEC>0199000101</RSEC>
    </RSE>
    <ROZ>0199000001</ROZ>
  </RV>
  <OG>
    <OGT>
      <OGTD>organo</OGTD>
      <OGTT>positivo</OGTT>
      <OGTN>l'organo grande di San Lume</OGTN>
    </OGT>
  </OG>
  <LC>
    <PVC>
      <PVCS>Italia</PVCS>
      <PVCR>Piemonte</PVCR>
      <PVCP>CN</PVCP>
      <PVCC>Valdoro</PVCC>
    </PVC>
    <LDC>
      <LDCT>chiesa</LDCT>
      <LDCQ>parrocchiale</LDCQ>
      <LDCN>Chiesa di San Lume</LDCN>
      <LDCU>Piazza del Lume, 1</LDCU>
      <LDCS>cantoria sopra l'ingresso</LDCS>
      <LDCO>SI</LDCO>
    </LDC>
  </LC>
  <DT>
    <DTR>intero bene</DTR>
    <DTZ>
      <DTZG>sec. XVIII</DTZG>
      <DTZS>secondo quarto</DTZS>
    </DTZ>
    <DTS>
      <DTSI>1728</DTSI>
      <DTSF>1730</DTSF>
    </DTS>
    <DTM>fonte archivistica</DTM>
    <DTM>dati epigrafici</DTM>
  </DT>
  <AU>
    <AUT>
      <AUTR>costruttore</AUTR>
      <AUTN>Cantarana, Bartolomeo</AUTN>
      <AUTA>1690/ 1761</AUTA>
      <AUTH>00000001</AUTH>
      <AUTM>firma</AUTM>
      <AUTM>fonte archivistica</AUTM>
      <AUTX>7</AUTX>
    </AUT>
    <ATB>
      <ATBD>scuola organaria piemontese</ATBD>
      <ATBM>analisi stilistica</ATBM>
    </ATB>
    <CMM>
      <CMMN>Comunità di Valdoro</CMMN>
      <CMMD>1727</CMMD>
      <CMMC>ampliamento della chiesa</CMMC>
      <CMMF>documentazione</CMMF>
    </CMM>
  </AU>
  <DA>
    <DES>
      <DESO>Cassa addossata alla controfacciata, divisa da quattro paraste e coronata da un timpano spezzato.</DESO>
    </DES>
    <UTM>uso liturgico</UTM>
    <SGT>
      <SGTA>portelle</SGTA>
      <SGTP>lato interno</SGTP>
      <SGTI>Santa Cecilia</SGTI>
    </SGT>
    <APD>
      <APDR>cassa</APDR>
      <APDI>festoni di alloro</APDI>
    </APD>
    <ISR>
      <ISRO>somiere</ISRO>
      <ISRC>documentaria</ISRC>
      <ISRL>lat</ISRL>
      <ISRS>a penna</ISRS>
      <ISRT>corsivo</ISRT>
      <ISRR>targhetta di carta</ISRR>
      <ISRP>fondo della secreta</ISRP>
      <ISRI>Bartholomaeus Cantarana fecit 1730 opus VII</ISRI>
    </ISR>
    <NSC>La comunità ordinò l'organo nel 1727 e lo saldò tre anni dopo. La pedaliera fu rifatta nell'Ottocento.</NSC>
  </DA>
  <CP>
    <CPE>
      <CPET>leggio</CPET>
      <CPEE>originale</CPEE>
    </CPE>
  </CP>
  <MT>
    <MTC>legno/ intaglio/ doratura</MTC>
    <MIS>
      <MISU>cm</MISU>
      <MISA>520</MISA>
      <MISL>310.5</MISL>
      <MISP>120</MISP>
    </MIS>
  </MT>
  <CN>
    <CNR>
      <CNRN>25</CNRN>
      <CNRU>3 (7+11+7 canne); cuspidi</CNRU>
      <CNRO>1</CNRO>
      <CNRP>piatto</CNRP>
      <CNRE>originale</CNRE>
      <CNRB>allineate</CNRB>
      <CNRF>mitria</CNRF>
      <CNRM>stagno</CNRM>
    </CNR>
    <CNS>
      <CNSN>Do1: Principale 8'</CNSN>
      <CNSR>Principale</CNSR>
    </CNS>
  </CN>
  <TA>
    <TST>
      <TSTP>incorporata nella cassa 'a finestra'</TSTP>
      <TSTE>originale</TSTE>
      <TSTC>grand'organo</TSTC>
    </TST>
    <TSA>
      <TSAN>45</TSAN>
      <TSAE>Do1-Do5</TSAE>
      <TSAO>corta</TSAO>
      <TSAS>castagno</TSAS>
      <TSAR>bosso</TSAR>
      <TSAI>ebano</TSAI>
    </TSA>
    <TAM>
      <TAML>645</TAML>
      <TAMD>478</TAMD>
      <TAMA>21,5</TAMA>
    </TAM>
    <TAT>
      <TATT>meccanica sospesa</TATT>
    </TAT>
  </TA>
  <PE>
    <PED>
      <PEDE>non originale</PEDE>
      <PEDT>a leggio; tasti corti</PEDT>
      <PEDC>costantemente fisso</PEDC>
    </PED>
    <TSI>
      <TSIN>12+2</TSIN>
      <TSIE>Do1-Mi2</TSIE>
      <TSIC>corta</TSIC>
    </TSI>
    <TSC>
      <TSCN>Fa2, Sol2</TSCN>
      <TSCA>rullante, usignolo</TSCA>
    </TSC>
    <PEM>
      <PEML>610 ca</PEML>
    </PEM>
    <PET>
      <PETC>con fettucce</PETC>
    </PET>
  </PE>
  <RG>
    <COM>
      <COMT>tiranti a pomello; inseribili tirando</COMT>
      <COMD>1 fila; verticale</COMD>
      <COMU>a destra del manuale</COMU>
      <COME>originale</COME>
      <COMM>noce (pomelli)</COMM>
    </COM>
    <TSR>
      <TSRT>a penna</TSRT>
      <TSRS>singoli cartellini</TSRS>
      <TSRE>sec. XIX</TSRE>
    </TSR>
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
      <RGPN>Quintadecima</RGPN>
      <RGPR>XV</RGPR>
    </RGP>
    <RGP>
      <RGPT>fila unica; alto-basso</RGPT>
      <RGPO>4</RGPO>
      <RGPN>Decimanona</RGPN>
      <RGPR>XIX</RGPR>
    </RGP>
    <RGP>
      <RGPT>fila unica; alto-basso</RGPT>
      <RGPO>5</RGPO>
      <RGPN>Vigesimaseconda e sesta</RGPN>
      <RGPR>XXII-XXVI</RGPR>
    </RGP>
    <RGP>
      <RGPT>fila unica; alto-basso</RGPT>
      <RGPO>6</RGPO>
      <RGPN>Flauto in duodecima</RGPN>
      <RGPR>flauto in XII</RGPR>
    </RGP>
    <RGP>
      <RGPT>fila unica; alto-basso</RGPT>
      <RGPO>7</RGPO>
      <RGPN>Voce Umana</RGPN>
      <RGPR>voce umana soprani</RGPR>
    </RGP>
    <RGP>
      <RGPT>fila unica; alto-basso</RGPT>
      <RGPO>8</RGPO>
      <RGPN>Contrabassi</RGPN>
      <RGPR>contrabbasso 16'</RGPR>
    </RGP>
    <DIV>Do3/Do#3</DIV>
    <RIT>
      <RITR>XIX</RITR>
      <RITT>Fa#4</RITT>
    </RIT>
  </RG>
  <AS>
    <ASC>
      <ASCD>tiratutti</ASCD>
      <ASCA>manovella</ASCA>
    </ASC>
    <ASC>
      <ASCD>rullante</ASCD>
      <ASCA>tasto Fa2 della pedaliera</ASCA>
    </ASC>
    <ASC>
      <ASCD>usignolo</ASCD>
      <ASCA>tasto Sol2 della pedaliera</ASCA>
    </ASC>
  </AS>
  <MA>
    <SIS>
      <SIST>a 2 corde su pulegge</SIST>
      <SISE>originale</SISE>
    </SIS>
    <SIS>
      <SIST>elettroventilatore</SIST>
      <SISE>1998</SISE>
    </SIS>
    <MNT>
      <MNTT>a cuneo</MNTT>
      <MNTU>in apposita stanza</MNTU>
      <MNTE>originale</MNTE>
      <MNTS>pioppo (tavole), pelle (guarnizioni), pergamena (cerniere)</MNTS>
      <MNTN>5 esterne</MNTN>
      <MNTL>780</MNTL>
      <MNTG>1650</MNTG>
    </MNT>
    <MNP>
      <MNPV>45</MNPV>
      <MNPD>1998</MNPD>
      <MNPS>mm in colonna d'acqua</MNPS>
    </MNP>
  </MA>
  <SO>
    <SOR>
      <SORD>maestro</SORD>
      <SORQ>meccanico</SORQ>
      <SORI>a tiro</SORI>
      <SORC>grand'organo</SORC>
      <SORE>originale</SORE>
      <SORN>noce</SORN>
      <SORR>45</SORR>
      <SORO>7 stecche</SORO>
    </SOR>
    <ELE>
      <ELEO>1</ELEO>
      <ELEN>principale</ELEN>
      <ELEC>45</ELEC>
    </ELE>
    <ELE>
      <ELEO>2</ELEO>
      <ELEN>voce umana soprani</ELEN>
      <ELEC>24</ELEC>
    </ELE>
    <ELE>
      <ELEO>3</ELEO>
      <ELEN>ottava</ELEN>
      <ELEC>45</ELEC>
    </ELE>
    <SOM>
      <SOML>1820</SOML>
      <SOMP>540</SOMP>
    </SOM>
    <CRI>
      <CRIE>originale</CRIE>
      <CRIM>cuoio</CRIM>
      <CRIP>sotto il crivello</CRIP>
    </CRI>
    <CIN>
      <CINF>principali</CINF>
      <CINR>tutti</CINR>
      <CINM>metallo (lega di piombo)</CINM>
      <CINE>originale</CINE>
    </CIN>
    <CIM>
      <CIMR>Principale</CIMR>
      <CIMN>Do2</CIMN>
      <CIMM>diametro corpo (alla base)</CIMM>
      <CIMU>mm</CIMU>
      <CIMV>78,5</CIMV>
    </CIM>
    <CIT>
      <CITC>La2 Ottava = 428 Hz a 18°</CITC>
      <CITT>tono medio</CITT>
    </CIT>
  </SO>
  <CO>
    <STC>
      <STCP>intero bene</STCP>
      <STCD>2019</STCD>
      <STCC>buono</STCC>
    </STC>
    <STS>efficiente</STS>
  </CO>
  <RS>
    <RST>
      <RSTD>1856</RSTD>
      <RSTT>Rifacimento della pedaliera.</RSTT>
      <RSTN>Ventura, Evasio</RSTN>
    </RST>
    <RST>
      <RSTD>1997/ 1998</RSTD>
      <RSTT>Restauro di somiere, mantici e canne.</RSTT>
      <RSTN>ditta Soffiato</RSTN>
      <RSTR>Parrocchia di San Lume</RSTR>
    </RST>
  </RS>
  <TU>
    <CDG>
      <CDGG>proprietà Ente religioso cattolico</CDGG>
      <CDGS>Parrocchia di San Lume</CDGS>
      <CDGI>Piazza del Lume, 2, Valdoro</CDGI>
    </CDG>
  </TU>
  <DO>
    <FTA>
      <FTAX>documentazione allegata</FTAX>
      <FTAP>fotografia colore</FTAP>
      <FTAD>2019/05/14</FTAD>
      <FTAN>ESEMPIO001</FTAN>
    </FTA>
    <FNT>
      <FNTX>documentazione esistente</FNTX>
      <FNTP>atto notarile</FNTP>
      <FNTT>Capitolazione per l'organo</FNTT>
      <FNTD>1727</FNTD>
      <FNTN>Archivio parrocchiale di Valdoro</FNTN>
      <FNTS>mazzo 4</FNTS>
      <FNTI>APV4</FNTI>
    </FNT>
    <BIB>
      <BIBX>bibliografia specifica</BIBX>
      <BIBA>Esempio, A.</BIBA>
      <BIBD>1999</BIBD>
      <BIBH>00000001</BIBH>
      <BIBN>pp. 12-31</BIBN>
    </BIB>
  </DO>
  <AD>
    <ADS>
      <ADSP>1</ADSP>
      <ADSM>dati pubblicabili</ADSM>
    </ADS>
  </AD>
  <CM>
    <CMP>
      <CMPD>2019</CMPD>
      <CMPN>Esempio, Ada</CMPN>
    </CMP>
    <FUR>Esempio, Bruno</FUR>
  </CM>
</scheda>
