<?xml version="1.0" encoding="UTF-8"?>
<?xml-model href="https://tei-c.org/release/xml/tei/custom/schema/relaxng/tei_ms.rng" type="application/xml" schematypens="http://relaxng.org/ns/structure/1.0"?>
<!-- An invented record of a composite manuscript. The book, its library and its people do not exist. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>Ms. 27 (scheda inventata)</title>
        <principal xml:id="catalogatoreexample.org">Catalogatore di esempio</principal>
      </titleStmt>
      <editionStmt>
        <edition n="tei-mol-1.0-2022">tei-mol-1.0-2022</edition>
      </editionStmt>
      <publicationStmt>
        <distributor>Leggio, schede di esempio</distributor>
        <idno type="CNMD">9100000002</idno>
        <idno type="CNMS">9100000002</idno>
      </publicationStmt>
      <sourceDesc>
        <msDesc xml:id="CNMD9100000002" n="CNMD9100000002" type="composito" status="Pubblicata">
          <msIdentifier>
            <country type="nazione" key="IT">Italia</country>
            <region type="regione" key="01">Piemonte</region>
            <settlement type="comune">Valdoro</settlement>
            <repository>Biblioteca capitolare</repository>
            <collection>Fondo antico</collection>
            <idno type="segnatura">Ms. 27</idno>
            <msName type="alias">Miscellanea Montalbeni</msName>
            <altIdentifier type="CNMS"><idno>9100000002</idno></altIdentifier>
          </msIdentifier>
          <msContents>
            <summary>
              <desc type="unita-codicologiche">Due unità, riunite nel Settecento</desc>
            </summary>
          </msContents>
          <physDesc>
            <objectDesc form="composito">
              <supportDesc>
                <support>
                  <objectType ref="#fascicoli-legati"><term type="composizione-materiale">fascicoli legati</term></objectType>
                  <material type="corpo" function="support" ref="#misto"><term>misto</term></material>
                </support>
                <extent>
                  <measureGrp type="composizione">
                    <measure type="elementi" unit="numeric" quantity="2"/>
                    <measure type="volumi" unit="numeric" quantity="1"/>
                  </measureGrp>
                  <measureGrp type="consistenza" subtype="numero-carte">
                    <measure type="guardie-iniziali" unit="carte" quantity="2"/>
                    <measure type="corpo" unit="carte" quantity="84"/>
                    <measure type="guardie-finali" unit="carte" quantity="2"/>
                  </measureGrp>
                  <measureGrp type="dimensioni">
                    <measure type="altezza" unit="mm" quantity="240"/>
                    <measure type="base" quantity="168" unit="mm"/>
                  </measureGrp>
                </extent>
                <condition>
                  <state type="restauro" ref="#restauro-subito"><label>restauro</label><desc><term>ha subito interventi di restauro</term></desc></state>
                  <state type="conservazione" ref="#buono"><label>stato di conservazione</label><desc><term>buono</term></desc></state>
                  <desc type="conservazione">Lievi gore nelle ultime carte</desc>
                </condition>
              </supportDesc>
            </objectDesc>
            <bindingDesc>
              <binding n="legatura" from="1751" to="1800">
                <p><origDate><origDate type="anno">1751-1800</origDate></origDate></p>
                <decoNote type="assi-quadranti">
                  <material ref="#cartone"><term>cartone</term></material>
                </decoNote>
                <decoNote type="coperta">
                  <material ref="#pergamena"><term>pergamena</term></material>
                </decoNote>
              </binding>
            </bindingDesc>
          </physDesc>
          <history>
            <summary>
              <list type="nomi-DE">
                <item n="1">
                  <roleName type="responsabilità" ref="#possessore">possessore</roleName>
                  <name type="famiglia" role="possessore" ref="#CNMN9100000007">de Montalbenis</name>
                  <locus type="posizione">1r</locus>
                  <note>Stemma</note>
                </item>
                <item n="2">
                  <roleName type="responsabilità" ref="#possessore">possessore</roleName>
                  <name type="persona" role="possessore" ref="#CNMN9100000003">Agnese Belfiore</name>
                  <locus type="posizione">IIr</locus>
                </item>
                <item n="3">
                  <roleName type="responsabilità" ref="#possessore">possessore</roleName>
                  <name type="persona" role="possessore" ref="#CNMN9100000004">O. Torrelunga</name>
                  <locus type="posizione">Ir</locus>
                </item>
              </list>
            </summary>
            <provenance type="elementi-storici">
              <desc>A c. IIr: questo libro è di me Agnese Belfiore</desc>
            </provenance>
            <acquisition when="1867">
              <date type="anno">1867</date>
            </acquisition>
          </history>
          <additional>
            <adminInfo>
              <recordHist>
                <source>
                  <state type="identificazione-manoscritto" ref="#scheda-di-prima-mano"><label>Natura della descrizione</label><desc><term>scheda di prima mano</term></desc></state>
                </source>
                <change type="creazione" status="creato" who="#catalogatoreexample.org" when="2024-03-04"/>
              </recordHist>
              <availability>
                <ab>
                  <idno type="collocazione-fisica">Deposito, scaffale 7</idno>
                </ab>
              </availability>
              <custodialHist>
                <custEvent type="restauro" when="1994">
                  <desc>Carte lavate e risarcite, legatura conservata</desc>
                </custEvent>
              </custodialHist>
              <noteGrp>
                <note type="osservazioni">Scheda inventata a scopo dimostrativo.</note>
              </noteGrp>
            </adminInfo>
          </additional>
          <msPart n="1">
            <msIdentifier>
              <idno type="segnatura">Ms. 27, unità 1</idno>
            </msIdentifier>
            <msContents>
              <summary>
                <title type="elaborato" n="1"><quote>Trattati di musica</quote></title>
                <locus type="carte">1r-48v</locus>
              </summary>
              <msItem class="#trattato" n="1">
                <locus type="carte">1r-30v</locus>
                <respStmt>
                  <resp ref="#autore">autore</resp>
                  <name type="persona" ref="#CNMN9100000005">Aldobrandus de Valle Aurea</name>
                </respStmt>
                <title subtype="presente" type="non-elaborato" n="1"><quote>De mensura fistularum</quote></title>
                <incipit type="testo" n="1">
                  <locus type="carte">1r</locus>
                  <quote type="trascrizione">Cum fistulae longitudo sonum faciat</quote>
                </incipit>
                <explicit type="testo" n="1">
                  <locus type="carte">30v</locus>
                  <quote type="trascrizione">et sic organum perficitur</quote>
                </explicit>
                <textLang mainLang="la-Latn">Latino</textLang>
              </msItem>
              <msItem class="#trattato" n="2">
                <locus type="carte">31r-48v</locus>
                <respStmt>
                  <resp ref="#autore">autore</resp>
                  <name type="persona" ref="#CNMN9100000005">frater Aldobrandus</name>
                </respStmt>
                <title subtype="presente" type="non-elaborato" n="1"><quote>De tonis</quote></title>
                <textLang mainLang="la-Latn">Latino</textLang>
              </msItem>
            </msContents>
            <physDesc>
              <objectDesc>
                <supportDesc>
                  <support>
                    <objectType ref="#fascicoli-legati"><term type="composizione-materiale">fascicoli legati</term></objectType>
                    <material type="corpo" function="support" ref="#pergamena"><term>membranaceo</term></material>
                  </support>
                  <extent>
                    <measureGrp type="consistenza" subtype="numero-carte">
                      <measure type="corpo" unit="carte" quantity="48"/>
                    </measureGrp>
                    <measureGrp type="dimensioni">
                      <measure type="altezza" unit="mm" quantity="238"/>
                      <measure type="base" quantity="165" unit="mm"/>
                    </measureGrp>
                  </extent>
                </supportDesc>
              </objectDesc>
              <handDesc>
                <summary>
                  <state type="paleografico-codicologico"><label>tags</label><desc><term>gotica testuale</term></desc></state>
                  <desc type="paleografico-codicologico" subtype="scrittura-mani">Una mano</desc>
                </summary>
                <handNote/>
              </handDesc>
              <decoDesc>
                <decoNote type="stemmi">
                  <locus type="carte">1r</locus>
                  <heraldry>
                    <state type="descrizione"><label>descrizione</label><desc>Di verde al monte d'argento</desc></state>
                  </heraldry>
                </decoNote>
                <decoNote type="iniziali" subtype="filigranate">
                  <state type="realizzazione" ref="#penna"><label>realizzazione</label><desc><term>penna</term></desc></state>
                </decoNote>
              </decoDesc>
            </physDesc>
            <history>
              <summary>
                <list type="nomi-DE">
                  <item n="1">
                    <roleName type="responsabilità" ref="#luogo">luogo</roleName>
                    <name type="luogo" role="luogo" ref="#CNML9100000001">in Valle Aurea</name>
                    <locus type="posizione">48v</locus>
                  </item>
                </list>
              </summary>
              <origin>
                <origDate type="stimata" from="1351" to="1400"><origDate type="anno">1351-1400</origDate></origDate>
              </origin>
            </history>
          </msPart>
          <msPart n="2">
            <msIdentifier>
              <idno type="segnatura">Ms. 27, unità 2</idno>
            </msIdentifier>
            <msContents>
              <summary>
                <locus type="carte">49r-84v</locus>
              </summary>
              <msItem class="#autografo #poesia" n="1">
                <locus type="carte">49r-84v</locus>
                <respStmt>
                  <resp ref="#autore">autore</resp>
                  <name type="persona" ref="#CNMN9100000006">Gisleno da Pratolungo</name>
                </respStmt>
                <title type="elaborato" n="1"><quote>Rime</quote></title>
                <incipit type="testo" n="1">
                  <locus type="carte">49r</locus>
                  <quote type="trascrizione">Quando la valle al primo sol si desta</quote>
                </incipit>
                <textLang mainLang="it-Latn">Italiano</textLang>
              </msItem>
            </msContents>
            <physDesc>
              <objectDesc>
                <supportDesc>
                  <support>
                    <objectType ref="#fascicoli-legati"><term type="composizione-materiale">fascicoli legati</term></objectType>
                    <material type="corpo" function="support" ref="#cartaceo"><term>cartaceo</term></material>
                  </support>
                  <extent>
                    <measureGrp type="consistenza" subtype="numero-carte">
                      <measure type="corpo" unit="carte" quantity="36"/>
                    </measureGrp>
                    <measureGrp type="dimensioni">
                      <measure type="altezza" unit="mm" quantity="240"/>
                      <measure type="base" quantity="168" unit="mm"/>
                    </measureGrp>
                  </extent>
                </supportDesc>
              </objectDesc>
              <handDesc>
                <summary>
                  <state type="paleografico-codicologico"><label>tags</label><desc><term>umanistica corsiva</term></desc></state>
                  <desc type="paleografico-codicologico" subtype="scrittura-mani">Di mano dell'autore</desc>
                </summary>
                <handNote/>
              </handDesc>
              <decoDesc>
                <decoNote type="iniziali" subtype="bianchi-girari">
                  <locus type="carte">49r</locus>
                </decoNote>
              </decoDesc>
            </physDesc>
            <history>
              <summary>
                <list type="nomi-DE">
                  <item n="1">
                    <roleName type="responsabilità" ref="#luogo">luogo</roleName>
                    <name type="luogo" role="luogo" ref="#CNML9100000003">Florentiae</name>
                    <locus type="posizione">84v</locus>
                  </item>
                </list>
              </summary>
              <origin>
                <origDate type="espressa" when="1468-05-02"><origDate type="anno">1468</origDate><origDate type="mese">05</origDate><origDate type="giorno">02</origDate></origDate>
              </origin>
            </history>
          </msPart>
        </msDesc>
      </sourceDesc>
    </fileDesc>
    <encodingDesc>
      <schemaRef key="tei_ms" url="https://tei-c.org/release/xml/tei/custom/odd/tei_ms.odd"/>
      <classDecl>
        <taxonomy xml:id="tass-materie">
          <desc>materie</desc>
          <category xml:id="cartone"><catDesc>cartone</catDesc></category>
          <category xml:id="pergamena"><catDesc>pergamena</catDesc></category>
          <category xml:id="cartaceo"><catDesc>cartaceo</catDesc></category>
          <category xml:id="misto"><catDesc>misto</catDesc></category>
        </taxonomy>
        <taxonomy xml:id="tass-composizione-materiale">
          <desc>composizione materiale</desc>
          <category xml:id="fascicoli-legati"><catDesc>fascicoli legati</catDesc></category>
        </taxonomy>
        <taxonomy xml:id="tass-stati-di-conservazione">
          <desc>stati di conservazione</desc>
          <category xml:id="buono"><catDesc>buono</catDesc></category>
        </taxonomy>
        <taxonomy xml:id="tass-realizzazione-della-decorazione">
          <desc>realizzazione della decorazione</desc>
          <category xml:id="penna"><catDesc>penna</catDesc></category>
        </taxonomy>
        <taxonomy xml:id="tass-tipologie-di-testo">
          <desc>tipologie di testo</desc>
          <category xml:id="trattato"><catDesc>trattato</catDesc></category>
          <category xml:id="autografo"><catDesc>autografo</catDesc></category>
          <category xml:id="poesia"><catDesc>poesia</catDesc></category>
        </taxonomy>
        <taxonomy xml:id="tass-ruoli">
          <desc>ruoli</desc>
          <category xml:id="autore"><catDesc>autore</catDesc></category>
          <category xml:id="luogo"><catDesc>luogo</catDesc></category>
          <category xml:id="possessore"><catDesc>possessore</catDesc></category>
        </taxonomy>
        <taxonomy xml:id="tass-restauro">
          <desc>restauro</desc>
          <category xml:id="restauro-subito"><catDesc>ha subito interventi di restauro</catDesc></category>
        </taxonomy>
        <taxonomy xml:id="tass-natura-della-descrizione">
          <desc>natura della descrizione</desc>
          <category xml:id="scheda-di-prima-mano"><catDesc>scheda di prima mano</catDesc></category>
        </taxonomy>
      </classDecl>
    </encodingDesc>
    <revisionDesc status="Pubblicata">
      <change when="2022">tei-mol-1.0-2022</change>
    </revisionDesc>
  </teiHeader>
  <standOff>
    <list type="authority">
      <label>nomi di persona nel manoscritto</label>
      <item>
        <listPerson>
          <person xml:id="CNMN9100000003">
            <persName type="authority" key="CNMN9100000003"><name type="authority">Belfiore, Agnese &lt;1701-1778&gt;</name></persName>
          </person>
          <person xml:id="CNMN9100000004">
            <persName type="authority" key="CNMN9100000004"><name type="authority">Torrelunga, Ottavio &lt;1790-1866&gt;</name></persName>
          </person>
          <person xml:id="CNMN9100000005">
            <persName type="authority" key="CNMN9100000005"><name type="authority">Aldobrando : da Valdoro &lt;sec. 14.&gt;</name></persName>
            <persName type="variante">Aldobrandus de Valle Aurea</persName>
          </person>
          <person xml:id="CNMN9100000006">
            <persName type="authority" key="CNMN9100000006"><name type="authority">Gisleno : da Pratolungo &lt;sec. 15.&gt;</name></persName>
          </person>
        </listPerson>
      </item>
    </list>
    <list type="authority">
      <label>nomi di famiglia nel manoscritto</label>
      <item>
        <listPerson>
          <personGrp xml:id="CNMN9100000007">
            <persName type="authority" key="CNMN9100000007"><name type="authority">Montalbeni &lt;famiglia&gt;</name></persName>
          </personGrp>
        </listPerson>
      </item>
    </list>
    <list type="authority">
      <label>nomi di luogo nel manoscritto</label>
      <item>
        <listPlace>
          <place xml:id="CNML9100000001">
            <placeName type="authority" key="CNML9100000001"><name type="authority">Valdoro &lt;Cuneo&gt;</name></placeName>
          </place>
          <place xml:id="CNML9100000003">
            <placeName type="authority" key="CNML9100000003"><name type="authority">Firenze</name></placeName>
          </place>
        </listPlace>
      </item>
    </list>
  </standOff>
</TEI>
