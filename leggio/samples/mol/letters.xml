<?xml version="1.0" encoding="UTF-8"?>
<?xml-model href="https://tei-c.org/release/xml/tei/custom/schema/relaxng/tei_ms.rng" type="application/xml" schematypens="http://relaxng.org/ns/structure/1.0"?>
<!-- An invented record of a set of letters. The book, its library and its people do not exist. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>Carteggi 3 (scheda inventata)</title>
        <principal xml:id="catalogatoreexample.org">Catalogatore di esempio</principal>
      </titleStmt>
      <editionStmt>
        <edition n="tei-mol-1.0-2022">tei-mol-1.0-2022</edition>
      </editionStmt>
      <publicationStmt>
        <distributor>Leggio, schede di esempio</distributor>
        <idno type="CNMD">9100000003</idno>
        <idno type="CNMS">9100000003</idno>
      </publicationStmt>
      <sourceDesc>
        <msDesc xml:id="CNMD9100000003" n="CNMD9100000003" type="unitario" status="Pubblicata">
          <msIdentifier>
            <country type="nazione" key="IT">Italia</country>
            <region type="regione" key="01">Piemonte</region>
            <settlement type="comune">Valdoro</settlement>
            <repository>Biblioteca capitolare</repository>
            <collection>Fondo antico</collection>
            <idno type="segnatura">Carteggi 3</idno>
            <msName type="alias">Carteggio Cantarana</msName>
            <altIdentifier type="CNMS"><idno>9100000003</idno></altIdentifier>
          </msIdentifier>
          <msContents>
            <msItem xml:id="carteggio-1" class="#lettera" n="1">
              <locus type="carte">1r-2v</locus>
              <idno>910000301</idno>
              <respStmt>
                <resp ref="#luogo-spedizione">luogo spedizione</resp>
                <name corresp="#carteggio-1-luogo-spedizione" type="luogo" ref="#CNML9100000001">Valdoro</name>
              </respStmt>
              <respStmt>
                <resp ref="#luogo-ricezione">luogo ricezione</resp>
                <name corresp="#carteggio-1-luogo-ricezione" type="luogo" ref="#CNML9100000002">Torino</name>
              </respStmt>
              <respStmt>
                <resp ref="#mittente">mittente</resp>
                <name corresp="#carteggio-1-mittente" type="persona" role="mittente" ref="#CNMN9100000002">Rosmarini, Celestino</name>
              </respStmt>
              <respStmt>
                <resp ref="#destinatario">destinatario</resp>
                <name corresp="#carteggio-1-destinatario" type="persona" role="destinatario" ref="#CNMN9100000001">Cantarana, Bartolomeo</name>
              </respStmt>
              <decoNote type="natura">
                <state type="natura-principale" ref="#originale"><label>Natura</label><desc><term>Originale</term></desc></state>
                <state type="altra-natura" ref="#firma-autografa"><label>Altra Natura</label><desc><term>Firma Autografa</term></desc></state>
                <state type="raggruppamento" corresp="#carteggio-1-raggruppamento"><label>Raggruppamento carteggi</label><desc><rs>Lettere sull'organo della Collegiata</rs></desc></state>
              </decoNote>
              <textLang mainLang="it">Italiano</textLang>
              <argument>
                <p>Il Capitolo chiede un progetto per il nuovo organo</p>
              </argument>
              <noteGrp type="carteggio">
                <note type="sezione" subtype="datazione"><origDate when="1728-03-12"><origDate type="anno">1728</origDate><origDate type="mese">03</origDate><origDate type="giorno">12</origDate></origDate></note>
              </noteGrp>
            </msItem>
            <msItem xml:id="carteggio-2" class="#lettera" n="2">
              <locus type="carte">3r-4v</locus>
              <idno>910000302</idno>
              <respStmt>
                <resp ref="#luogo-spedizione">luogo spedizione</resp>
                <name corresp="#carteggio-2-luogo-spedizione" type="luogo" ref="#CNML9100000002">Torino</name>
              </respStmt>
              <respStmt>
                <resp ref="#luogo-ricezione">luogo ricezione</resp>
                <name corresp="#carteggio-2-luogo-ricezione" type="luogo" ref="#CNML9100000001">Valdoro</name>
              </respStmt>
              <respStmt>
                <resp ref="#mittente">mittente</resp>
                <name corresp="#carteggio-2-mittente" type="persona" role="mittente" ref="#CNMN9100000001">Cantarana, Bartolomeo</name>
              </respStmt>
              <respStmt>
                <resp ref="#destinatario">destinatario</resp>
                <name corresp="#carteggio-2-destinatario" type="persona" role="destinatario" ref="#CNMN9100000002">Rosmarini, Celestino</name>
              </respStmt>
              <decoNote type="natura">
                <state type="natura-principale" ref="#originale"><label>Natura</label><desc><term>Originale</term></desc></state>
                <state type="altra-natura" ref="#firma-autografa"><label>Altra Natura</label><desc><term>Firma Autografa</term></desc></state>
                <state type="altra-natura" ref="#busta"><label>Altra Natura</label><desc><term>Busta</term></desc></state>
                <state type="raggruppamento" corresp="#carteggio-2-raggruppamento"><label>Raggruppamento carteggi</label><desc><rs>Lettere sull'organo della Collegiata</rs></desc></state>
              </decoNote>
              <textLang mainLang="it">Italiano</textLang>
              <argument>
                <p>Elenco dei registri e preventivo</p>
              </argument>
              <noteGrp type="carteggio">
                <note type="sezione" subtype="datazione"><origDate when="1728-04-02"><origDate type="anno">1728</origDate><origDate type="mese">04</origDate><origDate type="giorno">02</origDate></origDate></note>
              </noteGrp>
            </msItem>
            <msItem xml:id="carteggio-3" class="#lettera" n="3">
              <locus type="carte">5r-5v</locus>
              <idno>910000303</idno>
              <respStmt>
                <resp ref="#luogo-spedizione">luogo spedizione</resp>
                <name corresp="#carteggio-3-luogo-spedizione" type="luogo" ref="#CNML9100000001">Valdoro</name>
              </respStmt>
              <respStmt>
                <resp ref="#luogo-ricezione">luogo ricezione</resp>
                <name corresp="#carteggio-3-luogo-ricezione" type="luogo" ref="#CNML9100000002">Torino</name>
              </respStmt>
              <respStmt>
                <resp ref="#mittente">mittente</resp>
                <name corresp="#carteggio-3-mittente" type="persona" role="mittente" ref="#CNMN9100000001">Cantarana, Bartolomeo</name>
              </respStmt>
              <respStmt>
                <resp ref="#destinatario">destinatario</resp>
                <name corresp="#carteggio-3-destinatario" type="persona" role="destinatario" ref="#CNMN9100000003">Belfiore, Agnese</name>
              </respStmt>
              <decoNote type="natura">
                <state type="natura-principale" ref="#minuta"><label>Natura</label><desc><term>Minuta</term></desc></state>
                <state type="raggruppamento" corresp="#carteggio-3-raggruppamento"><label>Raggruppamento carteggi</label><desc><rs>Lettere sull'organo della Collegiata</rs></desc></state>
              </decoNote>
              <textLang mainLang="it">Italiano</textLang>
              <argument>
                <p>Ringrazia per il dono dello stagno per le canne di facciata</p>
              </argument>
              <noteGrp type="carteggio">
                <note type="sezione" subtype="datazione"><origDate when="1731-09-20"><origDate type="anno">1731</origDate><origDate type="mese">09</origDate><origDate type="giorno">20</origDate></origDate></note>
              </noteGrp>
            </msItem>
          </msContents>
          <physDesc>
            <objectDesc form="unitario">
              <supportDesc>
                <support>
                  <objectType ref="#fogli-sciolti"><term type="composizione-materiale">fogli sciolti</term></objectType>
                  <material type="corpo" function="support" ref="#cartaceo"><term>cartaceo</term></material>
                </support>
                <extent>
                  <measureGrp type="consistenza" subtype="numero-carte">
                    <measure type="corpo" unit="carte" quantity="5"/>
                  </measureGrp>
                  <measureGrp type="dimensioni">
                    <measure type="altezza" unit="mm" quantity="270"/>
                    <measure type="base" quantity="190" unit="mm"/>
                  </measureGrp>
                </extent>
                <condition>
                  <state type="conservazione" ref="#discreto"><label>stato di conservazione</label><desc><term>discreto</term></desc></state>
                  <desc type="conservazione">Strappi lungo le piegature</desc>
                </condition>
              </supportDesc>
            </objectDesc>
            <bindingDesc>
              <binding n="camicia">
                <decoNote type="camicia">
                  <locus type="carte">1-5</locus>
                  <title>Organo nuovo</title>
                </decoNote>
              </binding>
            </bindingDesc>
          </physDesc>
          <history>
            <summary>
              <list type="nomi-DE">
                <item n="1">
                  <roleName type="responsabilità" ref="#provenienza">provenienza</roleName>
                  <name type="ente" role="provenienza" ref="#CNMN9100000008">Capitolo di Valdoro</name>
                </item>
              </list>
            </summary>
            <origin>
              <origDate type="espressa" from="1728" to="1731"><origDate type="anno">1728-1731</origDate></origDate>
            </origin>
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
                  <idno type="collocazione-fisica">Archivio, busta 3</idno>
                </ab>
              </availability>
              <noteGrp>
                <note type="osservazioni">Scheda inventata a scopo dimostrativo.</note>
              </noteGrp>
            </adminInfo>
          </additional>
        </msDesc>
      </sourceDesc>
    </fileDesc>
    <encodingDesc>
      <schemaRef key="tei_ms" url="https://tei-c.org/release/xml/tei/custom/odd/tei_ms.odd"/>
      <classDecl>
        <taxonomy xml:id="tass-composizione-materiale">
          <desc>composizione materiale</desc>
          <category xml:id="fogli-sciolti"><catDesc>fogli sciolti</catDesc></category>
        </taxonomy>
        <taxonomy xml:id="tass-stati-di-conservazione">
          <desc>stati di conservazione</desc>
          <category xml:id="discreto"><catDesc>discreto</catDesc></category>
        </taxonomy>
        <taxonomy xml:id="tass-tipologie-di-testo">
          <desc>tipologie di testo</desc>
          <category xml:id="lettera"><catDesc>lettera</catDesc></category>
        </taxonomy>
        <taxonomy xml:id="tass-altra-natura-del-carteggio">
          <desc>altra natura del carteggio</desc>
          <category xml:id="firma-autografa"><catDesc>Firma Autografa</catDesc></category>
          <category xml:id="busta"><catDesc>Busta</catDesc></category>
        </taxonomy>
        <taxonomy xml:id="tass-natura-del-carteggio">
          <desc>natura del carteggio</desc>
          <category xml:id="originale"><catDesc>Originale</catDesc></category>
          <category xml:id="minuta"><catDesc>Minuta</catDesc></category>
        </taxonomy>
        <taxonomy xml:id="tass-ruoli">
          <desc>ruoli</desc>
          <category xml:id="luogo">
            <catDesc>luogo</catDesc>
            <category xml:id="luogo-spedizione"><catDesc>luogo spedizione</catDesc></category>
            <category xml:id="luogo-ricezione"><catDesc>luogo ricezione</catDesc></category>
          </category>
          <category xml:id="mittente"><catDesc>mittente</catDesc></category>
          <category xml:id="destinatario"><catDesc>destinatario</catDesc></category>
          <category xml:id="possessore">
            <catDesc>possessore</catDesc>
            <category xml:id="provenienza"><catDesc>provenienza</catDesc></category>
          </category>
        </taxonomy>
        <taxonomy xml:id="tass-materie">
          <desc>materie</desc>
          <category xml:id="cartaceo"><catDesc>cartaceo</catDesc></category>
        </taxonomy>
        <taxonomy xml:id="tass-natura-della-descrizione">
          <desc>natura della descrizione</desc>
          <category xml:id="scheda-di-prima-mano"><catDesc>scheda di prima mano</catDesc></category>
        </taxonomy>
      </classDecl>
    </encodingDesc>
    <profileDesc>
      <correspDesc type="carteggio" subtype="msitem" corresp="#carteggio-1">
        <correspAction type="spedizione">
          <name xml:id="carteggio-1-mittente" type="persona" role="mittente" ref="#CNMN9100000002">Rosmarini, Celestino</name>
          <name xml:id="carteggio-1-luogo-spedizione" type="luogo" ref="#CNML9100000001">Valdoro</name>
          <date when="1728-03-12"><date type="anno">1728</date><date type="mese">03</date><date type="giorno">12</date></date>
        </correspAction>
        <correspAction type="ricezione">
          <name xml:id="carteggio-1-destinatario" type="persona" role="destinatario" ref="#CNMN9100000001">Cantarana, Bartolomeo</name>
          <name xml:id="carteggio-1-luogo-ricezione" type="luogo" ref="#CNML9100000002">Torino</name>
        </correspAction>
        <correspContext>
          <ab>
            <rs type="raggruppamento" subtype="carteggio" xml:id="carteggio-1-raggruppamento">Lettere sull'organo della Collegiata</rs>
          </ab>
        </correspContext>
      </correspDesc>
      <correspDesc type="carteggio" subtype="msitem" corresp="#carteggio-2">
        <correspAction type="spedizione">
          <name xml:id="carteggio-2-mittente" type="persona" role="mittente" ref="#CNMN9100000001">Cantarana, Bartolomeo</name>
          <name xml:id="carteggio-2-luogo-spedizione" type="luogo" ref="#CNML9100000002">Torino</name>
          <date when="1728-04-02"><date type="anno">1728</date><date type="mese">04</date><date type="giorno">02</date></date>
        </correspAction>
        <correspAction type="ricezione">
          <name xml:id="carteggio-2-destinatario" type="persona" role="destinatario" ref="#CNMN9100000002">Rosmarini, Celestino</name>
          <name xml:id="carteggio-2-luogo-ricezione" type="luogo" ref="#CNML9100000001">Valdoro</name>
        </correspAction>
        <correspContext>
          <ab>
            <rs type="raggruppamento" subtype="carteggio" xml:id="carteggio-2-raggruppamento">Lettere sull'organo della Collegiata</rs>
          </ab>
        </correspContext>
      </correspDesc>
      <correspDesc type="carteggio" subtype="msitem" corresp="#carteggio-3">
        <correspAction type="spedizione">
          <name xml:id="carteggio-3-mittente" type="persona" role="mittente" ref="#CNMN9100000001">Cantarana, Bartolomeo</name>
          <name xml:id="carteggio-3-luogo-spedizione" type="luogo" ref="#CNML9100000001">Valdoro</name>
          <date when="1731-09-20"><date type="anno">1731</date><date type="mese">09</date><date type="giorno">20</date></date>
        </correspAction>
        <correspAction type="ricezione">
          <name xml:id="carteggio-3-destinatario" type="persona" role="destinatario" ref="#CNMN9100000003">Belfiore, Agnese</name>
          <name xml:id="carteggio-3-luogo-ricezione" type="luogo" ref="#CNML9100000002">Torino</name>
        </correspAction>
        <correspContext>
          <ab>
            <rs type="raggruppamento" subtype="carteggio" xml:id="carteggio-3-raggruppamento">Lettere sull'organo della Collegiata</rs>
          </ab>
        </correspContext>
      </correspDesc>
    </profileDesc>
    <revisionDesc status="Pubblicata">
      <change when="2022">tei-mol-1.0-2022</change>
    </revisionDesc>
  </teiHeader>
  <standOff>
    <list type="authority">
      <label>nomi di persona nel manoscritto</label>
      <item>
        <listPerson>
          <person xml:id="CNMN9100000001">
            <persName type="authority" key="CNMN9100000001"><name type="authority">Cantarana, Bartolomeo &lt;1690-1761&gt;</name></persName>
            <persName type="variante">Cantarana, Bortolo</persName>
            <idno type="URI">https://example.org/nomi/0000001</idno>
          </person>
          <person xml:id="CNMN9100000002">
            <persName type="authority" key="CNMN9100000002"><name type="authority">Rosmarini, Celestino &lt;1685-1750&gt;</name></persName>
          </person>
          <person xml:id="CNMN9100000003">
            <persName type="authority" key="CNMN9100000003"><name type="authority">Belfiore, Agnese &lt;1701-1778&gt;</name></persName>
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
          <place xml:id="CNML9100000002">
            <placeName type="authority" key="CNML9100000002"><name type="authority">Torino</name></placeName>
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
