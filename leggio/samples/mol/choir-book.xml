<?xml version="1.0" encoding="UTF-8"?>
<?xml-model href="https://tei-c.org/release/xml/tei/custom/schema/relaxng/tei_ms.rng" type="application/xml" schematypens="http://relaxng.org/ns/structure/1.0"?>
<!-- An invented record of a choir book. The book, its library and its people do not exist. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>Corale A (scheda inventata)</title>
        <principal xml:id="catalogatoreexample.org">Catalogatore di esempio</principal>
      </titleStmt>
      <editionStmt>
        <edition n="tei-mol-1.0-2022">tei-mol-1.0-2022</edition>
      </editionStmt>
      <publicationStmt>
        <distributor>Leggio, schede di esempio</distributor>
        <idno type="CNMD">9100000001</idno>
        <idno type="CNMS">9100000001</idno>
      </publicationStmt>
      <sourceDesc>
        <msDesc xml:id="CNMD9100000001" n="CNMD9100000001" type="unitario" status="Pubblicata">
          <msIdentifier>
            <country type="nazione" key="IT">Italia</country>
            <region type="regione" key="01">Piemonte</region>
            <settlement type="comune">Valdoro</settlement>
            <repository>Biblioteca capitolare</repository>
            <collection>Fondo antico</collection>
            <idno type="segnatura">Corale A</idno>
            <msName type="alias">Graduale della Collegiata</msName>
            <altIdentifier type="CNMS"><idno>9100000001</idno></altIdentifier>
          </msIdentifier>
          <msContents>
            <msItem class="#testo-liturgico" n="1">
              <locus type="carte">1r-88v</locus>
              <title type="elaborato" n="1"><quote>Graduale: proprio del tempo</quote></title>
              <incipit type="testo" n="1">
                <locus type="carte">1r</locus>
                <quote type="trascrizione">Ad te levavi animam meam</quote>
              </incipit>
              <textLang mainLang="la-Latn">Latino</textLang>
            </msItem>
            <msItem class="#testo-liturgico" n="2">
              <locus type="carte">89r-140v</locus>
              <title type="elaborato" n="1"><quote>Graduale: proprio dei santi</quote></title>
              <incipit type="testo" n="1">
                <locus type="carte">89r</locus>
                <quote type="trascrizione">Dominus secus mare Galilaeae</quote>
              </incipit>
              <textLang mainLang="la-Latn">Latino</textLang>
            </msItem>
            <msItem class="#testo-liturgico #musica" n="3">
              <locus type="carte">141r-152v</locus>
              <respStmt>
                <resp ref="#compositore">compositore</resp>
                <name type="persona" ref="#CNMN9100000002">Caelestinus Rosmarinus</name>
              </respStmt>
              <title type="elaborato" n="1"><quote>Messa per la dedicazione dell'organo</quote></title>
              <textLang mainLang="la-Latn">Latino</textLang>
            </msItem>
          </msContents>
          <physDesc>
            <objectDesc form="unitario">
              <supportDesc>
                <support>
                  <objectType ref="#fascicoli-legati"><term type="composizione-materiale">fascicoli legati</term></objectType>
                  <material type="corpo" function="support" ref="#membranaceo"><term>membranaceo</term></material>
                </support>
                <extent>
                  <measureGrp type="consistenza" subtype="numero-carte">
                    <measure type="guardie-iniziali" unit="carte" quantity="1"/>
                    <measure type="corpo" unit="carte" quantity="152"/>
                    <measure type="guardie-finali" unit="carte" quantity="1"/>
                  </measureGrp>
                  <measureGrp type="dimensioni">
                    <measure type="altezza" unit="mm" quantity="560"/>
                    <measure type="base" quantity="395" unit="mm"/>
                  </measureGrp>
                </extent>
                <collation>
                  <formula>Diciannove quaternioni</formula>
                  <catchwords>Orizzontali, al centro del margine inferiore</catchwords>
                </collation>
                <condition>
                  <state type="restauro" ref="#restauro-necessario"><label>restauro</label><desc><term>necessita di un nuovo intervento di restauro</term></desc></state>
                  <state type="conservazione" ref="#cattivo"><label>stato di conservazione</label><desc><term>cattivo</term></desc></state>
                  <desc type="conservazione">Cucitura allentata; cadute di colore nelle iniziali</desc>
                </condition>
              </supportDesc>
              <layoutDesc>
                <summary>
                  <desc type="paleografico-codicologico" subtype="rigatura">A mina di piombo</desc>
                </summary>
                <layout>
                  <desc type="paleografico-codicologico" subtype="disposizione">A piena pagina</desc>
                </layout>
              </layoutDesc>
            </objectDesc>
            <handDesc>
              <summary>
                <state type="paleografico-codicologico"><label>tags</label><desc><term>rotunda</term></desc></state>
                <desc type="paleografico-codicologico" subtype="scrittura-mani">Una sola mano</desc>
              </summary>
              <handNote/>
            </handDesc>
            <musicNotation>
              <locus type="carte">1r-152v</locus>
              <state type="tipologia" ref="#quadratica"><label>tipologia</label><desc><term>quadratica</term></desc></state>
              <state type="colore"><label>note</label><desc>Nere</desc></state>
              <state type="colore"><label>righi</label><desc>Rossi</desc></state>
              <state type="numero"><label>linee-rigo</label><desc>4</desc></state>
              <state type="numero"><label>righi-pagina</label><desc>6</desc></state>
            </musicNotation>
            <decoDesc>
              <summary>
                <state type="elementi-funzionali" ref="#presenza-di-rubriche"><label>Elementi Funzionali</label><desc><term>presenza di rubriche</term></desc></state>
                <state type="oro-azzurro"><label>oro azzurro</label><desc><term>presenza di oro e oro in foglia</term></desc></state>
                <desc type="scuola-autore">Bottega piemontese</desc>
              </summary>
              <decoNote type="iniziali" subtype="semplici">
                <state type="colore" ref="#rosso"><label>colori</label><desc><term>rosso</term></desc></state>
                <state type="colore" ref="#blu"><label>colori</label><desc><term>blu</term></desc></state>
              </decoNote>
              <decoNote type="iniziali" subtype="istoriate">
                <locus type="carte">1r, 34v, 141r</locus>
                <desc>Davide in preghiera; la Natività; santa Cecilia all'organo</desc>
              </decoNote>
            </decoDesc>
            <bindingDesc>
              <binding n="legatura" from="1735" to="1750">
                <p><origDate><origDate type="anno">1735-1750</origDate></origDate></p>
                <decoNote type="assi-quadranti">
                  <material ref="#legno"><term>legno</term></material>
                </decoNote>
                <decoNote type="coperta">
                  <material ref="#pelle"><term>pelle</term></material>
                  <state type="decorazione" ref="#secco"><label>tipo decorazione</label><desc><term>a secco</term></desc></state>
                </decoNote>
                <decoNote type="elementi-metallici-altro">
                  <state type="elementi" ref="#borchie"><label>tipo elementi</label><desc><term>borchie</term></desc></state>
                  <state type="elementi" ref="#cantonali"><label>tipo elementi</label><desc><term>cantonali</term></desc></state>
                </decoNote>
              </binding>
            </bindingDesc>
          </physDesc>
          <history>
            <summary>
              <list type="nomi-DE">
                <item n="1">
                  <roleName type="responsabilità" ref="#copista">copista</roleName>
                  <name type="persona" role="copista" ref="#CNMN9100000002">Caelestinus Rosmarinus</name>
                  <locus type="posizione">152v</locus>
                  <note>Sottoscrizione in rosso</note>
                </item>
                <item n="2">
                  <roleName type="responsabilità" ref="#luogo">luogo</roleName>
                  <name type="luogo" role="luogo" ref="#CNML9100000001">in Valle Aurea</name>
                  <locus type="posizione">152v</locus>
                </item>
                <item n="3">
                  <roleName type="responsabilità" ref="#possessore">possessore</roleName>
                  <name type="ente" role="possessore" ref="#CNMN9100000008">Capitulum Vallis Aureae</name>
                  <locus type="posizione">1r</locus>
                </item>
                <item n="4">
                  <roleName type="responsabilità" ref="#possessore">possessore</roleName>
                  <name type="persona" role="possessore" ref="#CNMN9100000004">O. Torrelunga</name>
                  <locus type="posizione">Ir</locus>
                  <note>Acquistato dopo le soppressioni</note>
                </item>
              </list>
            </summary>
            <origin>
              <origDate type="desumibile" from="1720" to="1735"><origDate type="anno">1720-1735</origDate></origDate>
            </origin>
            <provenance type="segnatura" from="1801" to="1866" n="1">
              <idno type="antica-segnatura">Torrelunga 14</idno>
              <date type="datazione"><date type="anno">1801-1866</date></date>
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
                  <idno type="collocazione-fisica">Armadio dei corali, ripiano 2</idno>
                </ab>
              </availability>
              <custodialHist>
                <custEvent type="restauro">
                  <label>nuovo intervento di restauro</label>
                  <desc>Riprendere la cucitura e consolidare il colore</desc>
                </custEvent>
              </custodialHist>
              <noteGrp>
                <note type="osservazioni">Scheda inventata a scopo dimostrativo.</note>
              </noteGrp>
            </adminInfo>
            <listBibl>
              <listBibl type="stampa">
                <bibl n="1">I corali di Valdoro, Valdoro 1981, pp. 11-19</bibl>
              </listBibl>
            </listBibl>
          </additional>
        </msDesc>
      </sourceDesc>
    </fileDesc>
    <encodingDesc>
      <schemaRef key="tei_ms" url="https://tei-c.org/release/xml/tei/custom/odd/tei_ms.odd"/>
      <classDecl>
        <taxonomy xml:id="tass-materie">
          <desc>materie</desc>
          <category xml:id="legno"><catDesc>legno</catDesc></category>
          <category xml:id="pelle"><catDesc>pelle</catDesc></category>
          <category xml:id="membranaceo"><catDesc>membranaceo</catDesc></category>
        </taxonomy>
        <taxonomy xml:id="tass-decorazioni-della-coperta">
          <desc>decorazioni della coperta</desc>
          <category xml:id="secco"><catDesc>a secco</catDesc></category>
        </taxonomy>
        <taxonomy xml:id="tass-elementi-della-legatura">
          <desc>elementi della legatura</desc>
          <category xml:id="borchie"><catDesc>borchie</catDesc></category>
          <category xml:id="cantonali"><catDesc>cantonali</catDesc></category>
        </taxonomy>
        <taxonomy xml:id="tass-composizione-materiale">
          <desc>composizione materiale</desc>
          <category xml:id="fascicoli-legati"><catDesc>fascicoli legati</catDesc></category>
        </taxonomy>
        <taxonomy xml:id="tass-stati-di-conservazione">
          <desc>stati di conservazione</desc>
          <category xml:id="cattivo"><catDesc>cattivo</catDesc></category>
        </taxonomy>
        <taxonomy xml:id="tass-tipi-di-decorazione">
          <desc>tipi di decorazione</desc>
          <category xml:id="presenza-di-rubriche"><catDesc>presenza di rubriche</catDesc></category>
        </taxonomy>
        <taxonomy xml:id="tass-colori">
          <desc>colori</desc>
          <category xml:id="rosso"><catDesc>rosso</catDesc></category>
          <category xml:id="blu"><catDesc>blu</catDesc></category>
        </taxonomy>
        <taxonomy xml:id="tass-tipologie-di-testo">
          <desc>tipologie di testo</desc>
          <category xml:id="testo-liturgico"><catDesc>testo liturgico</catDesc></category>
          <category xml:id="musica"><catDesc>musica</catDesc></category>
        </taxonomy>
        <taxonomy xml:id="tass-ruoli">
          <desc>ruoli</desc>
          <category xml:id="compositore"><catDesc>compositore</catDesc></category>
          <category xml:id="copista"><catDesc>copista</catDesc></category>
          <category xml:id="luogo"><catDesc>luogo</catDesc></category>
          <category xml:id="possessore"><catDesc>possessore</catDesc></category>
        </taxonomy>
        <taxonomy xml:id="tass-notazioni-musicali">
          <desc>notazioni musicali</desc>
          <category xml:id="quadratica"><catDesc>quadratica</catDesc></category>
        </taxonomy>
        <taxonomy xml:id="tass-restauro">
          <desc>restauro</desc>
          <category xml:id="restauro-necessario"><catDesc>necessita di un nuovo intervento di restauro</catDesc></category>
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
          <person xml:id="CNMN9100000002">
            <persName type="authority" key="CNMN9100000002"><name type="authority">Rosmarini, Celestino &lt;1685-1750&gt;</name></persName>
          </person>
          <person xml:id="CNMN9100000004">
            <persName type="authority" key="CNMN9100000004"><name type="authority">Torrelunga, Ottavio &lt;1790-1866&gt;</name></persName>
          </person>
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
        </listPlace>
      </item>
    </list>
    <list type="authority">
      <label>nomi di organizzazione nel manoscritto</label>
      <item>
        <listOrg>
          <org xml:id="CNMN9100000008">
            <orgName type="authority" key="CNMN9100000008"><name type="authority">Capitolo della Collegiata &lt;Valdoro&gt;</name></orgName>
          </org>
        </listOrg>
      </item>
    </list>
  </standOff>
</TEI>
