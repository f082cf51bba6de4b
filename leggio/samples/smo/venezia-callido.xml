<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented record: Gaetano Callido was a real builder, but this organ, its church and its restorer do not exist. -->
<scheda>
  <CD>
    <TSK>SMO</TSK>
    <LIR>C</LIR>
    <NCT>
      <NCTR>05</NCTR>
      <NCTN>99000003</NCTN>
    </NCT>
    <ESC>R05</ESC>
    <ECP>R05</ECP>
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
      <PVCR>Veneto</PVCR>
      <PVCP>VE</PVCP>
      <PVCC>Venezia</PVCC>
    </PVC>
    <LDC>
      <LDCT>chiesa</LDCT>
      <LDCN>Chiesa di Santa Marea</LDCN>
      <LDCU>Campo della Marea, 3</LDCU>
      <LDCO>SI</LDCO>
    </LDC>
  </LC>
  <DT>
    <DTZ>
      <DTZG>sec. XVIII</DTZG>
      <DTZS>ultimo quarto</DTZS>
    </DTZ>
    <DTS>
      <DTSI>1780</DTSI>
      <DTSF>1780</DTSF>
    </DTS>
    <DTM>nota manoscritta</DTM>
  </DT>
  <AU>
    <AUT>
      <AUTR>costruttore</AUTR>
      <AUTN>Callido Gaetano</AUTN>
      <AUTA>1727/ 1813</AUTA>
      <AUTH>00000002</AUTH>
      <AUTM>marchio</AUTM>
      <AUTX>non rilevabile</AUTX>
    </AUT>
    <ATB>
      <ATBD>scuola organaria veneta</ATBD>
      <ATBM>analisi tipologica</ATBM>
    </ATB>
  </AU>
  <DA>
    <DES>
      <DESO>Cassa a una campata, laccata in verde con cornici dorate.</DESO>
    </DES>
    <UTM>uso liturgico</UTM>
    <STM>
      <STMC>marchio</STMC>
      <STMU>2</STMU>
      <STMP>somiere</STMP>
      <STMD>Due iniziali impresse a fuoco.</STMD>
    </STM>
  </DA>
  <MT>
    <MTC>legno/ laccatura/ doratura</MTC>
    <MIS>
      <MISU>m</MISU>
      <MISA>5.6</MISA>
      <MISL>2.9</MISL>
    </MIS>
  </MT>
  <CN>
    <CNR>
      <CNRN>27</CNRN>
      <CNRU>1 (5+17+5 canne); cuspide e ali laterali</CNRU>
      <CNRO>1</CNRO>
      <CNRP>piatto</CNRP>
      <CNRE>originale</CNRE>
      <CNRB>allineate</CNRB>
      <CNRF>mitria</CNRF>
      <CNRM>stagno</CNRM>
    </CNR>
    <CNS>
      <CNSE>Tromboncini</CNSE>
    </CNS>
  </CN>
  <TA>
    <TST>
      <TSTP>incorporata nella cassa 'a finestra'</TSTP>
      <TSTE>originale</TSTE>
      <TSTC>grand'organo</TSTC>
    </TST>
    <TSA>
      <TSAN>47</TSAN>
      <TSAE>Do1-Re5</TSAE>
      <TSAO>corta</TSAO>
      <TSAR>bosso</TSAR>
      <TSAI>ebano</TSAI>
    </TSA>
    <TAT>
      <TATT>meccanica sospesa</TATT>
    </TAT>
  </TA>
  <PE>
    <PED>
      <PEDE>originale</PEDE>
      <PEDT>a leggio</PEDT>
      <PEDC>costantemente fisso</PEDC>
    </PED>
    <TSI>
      <TSIN>17+1</TSIN>
      <TSIE>Do1-Sol#2</TSIE>
      <TSIC>corta</TSIC>
    </TSI>
    <TSC>
      <TSCN>La2</TSCN>
      <TSCA>tamburo</TSCA>
    </TSC>
  </PE>
  <RG>
    <COM>
      <COMT>tiranti a pomello</COMT>
      <COMD>2 file; verticali</COMD>
      <COMU>a destra del manuale</COMU>
      <COME>originale</COME>
    </COM>
    <RGP>
      <RGPT>fila sinistra; alto-basso</RGPT>
      <RGPO>1</RGPO>
      <RGPN>Principale bassi</RGPN>
      <RGPR>principale bassi</RGPR>
    </RGP>
    <RGP>
      <RGPT>fila sinistra; alto-basso</RGPT>
      <RGPO>2</RGPO>
      <RGPN>Principale soprani</RGPN>
      <RGPR>principale soprani</RGPR>
    </RGP>
    <RGP>
      <RGPT>fila sinistra; alto-basso</RGPT>
      <RGPO>3</RGPO>
      <RGPN>Ottava</RGPN>
      <RGPR>ottava</RGPR>
    </RGP>
    <RGP>
      <RGPT>fila sinistra; alto-basso</RGPT>
      <RGPO>4</RGPO>
      <RGPN>Quintadecima</RGPN>
      <RGPR>XV</RGPR>
    </RGP>
    <RGP>
      <RGPT>fila sinistra; alto-basso</RGPT>
      <RGPO>5</RGPO>
      <RGPN>Decimanona</RGPN>
      <RGPR>XIX</RGPR>
    </RGP>
    <RGP>
      <RGPT>fila sinistra; alto-basso</RGPT>
      <RGPO>6</RGPO>
      <RGPN>Contrabassi</RGPN>
      <RGPR>contrabbasso 16'</RGPR>
    </RGP>
    <RGP>
      <RGPT>fila destra; alto-basso</RGPT>
      <RGPO>1</RGPO>
      <RGPN>Voce Umana</RGPN>
      <RGPR>voce umana soprani</RGPR>
    </RGP>
    <RGP>
      <RGPT>fila destra; alto-basso</RGPT>
      <RGPO>2</RGPO>
      <RGPN>Flauto in XII</RGPN>
      <RGPR>flauto in XII</RGPR>
    </RGP>
    <RGP>
      <RGPT>fila destra; alto-basso</RGPT>
      <RGPO>3</RGPO>
      <RGPN>Cornetta</RGPN>
      <RGPR>cornetta soprani</RGPR>
    </RGP>
    <RGP>
      <RGPT>fila destra; alto-basso</RGPT>
      <RGPO>4</RGPO>
      <RGPN>Tromboncini bassi</RGPN>
      <RGPR>tromboncini 8' bassi</RGPR>
    </RGP>
    <RGP>
      <RGPT>fila destra; alto-basso</RGPT>
      <RGPO>5</RGPO>
      <RGPN>Tromboncini soprani</RGPN>
      <RGPR>tromboncini 8' soprani</RGPR>
    </RGP>
    <DIV>Do#3/Re3</DIV>
  </RG>
  <AS>
    <ASC>
      <ASCD>tiratutti</ASCD>
      <ASCA>manovella</ASCA>
    </ASC>
  </AS>
  <MA>
    <SIS>
      <SIST>elettroventilatore</SIST>
      <SISE>non originale</SISE>
    </SIS>
    <MNT>
      <MNTT>a cuneo</MNTT>
      <MNTE>originale</MNTE>
      <MNTS>larice (tavole), pelle (guarnizioni)</MNTS>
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
    <CIN>
      <CINF>ance</CINF>
      <CINR>Tromboncini</CINR>
      <CINM>metallo (stagno)</CINM>
      <CINE>non originale</CINE>
    </CIN>
    <CIT>
      <CITC>La2 Ottava = 443 Hz a 20°</CITC>
      <CITT>Vallotti-Barca</CITT>
    </CIT>
  </SO>
  <CO>
    <STC>
      <STCD>1984</STCD>
      <STCC>cattivo</STCC>
    </STC>
    <STC>
      <STCD>2016</STCD>
      <STCC>buono</STCC>
    </STC>
    <STS>efficiente</STS>
  </CO>
  <RS>
    <RST>
      <RSTD>1986</RSTD>
      <RSTT>Restauro completo e ricostruzione dei Tromboncini.</RSTT>
      <RSTN>ditta Soffiato</RSTN>
    </RST>
  </RS>
  <TU>
    <CDG>
      <CDGG>proprietà Ente religioso cattolico</CDGG>
      <CDGS>Parrocchia di Santa Marea</CDGS>
    </CDG>
  </TU>
  <DO>
    <FTA>
      <FTAX>documentazione allegata</FTAX>
      <FTAP>fotografia colore</FTAP>
      <FTAD>2016/05/14</FTAD>
      <FTAN>ESEMPIO003</FTAN>
    </FTA>
    <REG>
      <REGX>documentazione esistente</REGX>
      <REGP>compact disc</REGP>
      <REGD>1990/00/00</REGD>
      <REGZ>Sonate in laguna</REGZ>
      <REGN>ESEMPIO900</REGN>
    </REG>
  </DO>
  <AD>
    <ADS>
      <ADSP>1</ADSP>
      <ADSM>dati pubblicabili</ADSM>
    </ADS>
  </AD>
  <CM>
    <CMP>
      <CMPD>2016</CMPD>
      <CMPN>Esempio, Ada</CMPN>
    </CMP>
    <FUR>Esempio, Bruno</FUR>
  </CM>
</scheda>
