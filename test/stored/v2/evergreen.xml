<?xml version="1.0" encoding="UTF-8"?>
<collection xmlns="http://www.loc.gov/MARC21/slim">
  <record type="Authority">
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">work-6bd0b6f2-65d4-5b3a-87d6-50fc4c61c905</controlfield>
    <controlfield tag="003">FI-NL</controlfield>
    <controlfield tag="005">20261220090000.0</controlfield>
    <controlfield tag="008">261220n| az|nnaabn           a aaa     d</controlfield>
    <datafield tag="035" ind1=" " ind2=" ">
      <subfield code="8">1\u</subfield>
      <subfield code="a">(teosluettelo)work-6bd0b6f2-65d4-5b3a-87d6-50fc4c61c905</subfield>
    </datafield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">FI-NL</subfield>
      <subfield code="b">fin</subfield>
      <subfield code="e">rda</subfield>
      <subfield code="c">FI-NL</subfield>
    </datafield>
    <datafield tag="046" ind1=" " ind2=" ">
      <subfield code="8">2\u</subfield>
      <subfield code="k">1903</subfield>
      <subfield code="l">1904</subfield>
      <subfield code="2">edtf</subfield>
    </datafield>
    <datafield tag="075" ind1=" " ind2=" ">
      <subfield code="a">teos</subfield>
      <subfield code="b">work</subfield>
      <subfield code="2">local</subfield>
    </datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">Konsertot,</subfield>
      <subfield code="m">viulu, orkesteri,</subfield>
      <subfield code="n">op47,</subfield>
      <subfield code="r">d-molli</subfield>
    </datafield>
    <datafield tag="370" ind1=" " ind2=" ">
      <subfield code="8">3\u</subfield>
      <subfield code="i">Kantaesitys:</subfield>
      <subfield code="f">Helsinki</subfield>
      <subfield code="0">http://www.yso.fi/onto/yso/p94137</subfield>
      <subfield code="2">yso/fin</subfield>
    </datafield>
    <datafield tag="380" ind1=" " ind2=" ">
      <subfield code="a">konsertot</subfield>
      <subfield code="0">http://urn.fi/URN:NBN:fi:au:slm:s718</subfield>
      <subfield code="2">slm/fin</subfield>
    </datafield>
    <datafield tag="382" ind1="0" ind2=" ">
      <subfield code="a">viulu</subfield>
      <subfield code="0">http://urn.fi/urn:nbn:fi:au:seko:01193</subfield>
      <subfield code="n">1</subfield>
      <subfield code="a">orkesteri</subfield>
      <subfield code="0">http://urn.fi/urn:nbn:fi:au:seko:00728</subfield>
      <subfield code="e">1</subfield>
      <subfield code="r">1</subfield>
      <subfield code="t">1</subfield>
      <subfield code="2">seko</subfield>
    </datafield>
    <datafield tag="383" ind1=" " ind2=" ">
      <subfield code="b">op47</subfield>
    </datafield>
    <datafield tag="384" ind1=" " ind2=" ">
      <subfield code="a">d-molli</subfield>
    </datafield>
    <datafield tag="400" ind1="1" ind2=" ">
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">Viulukonsertto</subfield>
    </datafield>
    <datafield tag="400" ind1="1" ind2=" ">
      <subfield code="w">nne</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">Konsertot,</subfield>
      <subfield code="m">viulu, ork.,</subfield>
      <subfield code="n">op47,</subfield>
      <subfield code="r">d-molli</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Säveltäjä:</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957</subfield>
      <subfield code="4">cmp</subfield>
      <subfield code="1">urn:uuid:9f80856c-1d5e-57a6-93f2-8e0d67ae2ae6#name</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Omistuksen kohde:</subfield>
      <subfield code="a">Vecsey, Franz von,</subfield>
      <subfield code="d">1893-1935</subfield>
      <subfield code="4">dte</subfield>
      <subfield code="1">urn:uuid:660885d4-0d4c-570e-9473-1ef97cba3c91#name</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Sisältää (teos):</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">Konsertot,</subfield>
      <subfield code="m">viulu, orkesteri,</subfield>
      <subfield code="n">op47,</subfield>
      <subfield code="r">d-molli.</subfield>
      <subfield code="p">Allegro moderato</subfield>
      <subfield code="1">urn:uuid:2bdf7a41-d370-51fe-a316-b82afa3f167e#part</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Sisältää (teos):</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">Konsertot,</subfield>
      <subfield code="m">viulu, orkesteri,</subfield>
      <subfield code="n">op47,</subfield>
      <subfield code="r">d-molli.</subfield>
      <subfield code="p">Adagio di molto</subfield>
      <subfield code="1">urn:uuid:dae8bee2-3ecf-5d18-8e06-e4d1fda91e98#part</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Sisältää (teos):</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">Konsertot,</subfield>
      <subfield code="m">viulu, orkesteri,</subfield>
      <subfield code="n">op47,</subfield>
      <subfield code="r">d-molli.</subfield>
      <subfield code="p">Allegro, ma non tanto</subfield>
      <subfield code="1">urn:uuid:6a86ee30-0783-565a-b29d-cb876dee107d#part</subfield>
    </datafield>
    <datafield tag="667" ind1=" " ind2=" ">
      <subfield code="a">Teosluettelo 2: 400 ”Viulukonsertto”: kieli=fin</subfield>
    </datafield>
    <datafield tag="667" ind1=" " ind2=" ">
      <subfield code="a">Teosluettelo 2: luettelo: laatija=teosluettelo; laadittu=2026-12-20T09:00:00Z; lisenssi=CC0 1.0 Universal; osoite=http://creativecommons.org/publicdomain/zero/1.0; rajapinta=v1 | säveltäjä: nimi=Sibelius, Jean, 1865-1957; tunnus=name-9f80856c-1d5e-57a6-93f2-8e0d67ae2ae6; osoite=https://example.org/sibelius | esittely: kielikoodi=fi; sisältö=Esipuhe&amp;#x000A;Toinen rivi; laatija=Toimitus; osoite=https://example.org/esipuhe | kategoria: koodi=withOpusNumber; teksti@fi=Opusnumeroidut teokset</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1\u</subfield>
      <subfield code="8">2\u</subfield>
      <subfield code="a">Teosluettelo-ohjelman esimerkki (2026). Kielimallin kirjoittama, ei tietolähde.</subfield>
      <subfield code="w">(teosluettelo)source-7753fbb6-72fc-5d2a-acf2-3e005600e65a</subfield>
    </datafield>
    <datafield tag="680" ind1=" " ind2=" ">
      <subfield code="i">Omistettu:</subfield>
      <subfield code="a">Vecsey, Franz von, 1893-1935</subfield>
    </datafield>
    <datafield tag="680" ind1=" " ind2=" ">
      <subfield code="8">2\u</subfield>
      <subfield code="i">Sävellysaika:</subfield>
      <subfield code="i">Uudistettu 1905.</subfield>
    </datafield>
    <datafield tag="680" ind1=" " ind2=" ">
      <subfield code="8">3\u</subfield>
      <subfield code="i">Kantaesitetty:</subfield>
      <subfield code="a">Helsinki,</subfield>
      <subfield code="i">08.02.1904</subfield>
    </datafield>
    <datafield tag="688" ind1=" " ind2=" ">
      <subfield code="a">Auktorisoitu nimeke 2026-01-01: Konsertot, viulu, ork., op47, d-molli</subfield>
    </datafield>
  </record>
  <record type="Authority">
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">part-2bdf7a41-d370-51fe-a316-b82afa3f167e</controlfield>
    <controlfield tag="003">FI-NL</controlfield>
    <controlfield tag="005">20261220090000.0</controlfield>
    <controlfield tag="008">261220n| az|nnaabn           a aac     d</controlfield>
    <datafield tag="035" ind1=" " ind2=" ">
      <subfield code="a">(teosluettelo)part-2bdf7a41-d370-51fe-a316-b82afa3f167e</subfield>
    </datafield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">FI-NL</subfield>
      <subfield code="b">fin</subfield>
      <subfield code="e">rda</subfield>
      <subfield code="c">FI-NL</subfield>
    </datafield>
    <datafield tag="075" ind1=" " ind2=" ">
      <subfield code="a">osa</subfield>
      <subfield code="b">part</subfield>
      <subfield code="2">local</subfield>
    </datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">Konsertot,</subfield>
      <subfield code="m">viulu, orkesteri,</subfield>
      <subfield code="n">op47,</subfield>
      <subfield code="r">d-molli.</subfield>
      <subfield code="p">Allegro moderato</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Säveltäjä:</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957</subfield>
      <subfield code="4">cmp</subfield>
      <subfield code="1">urn:uuid:9f80856c-1d5e-57a6-93f2-8e0d67ae2ae6#name</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Sisältyy (teos):</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">Konsertot,</subfield>
      <subfield code="m">viulu, orkesteri,</subfield>
      <subfield code="n">op47,</subfield>
      <subfield code="r">d-molli</subfield>
      <subfield code="1">urn:uuid:6bd0b6f2-65d4-5b3a-87d6-50fc4c61c905#work</subfield>
    </datafield>
    <datafield tag="667" ind1=" " ind2=" ">
      <subfield code="a">Teosluettelo 2: 100 ”Konsertot viulu orkesteri”: oma-nimeke=p</subfield>
    </datafield>
  </record>
  <record type="Authority">
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">part-dae8bee2-3ecf-5d18-8e06-e4d1fda91e98</controlfield>
    <controlfield tag="003">FI-NL</controlfield>
    <controlfield tag="005">20261220090000.0</controlfield>
    <controlfield tag="008">261220n| az|nnaabn           a aac     d</controlfield>
    <datafield tag="035" ind1=" " ind2=" ">
      <subfield code="a">(teosluettelo)part-dae8bee2-3ecf-5d18-8e06-e4d1fda91e98</subfield>
    </datafield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">FI-NL</subfield>
      <subfield code="b">fin</subfield>
      <subfield code="e">rda</subfield>
      <subfield code="c">FI-NL</subfield>
    </datafield>
    <datafield tag="075" ind1=" " ind2=" ">
      <subfield code="a">osa</subfield>
      <subfield code="b">part</subfield>
      <subfield code="2">local</subfield>
    </datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">Konsertot,</subfield>
      <subfield code="m">viulu, orkesteri,</subfield>
      <subfield code="n">op47,</subfield>
      <subfield code="r">d-molli.</subfield>
      <subfield code="p">Adagio di molto</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Säveltäjä:</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957</subfield>
      <subfield code="4">cmp</subfield>
      <subfield code="1">urn:uuid:9f80856c-1d5e-57a6-93f2-8e0d67ae2ae6#name</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Sisältyy (teos):</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">Konsertot,</subfield>
      <subfield code="m">viulu, orkesteri,</subfield>
      <subfield code="n">op47,</subfield>
      <subfield code="r">d-molli</subfield>
      <subfield code="1">urn:uuid:6bd0b6f2-65d4-5b3a-87d6-50fc4c61c905#work</subfield>
    </datafield>
    <datafield tag="667" ind1=" " ind2=" ">
      <subfield code="a">Teosluettelo 2: 100 ”Konsertot viulu orkesteri”: oma-nimeke=p</subfield>
    </datafield>
  </record>
  <record type="Authority">
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">part-6a86ee30-0783-565a-b29d-cb876dee107d</controlfield>
    <controlfield tag="003">FI-NL</controlfield>
    <controlfield tag="005">20261220090000.0</controlfield>
    <controlfield tag="008">261220n| az|nnaabn           a aac     d</controlfield>
    <datafield tag="035" ind1=" " ind2=" ">
      <subfield code="a">(teosluettelo)part-6a86ee30-0783-565a-b29d-cb876dee107d</subfield>
    </datafield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">FI-NL</subfield>
      <subfield code="b">fin</subfield>
      <subfield code="e">rda</subfield>
      <subfield code="c">FI-NL</subfield>
    </datafield>
    <datafield tag="075" ind1=" " ind2=" ">
      <subfield code="a">osa</subfield>
      <subfield code="b">part</subfield>
      <subfield code="2">local</subfield>
    </datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">Konsertot,</subfield>
      <subfield code="m">viulu, orkesteri,</subfield>
      <subfield code="n">op47,</subfield>
      <subfield code="r">d-molli.</subfield>
      <subfield code="p">Allegro, ma non tanto</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Säveltäjä:</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957</subfield>
      <subfield code="4">cmp</subfield>
      <subfield code="1">urn:uuid:9f80856c-1d5e-57a6-93f2-8e0d67ae2ae6#name</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Sisältyy (teos):</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">Konsertot,</subfield>
      <subfield code="m">viulu, orkesteri,</subfield>
      <subfield code="n">op47,</subfield>
      <subfield code="r">d-molli</subfield>
      <subfield code="1">urn:uuid:6bd0b6f2-65d4-5b3a-87d6-50fc4c61c905#work</subfield>
    </datafield>
    <datafield tag="667" ind1=" " ind2=" ">
      <subfield code="a">Teosluettelo 2: 100 ”Konsertot viulu orkesteri”: oma-nimeke=p</subfield>
    </datafield>
  </record>
  <record type="Authority">
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">work-c18c8b85-6bf1-5da2-8e12-d870c917b142</controlfield>
    <controlfield tag="003">FI-NL</controlfield>
    <controlfield tag="005">20261220090000.0</controlfield>
    <controlfield tag="008">261220n| az|nnaabn           a aaa     d</controlfield>
    <datafield tag="035" ind1=" " ind2=" ">
      <subfield code="a">(teosluettelo)work-c18c8b85-6bf1-5da2-8e12-d870c917b142</subfield>
    </datafield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">FI-NL</subfield>
      <subfield code="b">fin</subfield>
      <subfield code="e">rda</subfield>
      <subfield code="c">FI-NL</subfield>
    </datafield>
    <datafield tag="046" ind1=" " ind2=" ">
      <subfield code="k">1899</subfield>
      <subfield code="l">1900</subfield>
      <subfield code="2">edtf</subfield>
    </datafield>
    <datafield tag="075" ind1=" " ind2=" ">
      <subfield code="a">teos</subfield>
      <subfield code="b">work</subfield>
      <subfield code="2">local</subfield>
    </datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">Finlandia,</subfield>
      <subfield code="n">op26</subfield>
    </datafield>
    <datafield tag="380" ind1=" " ind2=" ">
      <subfield code="a">sinfoniset runot</subfield>
      <subfield code="0">http://urn.fi/URN:NBN:fi:au:slm:s362</subfield>
      <subfield code="2">slm/fin</subfield>
    </datafield>
    <datafield tag="382" ind1="0" ind2=" ">
      <subfield code="a">orkesteri</subfield>
      <subfield code="0">http://urn.fi/urn:nbn:fi:au:seko:00728</subfield>
      <subfield code="e">1</subfield>
      <subfield code="t">1</subfield>
      <subfield code="2">seko</subfield>
    </datafield>
    <datafield tag="383" ind1=" " ind2=" ">
      <subfield code="b">op26</subfield>
    </datafield>
    <datafield tag="400" ind1="1" ind2=" ">
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">Suomi herää</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Säveltäjä:</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957</subfield>
      <subfield code="4">cmp</subfield>
      <subfield code="1">urn:uuid:9f80856c-1d5e-57a6-93f2-8e0d67ae2ae6#name</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Sovitettu (ekspressio):</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">Finlandia,</subfield>
      <subfield code="n">op26;</subfield>
      <subfield code="o">sovitettu, piano</subfield>
      <subfield code="1">urn:uuid:1b38845a-f512-5b55-beec-6ae1fe108f8a#arrangement</subfield>
    </datafield>
  </record>
  <record type="Authority">
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">arrangement-1b38845a-f512-5b55-beec-6ae1fe108f8a</controlfield>
    <controlfield tag="003">FI-NL</controlfield>
    <controlfield tag="005">20261220090000.0</controlfield>
    <controlfield tag="008">261220n| az|nnaabn           a aaa     d</controlfield>
    <datafield tag="035" ind1=" " ind2=" ">
      <subfield code="a">(teosluettelo)arrangement-1b38845a-f512-5b55-beec-6ae1fe108f8a</subfield>
    </datafield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">FI-NL</subfield>
      <subfield code="b">fin</subfield>
      <subfield code="e">rda</subfield>
      <subfield code="c">FI-NL</subfield>
    </datafield>
    <datafield tag="046" ind1=" " ind2=" ">
      <subfield code="k">1900</subfield>
      <subfield code="2">edtf</subfield>
    </datafield>
    <datafield tag="075" ind1=" " ind2=" ">
      <subfield code="a">sovitus</subfield>
      <subfield code="b">arrangement</subfield>
      <subfield code="2">local</subfield>
    </datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">Finlandia,</subfield>
      <subfield code="n">op26;</subfield>
      <subfield code="o">sovitettu, piano</subfield>
    </datafield>
    <datafield tag="382" ind1="0" ind2=" ">
      <subfield code="a">piano</subfield>
      <subfield code="0">http://urn.fi/urn:nbn:fi:au:seko:00763</subfield>
      <subfield code="n">1</subfield>
      <subfield code="s">1</subfield>
      <subfield code="2">seko</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Säveltäjä:</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957</subfield>
      <subfield code="4">cmp</subfield>
      <subfield code="1">urn:uuid:9f80856c-1d5e-57a6-93f2-8e0d67ae2ae6#name</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Sovittaja:</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957</subfield>
      <subfield code="4">arr</subfield>
      <subfield code="1">urn:uuid:9f80856c-1d5e-57a6-93f2-8e0d67ae2ae6#name</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Sovitus teoksesta:</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">Finlandia,</subfield>
      <subfield code="n">op26</subfield>
      <subfield code="1">urn:uuid:c18c8b85-6bf1-5da2-8e12-d870c917b142#work</subfield>
    </datafield>
  </record>
  <record type="Authority">
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">work-c31115df-82f8-5597-8d84-62cf3418abc5</controlfield>
    <controlfield tag="003">FI-NL</controlfield>
    <controlfield tag="005">20261220090000.0</controlfield>
    <controlfield tag="008">261220n| az|nnaabn           a aaa     d</controlfield>
    <datafield tag="035" ind1=" " ind2=" ">
      <subfield code="a">(teosluettelo)work-c31115df-82f8-5597-8d84-62cf3418abc5</subfield>
    </datafield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">FI-NL</subfield>
      <subfield code="b">fin</subfield>
      <subfield code="e">rda</subfield>
      <subfield code="c">FI-NL</subfield>
    </datafield>
    <datafield tag="046" ind1=" " ind2=" ">
      <subfield code="k">1898</subfield>
      <subfield code="2">edtf</subfield>
    </datafield>
    <datafield tag="075" ind1=" " ind2=" ">
      <subfield code="a">teos</subfield>
      <subfield code="b">work</subfield>
      <subfield code="2">local</subfield>
    </datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">Illalle</subfield>
    </datafield>
    <datafield tag="377" ind1=" " ind2=" ">
      <subfield code="a">fin</subfield>
    </datafield>
    <datafield tag="380" ind1=" " ind2=" ">
      <subfield code="a">yksinlaulut</subfield>
      <subfield code="0">http://urn.fi/URN:NBN:fi:au:slm:s651</subfield>
      <subfield code="2">slm/fin</subfield>
    </datafield>
    <datafield tag="382" ind1="0" ind2=" ">
      <subfield code="a">lauluääni</subfield>
      <subfield code="0">http://urn.fi/urn:nbn:fi:au:seko:00583</subfield>
      <subfield code="n">1</subfield>
      <subfield code="a">piano</subfield>
      <subfield code="0">http://urn.fi/urn:nbn:fi:au:seko:00763</subfield>
      <subfield code="n">1</subfield>
      <subfield code="s">2</subfield>
      <subfield code="2">seko</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Säveltäjä:</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957</subfield>
      <subfield code="4">cmp</subfield>
      <subfield code="1">urn:uuid:9f80856c-1d5e-57a6-93f2-8e0d67ae2ae6#name</subfield>
    </datafield>
    <datafield tag="667" ind1=" " ind2=" ">
      <subfield code="a">Teosluettelo 2: 100 ”Illalle”: kieli=fin</subfield>
    </datafield>
  </record>
  <record type="Authority">
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">work-0c301853-8c2a-5329-8b9d-0e3b9c625b25</controlfield>
    <controlfield tag="003">FI-NL</controlfield>
    <controlfield tag="005">20261220090000.0</controlfield>
    <controlfield tag="008">261220n| az|nnaabn           a aaa     d</controlfield>
    <datafield tag="031" ind1=" " ind2=" ">
      <subfield code="t">Säv, säv, susa, våg, våg, slå</subfield>
    </datafield>
    <datafield tag="035" ind1=" " ind2=" ">
      <subfield code="a">(teosluettelo)work-0c301853-8c2a-5329-8b9d-0e3b9c625b25</subfield>
    </datafield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">FI-NL</subfield>
      <subfield code="b">fin</subfield>
      <subfield code="e">rda</subfield>
      <subfield code="c">FI-NL</subfield>
    </datafield>
    <datafield tag="046" ind1=" " ind2=" ">
      <subfield code="8">1\u</subfield>
      <subfield code="k">1900</subfield>
      <subfield code="2">edtf</subfield>
    </datafield>
    <datafield tag="075" ind1=" " ind2=" ">
      <subfield code="a">teos</subfield>
      <subfield code="b">work</subfield>
      <subfield code="2">local</subfield>
    </datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">Säv, säv, susa</subfield>
    </datafield>
    <datafield tag="377" ind1=" " ind2=" ">
      <subfield code="a">swe</subfield>
    </datafield>
    <datafield tag="380" ind1=" " ind2=" ">
      <subfield code="a">yksinlaulut</subfield>
      <subfield code="0">http://urn.fi/URN:NBN:fi:au:slm:s651</subfield>
      <subfield code="2">slm/fin</subfield>
    </datafield>
    <datafield tag="382" ind1="0" ind2=" ">
      <subfield code="a">lauluääni</subfield>
      <subfield code="0">http://urn.fi/urn:nbn:fi:au:seko:00583</subfield>
      <subfield code="n">1</subfield>
      <subfield code="a">piano</subfield>
      <subfield code="0">http://urn.fi/urn:nbn:fi:au:seko:00763</subfield>
      <subfield code="n">1</subfield>
      <subfield code="s">2</subfield>
      <subfield code="2">seko</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Säveltäjä:</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957</subfield>
      <subfield code="4">cmp</subfield>
      <subfield code="1">urn:uuid:9f80856c-1d5e-57a6-93f2-8e0d67ae2ae6#name</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Kirjoittaja:</subfield>
      <subfield code="a">Fröding, Gustaf,</subfield>
      <subfield code="d">1860-1911</subfield>
      <subfield code="4">aut</subfield>
      <subfield code="1">http://urn.fi/URN:NBN:fi:au:finaf:000185666</subfield>
      <subfield code="1">urn:uuid:f51bc7c7-d88d-5099-9998-33999d08d535#name</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Käännetty (ekspressio):</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">Säv, säv, susa,</subfield>
      <subfield code="l">saksa</subfield>
      <subfield code="1">urn:uuid:d45a8c0c-8c03-541e-a2da-613e1782e0b2#translation</subfield>
    </datafield>
    <datafield tag="667" ind1=" " ind2=" ">
      <subfield code="a">Teosluettelo 2: 031 ”Säv säv susa”: kieli=swe | 100 ”Säv säv susa”: kieli=swe</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1\u</subfield>
      <subfield code="a">Teosluettelo-ohjelman esimerkki (2026). Kielimallin kirjoittama, ei tietolähde.</subfield>
      <subfield code="w">(teosluettelo)source-7753fbb6-72fc-5d2a-acf2-3e005600e65a</subfield>
    </datafield>
  </record>
  <record type="Authority">
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">translation-d45a8c0c-8c03-541e-a2da-613e1782e0b2</controlfield>
    <controlfield tag="003">FI-NL</controlfield>
    <controlfield tag="005">20261220090000.0</controlfield>
    <controlfield tag="008">261220n| az|nnaabn           a aaa     d</controlfield>
    <datafield tag="035" ind1=" " ind2=" ">
      <subfield code="a">(teosluettelo)translation-d45a8c0c-8c03-541e-a2da-613e1782e0b2</subfield>
    </datafield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">FI-NL</subfield>
      <subfield code="b">fin</subfield>
      <subfield code="e">rda</subfield>
      <subfield code="c">FI-NL</subfield>
    </datafield>
    <datafield tag="075" ind1=" " ind2=" ">
      <subfield code="a">käännös</subfield>
      <subfield code="b">translation</subfield>
      <subfield code="2">local</subfield>
    </datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">Säv, säv, susa,</subfield>
      <subfield code="l">saksa</subfield>
    </datafield>
    <datafield tag="377" ind1=" " ind2=" ">
      <subfield code="a">ger</subfield>
    </datafield>
    <datafield tag="400" ind1="1" ind2=" ">
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">Schilfrohr, säus'le</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Säveltäjä:</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957</subfield>
      <subfield code="4">cmp</subfield>
      <subfield code="1">urn:uuid:9f80856c-1d5e-57a6-93f2-8e0d67ae2ae6#name</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Käännös teoksesta:</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">Säv, säv, susa</subfield>
      <subfield code="1">urn:uuid:0c301853-8c2a-5329-8b9d-0e3b9c625b25#work</subfield>
    </datafield>
    <datafield tag="667" ind1=" " ind2=" ">
      <subfield code="a">Teosluettelo 2: 400 ”Schilfrohr säus le”: kieli=ger</subfield>
    </datafield>
  </record>
  <record type="Authority">
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">work-00000000-0000-4000-8000-000000000100</controlfield>
    <controlfield tag="003">FI-NL</controlfield>
    <controlfield tag="005">20261220090000.0</controlfield>
    <controlfield tag="008">261220n| az|nnaabn           a aaa     d</controlfield>
    <datafield tag="035" ind1=" " ind2=" ">
      <subfield code="a">(teosluettelo)work-00000000-0000-4000-8000-000000000100</subfield>
    </datafield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">FI-NL</subfield>
      <subfield code="b">fin</subfield>
      <subfield code="e">rda</subfield>
      <subfield code="c">FI-NL</subfield>
    </datafield>
    <datafield tag="075" ind1=" " ind2=" ">
      <subfield code="a">teos</subfield>
      <subfield code="b">work</subfield>
      <subfield code="2">local</subfield>
    </datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">authorizedTitleHistory</subfield>
    </datafield>
    <datafield tag="400" ind1="1" ind2=" ">
      <subfield code="w">nne</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">) saksa  &amp;#x001F;(2)</subfield>
    </datafield>
    <datafield tag="400" ind1="1" ind2=" ">
      <subfield code="w">nne</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">saksaop4#2(none)saksa</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Säveltäjä:</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957</subfield>
      <subfield code="4">cmp</subfield>
      <subfield code="1">urn:uuid:00000000-0000-4000-8000-000000000001#name</subfield>
    </datafield>
    <datafield tag="667" ind1=" " ind2=" ">
      <subfield code="a">Teosluettelo 2: 688 ”saksa 2”: kieli=fin; kieli.koskee=fin; kieli.teksti@sv-FI=^&amp;.1915-; kirjaimisto=cyrillic; translitterointi=sfs4900 | 688 ”saksaop4 2 none”: kieli=ger; kieli.koskee=ger; kieli.teksti=none; kirjaimisto=latin; translitterointi=iso9; ohitus=8</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.2\u</subfield>
      <subfield code="a">id:(2)</subfield>
      <subfield code="w">(teosluettelo)source-00000000-0000-4000-8000-000000000005</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.3\u</subfield>
      <subfield code="a">'solisti&gt;&gt;none</subfield>
      <subfield code="w">(teosluettelo)source-00000000-0000-4000-8000-000000000001</subfield>
    </datafield>
    <datafield tag="688" ind1=" " ind2=" ">
      <subfield code="8">1.1\u</subfield>
      <subfield code="a">Auktorisoitu nimeke 2014-07-01: ) saksa  &amp;#x001F;(2)</subfield>
    </datafield>
    <datafield tag="688" ind1=" " ind2=" ">
      <subfield code="a">Auktorisoitu nimeke 2014-07-01: saksaop4#2(none)saksa</subfield>
    </datafield>
  </record>
  <record type="Authority">
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">work-00000000-0000-4000-8000-000000000101</controlfield>
    <controlfield tag="003">FI-NL</controlfield>
    <controlfield tag="005">20261220090000.0</controlfield>
    <controlfield tag="008">261220n| az|nnaabn           a aaa     d</controlfield>
    <datafield tag="035" ind1=" " ind2=" ">
      <subfield code="a">(teosluettelo)work-00000000-0000-4000-8000-000000000101</subfield>
    </datafield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">FI-NL</subfield>
      <subfield code="b">fin</subfield>
      <subfield code="e">rda</subfield>
      <subfield code="c">FI-NL</subfield>
    </datafield>
    <datafield tag="075" ind1=" " ind2=" ">
      <subfield code="a">teos</subfield>
      <subfield code="b">work</subfield>
      <subfield code="2">local</subfield>
    </datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">alternativeTitle</subfield>
    </datafield>
    <datafield tag="400" ind1="1" ind2=" ">
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">x</subfield>
    </datafield>
    <datafield tag="400" ind1="1" ind2=" ">
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">{dollar}#2(none){dollar}</subfield>
    </datafield>
    <datafield tag="400" ind1="1" ind2=" ">
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">\\;</subfield>
      <subfield code="o">sovitettu, &amp;;</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Säveltäjä:</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957</subfield>
      <subfield code="4">cmp</subfield>
      <subfield code="1">urn:uuid:00000000-0000-4000-8000-000000000001#name</subfield>
    </datafield>
    <datafield tag="667" ind1=" " ind2=" ">
      <subfield code="a">Teosluettelo 2: 400 ”x”: kieli=fin; kirjaimisto=saksa; kirjaimisto.koskee=saksa; kirjaimisto.teksti@sv-FI=) &amp;&amp;#x000A;1915; translitterointi=sfs4900; ohitus=11 | 400 ”dollar 2 none”: kieli=ger; kirjaimisto=latin; translitterointi=iso9; ohitus=9 | 400 ”” (3): kieli=fin; kieli.koskee=fin; kieli.teksti=none; kirjaimisto=cyrillic; kirjaimisto.koskee=cyrillic; kirjaimisto.teksti@sv-FI=, solisti(2)Nro 3, -; kirjaimisto.teksti@sv=op4&gt;&gt;; translitterointi=iso9; ohitus=11</subfield>
    </datafield>
  </record>
  <record type="Authority">
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">work-00000000-0000-4000-8000-000000000102</controlfield>
    <controlfield tag="003">FI-NL</controlfield>
    <controlfield tag="005">20261220090000.0</controlfield>
    <controlfield tag="008">261220n| az|nnaabn           a aaa     d</controlfield>
    <datafield tag="035" ind1=" " ind2=" ">
      <subfield code="a">(teosluettelo)work-00000000-0000-4000-8000-000000000102</subfield>
    </datafield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">FI-NL</subfield>
      <subfield code="b">fin</subfield>
      <subfield code="e">rda</subfield>
      <subfield code="c">FI-NL</subfield>
    </datafield>
    <datafield tag="065" ind1=" " ind2=" ">
      <subfield code="8">1.1\u</subfield>
      <subfield code="a">solisti; &amp;Adagio</subfield>
      <subfield code="c">(2) |</subfield>
      <subfield code="2">local</subfield>
    </datafield>
    <datafield tag="065" ind1=" " ind2=" ">
      <subfield code="a">withOpusNumber</subfield>
      <subfield code="c">Opusnumeroidut teokset</subfield>
      <subfield code="2">local</subfield>
    </datafield>
    <datafield tag="075" ind1=" " ind2=" ">
      <subfield code="a">teos</subfield>
      <subfield code="b">work</subfield>
      <subfield code="2">local</subfield>
    </datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">workCategory</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Säveltäjä:</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957</subfield>
      <subfield code="4">cmp</subfield>
      <subfield code="1">urn:uuid:00000000-0000-4000-8000-000000000001#name</subfield>
    </datafield>
    <datafield tag="667" ind1=" " ind2=" ">
      <subfield code="a">Teosluettelo 2: 065 ”solisti Adagio 2”: locale=en | 670 ”1984 12 sovitettu”: among=publications | 670 ”dollar solisti saksa”: among=publications | 670 ”solisti”: among=sources | 670 ”2”: among=sources</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.3\u</subfield>
      <subfield code="a">1984-12; sovitettu, &amp;#x001F;&gt;&gt;&amp;#x001F;</subfield>
      <subfield code="w">(teosluettelo)source-00000000-0000-4000-8000-000000000004</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.4\u</subfield>
      <subfield code="a">{dollar}solisti; saksa; sovitettu,  (</subfield>
      <subfield code="w">(teosluettelo)source-00000000-0000-4000-8000-000000000003</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.5\u</subfield>
      <subfield code="a">&amp;#x001F;solisti</subfield>
      <subfield code="w">(teosluettelo)publication-00000000-0000-4000-8000-000000000000</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.6\u</subfield>
      <subfield code="a">piano,</subfield>
      <subfield code="w">(teosluettelo)source-00000000-0000-4000-8000-000000000002</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.7\u</subfield>
      <subfield code="a">$$&amp;(2)</subfield>
      <subfield code="w">(teosluettelo)publication-00000000-0000-4000-8000-000000000004</subfield>
    </datafield>
    <datafield tag="680" ind1=" " ind2=" ">
      <subfield code="8">1.2\u</subfield>
      <subfield code="i">Teoskategoria:</subfield>
      <subfield code="i">%|</subfield>
    </datafield>
  </record>
  <record type="Authority">
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">work-00000000-0000-4000-8000-000000000103</controlfield>
    <controlfield tag="003">FI-NL</controlfield>
    <controlfield tag="005">20261220090000.0</controlfield>
    <controlfield tag="008">261220n| az|nnaabn           a aaa     d</controlfield>
    <datafield tag="024" ind1="8" ind2=" ">
      <subfield code="8">1.1\u</subfield>
      <subfield code="a">&gt;&gt; (-_x0041_^</subfield>
    </datafield>
    <datafield tag="024" ind1="8" ind2=" ">
      <subfield code="8">3\u</subfield>
      <subfield code="a">op4Adagio&gt;&gt;$solisti</subfield>
    </datafield>
    <datafield tag="035" ind1=" " ind2=" ">
      <subfield code="a">(teosluettelo)work-00000000-0000-4000-8000-000000000103</subfield>
    </datafield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">FI-NL</subfield>
      <subfield code="b">fin</subfield>
      <subfield code="e">rda</subfield>
      <subfield code="c">FI-NL</subfield>
    </datafield>
    <datafield tag="075" ind1=" " ind2=" ">
      <subfield code="a">teos</subfield>
      <subfield code="b">work</subfield>
      <subfield code="2">local</subfield>
    </datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">workNumber</subfield>
    </datafield>
    <datafield tag="383" ind1=" " ind2=" ">
      <subfield code="8">2\u</subfield>
      <subfield code="b">| ) )</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Säveltäjä:</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957</subfield>
      <subfield code="4">cmp</subfield>
      <subfield code="1">urn:uuid:00000000-0000-4000-8000-000000000001#name</subfield>
    </datafield>
    <datafield tag="667" ind1=" " ind2=" ">
      <subfield code="a">Teosluettelo 2: 024 ”x0041”: type=&amp;; koskee=&amp;; teksti@en=&amp;..(none); teksti@fi=Ääni | 383 ””: koskee=opusNumber; teksti@sv-FI=&lt;&lt;,Nro 3,; teksti@fi='viulusolisti; | 670 ””: id=none; among=publications | 670 ”ei mitään”: among=publications</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.2\u</subfield>
      <subfield code="a">$$</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.3\u</subfield>
      <subfield code="a">@&gt;&gt;,</subfield>
      <subfield code="w">(teosluettelo)publication-00000000-0000-4000-8000-000000000001</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.4\u</subfield>
      <subfield code="a">ValikoimaÄäni</subfield>
      <subfield code="w">(teosluettelo)publication-00000000-0000-4000-8000-000000000002</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">3\u</subfield>
      <subfield code="a">(ei mitään)\\</subfield>
      <subfield code="w">(teosluettelo)1915\</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">3\u</subfield>
      <subfield code="a">1915</subfield>
      <subfield code="w">(teosluettelo)solisti1915</subfield>
    </datafield>
    <datafield tag="680" ind1=" " ind2=" ">
      <subfield code="8">3\u</subfield>
      <subfield code="i">Numero:</subfield>
      <subfield code="i">; (2)Ääni,</subfield>
    </datafield>
  </record>
  <record type="Authority">
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">work-00000000-0000-4000-8000-000000000104</controlfield>
    <controlfield tag="003">FI-NL</controlfield>
    <controlfield tag="005">20261220090000.0</controlfield>
    <controlfield tag="008">261220n| az|nnaabn           a aaa     d</controlfield>
    <datafield tag="035" ind1=" " ind2=" ">
      <subfield code="a">(teosluettelo)work-00000000-0000-4000-8000-000000000104</subfield>
    </datafield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">FI-NL</subfield>
      <subfield code="b">fin</subfield>
      <subfield code="e">rda</subfield>
      <subfield code="c">FI-NL</subfield>
    </datafield>
    <datafield tag="046" ind1=" " ind2=" ">
      <subfield code="8">1.1\u</subfield>
      <subfield code="k">1971-08-12</subfield>
      <subfield code="2">edtf</subfield>
    </datafield>
    <datafield tag="046" ind1=" " ind2=" ">
      <subfield code="k">{1915,1917}</subfield>
      <subfield code="2">edtf</subfield>
    </datafield>
    <datafield tag="075" ind1=" " ind2=" ">
      <subfield code="a">teos</subfield>
      <subfield code="b">work</subfield>
      <subfield code="2">local</subfield>
    </datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">creationYear</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Säveltäjä:</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957</subfield>
      <subfield code="4">cmp</subfield>
      <subfield code="1">urn:uuid:00000000-0000-4000-8000-000000000001#name</subfield>
    </datafield>
    <datafield tag="667" ind1=" " ind2=" ">
      <subfield code="a">Teosluettelo 2: 046 ”1971 08 12”: koskee=1971-08-12; teksti@sv=007piano&lt;&lt;; teksti@sv=, &amp;#x000B;_x0041_1984-12(none); years=1900?; timespan=yes; separateYears=yes | 046 ”1915 1917”: koskee={1915,1917}; teksti@sv="; years=1901? 1902? 1903?; timespan=yes; edtf={1915,1917} | 670 ”Adagio”: id=none; among=publications | 670 ”” (2): among=sources | 670 ”Adagio” (2): among=sources</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.2\u</subfield>
      <subfield code="a">Adagio&amp;"</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.3\u</subfield>
      <subfield code="a">\</subfield>
      <subfield code="w">(teosluettelo)publication-00000000-0000-4000-8000-000000000004</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.4\u</subfield>
      <subfield code="a">. Adagio'</subfield>
      <subfield code="w">(teosluettelo)publication-00000000-0000-4000-8000-000000000002</subfield>
    </datafield>
  </record>
  <record type="Authority">
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">work-00000000-0000-4000-8000-000000000105</controlfield>
    <controlfield tag="003">FI-NL</controlfield>
    <controlfield tag="005">20261220090000.0</controlfield>
    <controlfield tag="008">261220n| az|nnaabn           a aaa     d</controlfield>
    <datafield tag="035" ind1=" " ind2=" ">
      <subfield code="a">(teosluettelo)work-00000000-0000-4000-8000-000000000105</subfield>
    </datafield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">FI-NL</subfield>
      <subfield code="b">fin</subfield>
      <subfield code="e">rda</subfield>
      <subfield code="c">FI-NL</subfield>
    </datafield>
    <datafield tag="075" ind1=" " ind2=" ">
      <subfield code="a">teos</subfield>
      <subfield code="b">work</subfield>
      <subfield code="2">local</subfield>
    </datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">mediumOfPerformance</subfield>
    </datafield>
    <datafield tag="382" ind1="0" ind2=" ">
      <subfield code="8">1\u</subfield>
      <subfield code="a">&gt;&gt;Nro 3,</subfield>
      <subfield code="0">http://urn.fi/urn:nbn:fi:au:seko:00763</subfield>
      <subfield code="e">2</subfield>
      <subfield code="v">&lt;&lt;#2(none)</subfield>
      <subfield code="a">piano</subfield>
      <subfield code="0">http://urn.fi/urn:nbn:fi:au:seko:00763</subfield>
      <subfield code="e">1</subfield>
      <subfield code="a">[nimetön]</subfield>
      <subfield code="0">http://urn.fi/urn:nbn:fi:au:seko:99999</subfield>
      <subfield code="e">1</subfield>
      <subfield code="v">;</subfield>
      <subfield code="t">4</subfield>
      <subfield code="2">seko</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Säveltäjä:</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957</subfield>
      <subfield code="4">cmp</subfield>
      <subfield code="1">urn:uuid:00000000-0000-4000-8000-000000000001#name</subfield>
    </datafield>
    <datafield tag="667" ind1=" " ind2=" ">
      <subfield code="a">Teosluettelo 2: 382 ”Nro 3 2”: uri=as-is; group=yes; continuo=yes | 382 ”piano”: group=yes; vocal=yes; continuo=yes | 382 ”nimetön 4”: group=yes; vocal=yes; koskee=&gt;&gt;Nro 3, (2), piano, http://urn.fi/urn:nbn:fi:au:seko:99999; teksti@sv=) {dollar}:</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1\u</subfield>
      <subfield code="a">^</subfield>
      <subfield code="w">(teosluettelo)publication-00000000-0000-4000-8000-000000000001</subfield>
    </datafield>
    <datafield tag="680" ind1=" " ind2=" ">
      <subfield code="8">1\u</subfield>
      <subfield code="i">Esityskokoonpano:</subfield>
      <subfield code="i">1915-; sovitettu,</subfield>
    </datafield>
  </record>
  <record type="Authority">
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">work-00000000-0000-4000-8000-000000000106</controlfield>
    <controlfield tag="003">FI-NL</controlfield>
    <controlfield tag="005">20261220090000.0</controlfield>
    <controlfield tag="008">261220n| az|nnaabn           a aaa     d</controlfield>
    <datafield tag="035" ind1=" " ind2=" ">
      <subfield code="a">(teosluettelo)work-00000000-0000-4000-8000-000000000106</subfield>
    </datafield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">FI-NL</subfield>
      <subfield code="b">fin</subfield>
      <subfield code="e">rda</subfield>
      <subfield code="c">FI-NL</subfield>
    </datafield>
    <datafield tag="075" ind1=" " ind2=" ">
      <subfield code="a">teos</subfield>
      <subfield code="b">work</subfield>
      <subfield code="2">local</subfield>
    </datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">musicKey</subfield>
    </datafield>
    <datafield tag="381" ind1=" " ind2=" ">
      <subfield code="8">2.1\u</subfield>
      <subfield code="a">'-</subfield>
    </datafield>
    <datafield tag="384" ind1=" " ind2=" ">
      <subfield code="8">1.1\u</subfield>
      <subfield code="a">$$^ saksa</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Säveltäjä:</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957</subfield>
      <subfield code="4">cmp</subfield>
      <subfield code="1">urn:uuid:00000000-0000-4000-8000-000000000001#name</subfield>
    </datafield>
    <datafield tag="667" ind1=" " ind2=" ">
      <subfield code="a">Teosluettelo 2: 381 ””: locale=sv; key=as-is | 384 ”saksa”: locale=sv-FI; termi@sv-FI=Sonaatit&amp;#x000A;viulu; key=as-is | 670 ””: among=publications | 670 ”Sonaatit”: among=sources | 670 ”21915 Adagio”: id=none | 670 ”” (5): id=none | 670 ”007 piano”: among=publications</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.3\u</subfield>
      <subfield code="a">--</subfield>
      <subfield code="w">(teosluettelo)source-00000000-0000-4000-8000-000000000003</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.4\u</subfield>
      <subfield code="a">id:=</subfield>
      <subfield code="w">(teosluettelo)publication-00000000-0000-4000-8000-000000000005</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.5\u</subfield>
      <subfield code="a">Sonaatit</subfield>
      <subfield code="w">(teosluettelo)publication-00000000-0000-4000-8000-000000000002</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.6\u</subfield>
      <subfield code="a">&amp;#x001F;#21915&gt;&gt;Adagio</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.7\u</subfield>
      <subfield code="a">'$$,</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">2.3\u</subfield>
      <subfield code="a">Nro 3,  (</subfield>
      <subfield code="w">(teosluettelo)publication-00000000-0000-4000-8000-000000000002</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">2.4\u</subfield>
      <subfield code="a">.007$$-piano</subfield>
      <subfield code="w">(teosluettelo)&amp;#x0026;#x000A;id:=</subfield>
    </datafield>
    <datafield tag="680" ind1=" " ind2=" ">
      <subfield code="8">1.2\u</subfield>
      <subfield code="i">Sävellaji:</subfield>
      <subfield code="i">$$&lt;b&gt;&amp;#x0098;</subfield>
    </datafield>
    <datafield tag="680" ind1=" " ind2=" ">
      <subfield code="8">2.2\u</subfield>
      <subfield code="i">Sävellaji:</subfield>
      <subfield code="i">1984-12</subfield>
    </datafield>
  </record>
  <record type="Authority">
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">work-00000000-0000-4000-8000-000000000107</controlfield>
    <controlfield tag="003">FI-NL</controlfield>
    <controlfield tag="005">20261220090000.0</controlfield>
    <controlfield tag="008">261220n| az|nnaabn           a aaa     d</controlfield>
    <datafield tag="035" ind1=" " ind2=" ">
      <subfield code="a">(teosluettelo)work-00000000-0000-4000-8000-000000000107</subfield>
    </datafield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">FI-NL</subfield>
      <subfield code="b">fin</subfield>
      <subfield code="e">rda</subfield>
      <subfield code="c">FI-NL</subfield>
    </datafield>
    <datafield tag="075" ind1=" " ind2=" ">
      <subfield code="a">teos</subfield>
      <subfield code="b">work</subfield>
      <subfield code="2">local</subfield>
    </datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">genre</subfield>
    </datafield>
    <datafield tag="380" ind1=" " ind2=" ">
      <subfield code="8">1.1\u</subfield>
      <subfield code="a">[nimetön]</subfield>
    </datafield>
    <datafield tag="380" ind1=" " ind2=" ">
      <subfield code="8">2.1\u</subfield>
      <subfield code="a">yksinlaulut</subfield>
      <subfield code="0">http://urn.fi/URN:NBN:fi:au:slm:s651</subfield>
      <subfield code="2">slm/fin</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Säveltäjä:</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957</subfield>
      <subfield code="4">cmp</subfield>
      <subfield code="1">urn:uuid:00000000-0000-4000-8000-000000000001#name</subfield>
    </datafield>
    <datafield tag="667" ind1=" " ind2=" ">
      <subfield code="a">Teosluettelo 2: 670 ”2 2”: among=publications | 670 ”” (6): among=sources</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.3\u</subfield>
      <subfield code="a">Es-duuri (&lt;b&gt;$%</subfield>
      <subfield code="w">(teosluettelo)publication-00000000-0000-4000-8000-000000000005</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.4\u</subfield>
      <subfield code="a">,</subfield>
      <subfield code="w">(teosluettelo)publication-00000000-0000-4000-8000-000000000000</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.5\u</subfield>
      <subfield code="a">,(2)#2</subfield>
      <subfield code="w">(teosluettelo)source-00000000-0000-4000-8000-000000000002</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.6\u</subfield>
      <subfield code="a">{dollar}</subfield>
      <subfield code="w">(teosluettelo)source-00000000-0000-4000-8000-000000000002</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">2.3\u</subfield>
      <subfield code="a">&amp;Sonaatitid:</subfield>
      <subfield code="w">(teosluettelo)source-00000000-0000-4000-8000-000000000000</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">2.4\u</subfield>
      <subfield code="a">) &amp;#x2028;^&lt;&lt;</subfield>
      <subfield code="w">(teosluettelo)publication-00000000-0000-4000-8000-000000000005</subfield>
    </datafield>
    <datafield tag="680" ind1=" " ind2=" ">
      <subfield code="8">1.2\u</subfield>
      <subfield code="i">Lajityyppi:</subfield>
      <subfield code="i">.</subfield>
    </datafield>
    <datafield tag="680" ind1=" " ind2=" ">
      <subfield code="8">2.2\u</subfield>
      <subfield code="i">Lajityyppi:</subfield>
      <subfield code="i">^Ääni</subfield>
    </datafield>
  </record>
  <record type="Authority">
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">work-00000000-0000-4000-8000-000000000108</controlfield>
    <controlfield tag="003">FI-NL</controlfield>
    <controlfield tag="005">20261220090000.0</controlfield>
    <controlfield tag="008">261220n| az|nnaabn           a aaa     d</controlfield>
    <datafield tag="035" ind1=" " ind2=" ">
      <subfield code="a">(teosluettelo)work-00000000-0000-4000-8000-000000000108</subfield>
    </datafield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">FI-NL</subfield>
      <subfield code="b">fin</subfield>
      <subfield code="e">rda</subfield>
      <subfield code="c">FI-NL</subfield>
    </datafield>
    <datafield tag="075" ind1=" " ind2=" ">
      <subfield code="a">teos</subfield>
      <subfield code="b">work</subfield>
      <subfield code="2">local</subfield>
    </datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">language</subfield>
    </datafield>
    <datafield tag="377" ind1=" " ind2=" ">
      <subfield code="a">ger</subfield>
    </datafield>
    <datafield tag="377" ind1=" " ind2=" ">
      <subfield code="a">fin</subfield>
    </datafield>
    <datafield tag="377" ind1=" " ind2=" ">
      <subfield code="8">1.1\u</subfield>
      <subfield code="a">ger</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Säveltäjä:</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957</subfield>
      <subfield code="4">cmp</subfield>
      <subfield code="1">urn:uuid:00000000-0000-4000-8000-000000000001#name</subfield>
    </datafield>
    <datafield tag="667" ind1=" " ind2=" ">
      <subfield code="a">Teosluettelo 2: 670 ”x0041 sovitettu none”: among=publications | 670 ”” (2): among=publications | 670 ”none op4”: among=sources</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.3\u</subfield>
      <subfield code="a">,"_x0041_; sovitettu, (none)</subfield>
      <subfield code="w">(teosluettelo)source-00000000-0000-4000-8000-000000000005</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.4\u</subfield>
      <subfield code="a">&amp;#x001F;==@</subfield>
      <subfield code="w">(teosluettelo)source-00000000-0000-4000-8000-000000000001</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.5\u</subfield>
      <subfield code="a">) (none)</subfield>
      <subfield code="w">(teosluettelo)publication-00000000-0000-4000-8000-000000000000</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.6\u</subfield>
      <subfield code="a">(2)Sonaatit: 𝄞</subfield>
      <subfield code="w">(teosluettelo)source-00000000-0000-4000-8000-000000000004</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.7\u</subfield>
      <subfield code="a">$$ (none)op4</subfield>
      <subfield code="w">(teosluettelo)publication-00000000-0000-4000-8000-000000000000</subfield>
    </datafield>
    <datafield tag="680" ind1=" " ind2=" ">
      <subfield code="8">1.2\u</subfield>
      <subfield code="i">Kieli:</subfield>
      <subfield code="i">;</subfield>
    </datafield>
  </record>
  <record type="Authority">
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">work-00000000-0000-4000-8000-000000000109</controlfield>
    <controlfield tag="003">FI-NL</controlfield>
    <controlfield tag="005">20261220090000.0</controlfield>
    <controlfield tag="008">261220n| az|nnaabn           a aaa     d</controlfield>
    <datafield tag="031" ind1=" " ind2=" ">
      <subfield code="t">#2none. '-</subfield>
    </datafield>
    <datafield tag="031" ind1=" " ind2=" ">
      <subfield code="t">(none)(2)</subfield>
    </datafield>
    <datafield tag="031" ind1=" " ind2=" ">
      <subfield code="t">piano</subfield>
    </datafield>
    <datafield tag="035" ind1=" " ind2=" ">
      <subfield code="a">(teosluettelo)work-00000000-0000-4000-8000-000000000109</subfield>
    </datafield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">FI-NL</subfield>
      <subfield code="b">fin</subfield>
      <subfield code="e">rda</subfield>
      <subfield code="c">FI-NL</subfield>
    </datafield>
    <datafield tag="075" ind1=" " ind2=" ">
      <subfield code="a">teos</subfield>
      <subfield code="b">work</subfield>
      <subfield code="2">local</subfield>
    </datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">incipitText</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Säveltäjä:</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957</subfield>
      <subfield code="4">cmp</subfield>
      <subfield code="1">urn:uuid:00000000-0000-4000-8000-000000000001#name</subfield>
    </datafield>
    <datafield tag="667" ind1=" " ind2=" ">
      <subfield code="a">Teosluettelo 2: 031 ”2none”: kieli=fin; kirjaimisto=Nro 3, ); kirjaimisto.koskee=Nro 3, ); kirjaimisto.teksti@sv-FI=&lt;b&gt;; translitterointi=sfs4900 | 031 ”none 2”: kieli=ger; kieli.koskee=ger; kieli.teksti@sv-FI=Es-duuri) _x0041_#2&lt;b&gt;; kieli.teksti@sv-FI=Nro 3,; kirjaimisto=&amp;#x007C; Valikoima'; kirjaimisto.koskee=&amp;#x007C; Valikoima'; kirjaimisto.teksti@sv=#2; translitterointi=sfs4900 | 031 ”piano”: kieli=fin; kirjaimisto=cyrillic; translitterointi=sfs4900</subfield>
    </datafield>
  </record>
  <record type="Authority">
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">work-00000000-0000-4000-8000-000000000110</controlfield>
    <controlfield tag="003">FI-NL</controlfield>
    <controlfield tag="005">20261220090000.0</controlfield>
    <controlfield tag="008">261220n| az|nnaabn           a aaa     d</controlfield>
    <datafield tag="035" ind1=" " ind2=" ">
      <subfield code="a">(teosluettelo)work-00000000-0000-4000-8000-000000000110</subfield>
    </datafield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">FI-NL</subfield>
      <subfield code="b">fin</subfield>
      <subfield code="e">rda</subfield>
      <subfield code="c">FI-NL</subfield>
    </datafield>
    <datafield tag="075" ind1=" " ind2=" ">
      <subfield code="a">teos</subfield>
      <subfield code="b">work</subfield>
      <subfield code="2">local</subfield>
    </datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">firstPerformed</subfield>
    </datafield>
    <datafield tag="370" ind1=" " ind2=" ">
      <subfield code="8">1.2\u</subfield>
      <subfield code="i">Kantaesitys:</subfield>
      <subfield code="f">Helsinki</subfield>
      <subfield code="0">http://www.yso.fi/onto/yso/p94137</subfield>
      <subfield code="2">yso/fin</subfield>
    </datafield>
    <datafield tag="370" ind1=" " ind2=" ">
      <subfield code="8">2\u</subfield>
      <subfield code="i">Kantaesitys:</subfield>
      <subfield code="f">Turku</subfield>
      <subfield code="0">http://www.yso.fi/onto/yso/p94447</subfield>
      <subfield code="2">yso/fin</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Säveltäjä:</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957</subfield>
      <subfield code="4">cmp</subfield>
      <subfield code="1">urn:uuid:00000000-0000-4000-8000-000000000001#name</subfield>
    </datafield>
    <datafield tag="667" ind1=" " ind2=" ">
      <subfield code="a">Teosluettelo 2: 670 ”007”: id=none; among=publications | 670 ”2”: among=sources | 680 ”Kantaesitetty Helsinki viulu1984”: koskee=Helsinki; teksti@en=.solisti; solisti ( | 680 ”Kantaesitetty Turku”: koskee=Turku; teksti@sv=) Es-duuri.; teksti@sv=solisti;</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.4\u</subfield>
      <subfield code="a">007; -</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.5\u</subfield>
      <subfield code="a">1915$$id:</subfield>
      <subfield code="w">(teosluettelo)publication-00000000-0000-4000-8000-000000000000</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.6\u</subfield>
      <subfield code="a">$&amp;#x0009;#2&amp;#x001F;</subfield>
      <subfield code="w">(teosluettelo)publication-00000000-0000-4000-8000-000000000000</subfield>
    </datafield>
    <datafield tag="680" ind1=" " ind2=" ">
      <subfield code="8">1.3\u</subfield>
      <subfield code="i">Kantaesitys:</subfield>
      <subfield code="i">AdagioValikoima</subfield>
    </datafield>
    <datafield tag="680" ind1=" " ind2=" ">
      <subfield code="8">1.1\u</subfield>
      <subfield code="i">Kantaesitetty:</subfield>
      <subfield code="a">Helsinki,</subfield>
      <subfield code="i">”viulu1984-12Sonaatit”</subfield>
    </datafield>
    <datafield tag="680" ind1=" " ind2=" ">
      <subfield code="8">2\u</subfield>
      <subfield code="i">Kantaesitetty:</subfield>
      <subfield code="a">Turku</subfield>
    </datafield>
  </record>
  <record type="Authority">
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">work-00000000-0000-4000-8000-000000000111</controlfield>
    <controlfield tag="003">FI-NL</controlfield>
    <controlfield tag="005">20261220090000.0</controlfield>
    <controlfield tag="008">261220n| az|nnaabn           a aaa     d</controlfield>
    <datafield tag="035" ind1=" " ind2=" ">
      <subfield code="a">(teosluettelo)work-00000000-0000-4000-8000-000000000111</subfield>
    </datafield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">FI-NL</subfield>
      <subfield code="b">fin</subfield>
      <subfield code="e">rda</subfield>
      <subfield code="c">FI-NL</subfield>
    </datafield>
    <datafield tag="075" ind1=" " ind2=" ">
      <subfield code="a">teos</subfield>
      <subfield code="b">work</subfield>
      <subfield code="2">local</subfield>
    </datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">firstPublication</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Säveltäjä:</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957</subfield>
      <subfield code="4">cmp</subfield>
      <subfield code="1">urn:uuid:00000000-0000-4000-8000-000000000001#name</subfield>
    </datafield>
    <datafield tag="667" ind1=" " ind2=" ">
      <subfield code="a">Teosluettelo 2: 670 ”x”: id=none; among=publications | 670 ”Valikoima”: among=publications | 670 ”2”: among=sources | 680 ”Julkaistu ensi kerran”: locale=en; termi@sv=1915 | 680 ”Julkaistu ensi kerran” (2): termi@fi==_x0041_</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.3\u</subfield>
      <subfield code="a">x</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.4\u</subfield>
      <subfield code="a">\\Es-duuri𝄞</subfield>
      <subfield code="w">(teosluettelo)publication-00000000-0000-4000-8000-000000000001</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.5\u</subfield>
      <subfield code="a">$$&amp;#x000B;%@Valikoima</subfield>
      <subfield code="w">(teosluettelo)source-00000000-0000-4000-8000-000000000000</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.6\u</subfield>
      <subfield code="a">@&amp;#x0098;Es-duuri</subfield>
      <subfield code="w">(teosluettelo)source-00000000-0000-4000-8000-000000000002</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.7\u</subfield>
      <subfield code="a">#2</subfield>
      <subfield code="w">(teosluettelo)publication-00000000-0000-4000-8000-000000000005</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.8\u</subfield>
      <subfield code="a">&amp;#x0026;#x000A;&amp;#x0026;#x000A;$$</subfield>
      <subfield code="w">(teosluettelo)DvořákEs-duuri007ValikoimaAdagio</subfield>
    </datafield>
    <datafield tag="680" ind1=" " ind2=" ">
      <subfield code="8">1.2\u</subfield>
      <subfield code="i">Ensijulkaisu:</subfield>
      <subfield code="i">| &amp;#x000B;&amp;#x001F;</subfield>
    </datafield>
    <datafield tag="680" ind1=" " ind2=" ">
      <subfield code="i">Julkaistu ensi kerran:</subfield>
      <subfield code="i">(2)op4&gt;&gt;</subfield>
    </datafield>
    <datafield tag="680" ind1=" " ind2=" ">
      <subfield code="8">1.1\u</subfield>
      <subfield code="i">Julkaistu ensi kerran:</subfield>
      <subfield code="i">.&lt;&lt;1915none-</subfield>
    </datafield>
  </record>
  <record type="Authority">
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">work-00000000-0000-4000-8000-000000000112</controlfield>
    <controlfield tag="003">FI-NL</controlfield>
    <controlfield tag="005">20261220090000.0</controlfield>
    <controlfield tag="008">261220n| az|nnaabn           a aaa     d</controlfield>
    <datafield tag="035" ind1=" " ind2=" ">
      <subfield code="a">(teosluettelo)work-00000000-0000-4000-8000-000000000112</subfield>
    </datafield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">FI-NL</subfield>
      <subfield code="b">fin</subfield>
      <subfield code="e">rda</subfield>
      <subfield code="c">FI-NL</subfield>
    </datafield>
    <datafield tag="075" ind1=" " ind2=" ">
      <subfield code="a">teos</subfield>
      <subfield code="b">work</subfield>
      <subfield code="2">local</subfield>
    </datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">commissionedBy</subfield>
    </datafield>
    <datafield tag="370" ind1=" " ind2=" ">
      <subfield code="8">3.2\u</subfield>
      <subfield code="i">Tilaaja:</subfield>
      <subfield code="f">,pianoAdagio (</subfield>
      <subfield code="0">no uri</subfield>
      <subfield code="2">yso/fin</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Säveltäjä:</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957</subfield>
      <subfield code="4">cmp</subfield>
      <subfield code="1">urn:uuid:00000000-0000-4000-8000-000000000001#name</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="8">2.1\u</subfield>
      <subfield code="w">r</subfield>
      <subfield code="i">Tilaaja:</subfield>
      <subfield code="a">Heine, Heinrich,</subfield>
      <subfield code="d">1797-1856</subfield>
      <subfield code="4">pat</subfield>
      <subfield code="1">(FIN11)3</subfield>
      <subfield code="1">urn:uuid:00000000-0000-0000-0000-000000000000#Dvo%C5%99%C3%A1k%26%23x2028%3B%3C%3CValikoima%25</subfield>
    </datafield>
    <datafield tag="667" ind1=" " ind2=" ">
      <subfield code="a">Teosluettelo 2: 370 ”pianoAdagio”: uri=as-is; locale=en | 500 ”Heine Heinrich”: uri=as-is | 670 ”x”: id=none | 670 ”op4”: among=publications | 670 ”x” (2): among=publications | 670 ”1915 Valikoima”: id=none; among=publications | 670 ”Nro 3”: id=none | 680 ”Tilattu Heine Heinrich”: date.koskee=1920~; date.date=1917-03-04; date.year=none</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">2.4\u</subfield>
      <subfield code="a">x</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">2.5\u</subfield>
      <subfield code="a">Dvořák</subfield>
      <subfield code="w">(teosluettelo)source-00000000-0000-4000-8000-000000000004</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">3.4\u</subfield>
      <subfield code="a">) ^  &amp;#x2028;op4</subfield>
      <subfield code="w">(teosluettelo)| Nro 3, '</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">3.5\u</subfield>
      <subfield code="a">x</subfield>
      <subfield code="w">(teosluettelo)| .</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">3.6\u</subfield>
      <subfield code="a">1915@Valikoima.</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">3.7\u</subfield>
      <subfield code="a">Nro 3,</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">3.8\u</subfield>
      <subfield code="a">{dollar}Adagio1984-12 )</subfield>
      <subfield code="w">(teosluettelo)source-00000000-0000-4000-8000-000000000002</subfield>
    </datafield>
    <datafield tag="680" ind1=" " ind2=" ">
      <subfield code="8">2.3\u</subfield>
      <subfield code="i">Tilaus:</subfield>
      <subfield code="i">| &amp;#x0009;(2)</subfield>
    </datafield>
    <datafield tag="680" ind1=" " ind2=" ">
      <subfield code="8">3.3\u</subfield>
      <subfield code="i">Tilaus:</subfield>
      <subfield code="i">&amp;#x0098;</subfield>
    </datafield>
    <datafield tag="680" ind1=" " ind2=" ">
      <subfield code="8">1\u</subfield>
      <subfield code="i">Tilattu:</subfield>
      <subfield code="i">1915, 1917</subfield>
    </datafield>
    <datafield tag="680" ind1=" " ind2=" ">
      <subfield code="8">2.2\u</subfield>
      <subfield code="i">Tilattu:</subfield>
      <subfield code="a">Heine, Heinrich, 1797-1856,</subfield>
      <subfield code="i">noin 1920</subfield>
    </datafield>
    <datafield tag="680" ind1=" " ind2=" ">
      <subfield code="8">3.1\u</subfield>
      <subfield code="i">Tilattu:</subfield>
      <subfield code="a">,pianoAdagio (,</subfield>
      <subfield code="i">1915?</subfield>
    </datafield>
  </record>
  <record type="Authority">
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">work-00000000-0000-4000-8000-000000000113</controlfield>
    <controlfield tag="003">FI-NL</controlfield>
    <controlfield tag="005">20261220090000.0</controlfield>
    <controlfield tag="008">261220n| az|nnaabn           a aaa     d</controlfield>
    <datafield tag="035" ind1=" " ind2=" ">
      <subfield code="a">(teosluettelo)work-00000000-0000-4000-8000-000000000113</subfield>
    </datafield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">FI-NL</subfield>
      <subfield code="b">fin</subfield>
      <subfield code="e">rda</subfield>
      <subfield code="c">FI-NL</subfield>
    </datafield>
    <datafield tag="075" ind1=" " ind2=" ">
      <subfield code="a">teos</subfield>
      <subfield code="b">work</subfield>
      <subfield code="2">local</subfield>
    </datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">dedicatedTo</subfield>
    </datafield>
    <datafield tag="370" ind1=" " ind2=" ">
      <subfield code="8">2.2\u</subfield>
      <subfield code="i">Omistuksen kohde:</subfield>
      <subfield code="f">Helsinki</subfield>
      <subfield code="0">http://www.yso.fi/onto/yso/p94137</subfield>
      <subfield code="2">yso/fin</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Säveltäjä:</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957</subfield>
      <subfield code="4">cmp</subfield>
      <subfield code="1">urn:uuid:00000000-0000-4000-8000-000000000001#name</subfield>
    </datafield>
    <datafield tag="500" ind1="0" ind2=" ">
      <subfield code="8">1\u</subfield>
      <subfield code="w">r</subfield>
      <subfield code="i">Omistuksen kohde:</subfield>
      <subfield code="a">Ääni. | "</subfield>
      <subfield code="4">dte</subfield>
      <subfield code="1">http://urn.fi/URN:NBN:fi:au:finaf:000000002</subfield>
    </datafield>
    <datafield tag="667" ind1=" " ind2=" ">
      <subfield code="a">Teosluettelo 2: 500 ”Ääni”: id=none | 670 ”noneValikoima”: among=sources | 670 ”x”: among=publications | 670 ”viulu Dvořák none”: among=sources | 680 ”Omistettu Ääni maaliskuu”: date.koskee=1917-03; date.date=1917-03; date.edtf=none</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1\u</subfield>
      <subfield code="a">noneValikoima"</subfield>
      <subfield code="w">(teosluettelo)publication-00000000-0000-4000-8000-000000000001</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">2.4\u</subfield>
      <subfield code="a">x</subfield>
      <subfield code="w">(teosluettelo)source-00000000-0000-4000-8000-000000000004</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">2.5\u</subfield>
      <subfield code="a">viulu&lt;&lt;Dvořák&amp;#x000D;&amp;#x000A;(none)</subfield>
      <subfield code="w">(teosluettelo)publication-00000000-0000-4000-8000-000000000000</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">2.6\u</subfield>
      <subfield code="a">solistiviulu | ,; sovitettu,</subfield>
      <subfield code="w">(teosluettelo)&amp;#x0026;#x000A;</subfield>
    </datafield>
    <datafield tag="680" ind1=" " ind2=" ">
      <subfield code="8">1\u</subfield>
      <subfield code="i">Omistus:</subfield>
      <subfield code="i">op4&amp;#x000D;&amp;#x000A;Sonaatit</subfield>
    </datafield>
    <datafield tag="680" ind1=" " ind2=" ">
      <subfield code="8">2.3\u</subfield>
      <subfield code="i">Omistus:</subfield>
      <subfield code="i">x</subfield>
    </datafield>
    <datafield tag="680" ind1=" " ind2=" ">
      <subfield code="8">1\u</subfield>
      <subfield code="i">Omistettu:</subfield>
      <subfield code="a">Ääni. | ",</subfield>
      <subfield code="i">maaliskuu 1917,</subfield>
      <subfield code="i">”; sovitettu,”</subfield>
    </datafield>
    <datafield tag="680" ind1=" " ind2=" ">
      <subfield code="8">2.1\u</subfield>
      <subfield code="i">Omistettu:</subfield>
      <subfield code="a">Helsinki,</subfield>
      <subfield code="i">”,”</subfield>
    </datafield>
  </record>
  <record type="Authority">
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">work-00000000-0000-4000-8000-000000000114</controlfield>
    <controlfield tag="003">FI-NL</controlfield>
    <controlfield tag="005">20261220090000.0</controlfield>
    <controlfield tag="008">261220n| az|nnaabn           a aaa     d</controlfield>
    <datafield tag="035" ind1=" " ind2=" ">
      <subfield code="a">(teosluettelo)work-00000000-0000-4000-8000-000000000114</subfield>
    </datafield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">FI-NL</subfield>
      <subfield code="b">fin</subfield>
      <subfield code="e">rda</subfield>
      <subfield code="c">FI-NL</subfield>
    </datafield>
    <datafield tag="075" ind1=" " ind2=" ">
      <subfield code="a">teos</subfield>
      <subfield code="b">work</subfield>
      <subfield code="2">local</subfield>
    </datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">secondaryAuthor</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Säveltäjä:</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957</subfield>
      <subfield code="4">cmp</subfield>
      <subfield code="1">urn:uuid:00000000-0000-4000-8000-000000000001#name</subfield>
    </datafield>
    <datafield tag="500" ind1="0" ind2=" ">
      <subfield code="8">1\u</subfield>
      <subfield code="a">Kallio,</subfield>
      <subfield code="d">1803-1852</subfield>
      <subfield code="1">http://urn.fi/URN:NBN:fi:au:finaf:000000002</subfield>
      <subfield code="1">urn:uuid:00000000-0000-0000-0000-000000000000#solisti%3B</subfield>
    </datafield>
    <datafield tag="500" ind1="0" ind2=" ">
      <subfield code="8">2.1\u</subfield>
      <subfield code="a">Kallio,</subfield>
      <subfield code="d">1803-1852</subfield>
      <subfield code="1">http://urn.fi/URN:NBN:fi:au:finaf:000000001</subfield>
      <subfield code="1">urn:uuid:00000000-0000-4000-8000-000000000005#name</subfield>
    </datafield>
    <datafield tag="667" ind1=" " ind2=" ">
      <subfield code="a">Teosluettelo 2: 670 ”Nro 3 2”: id=none; among=publications | 670 ”” (2): among=publications | 670 ”piano”: id=none; among=publications | 670 ”b solisti saksa”: among=sources | 670 ”x”: among=sources</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">2.2\u</subfield>
      <subfield code="a">Nro 3, (2){dollar} (</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">2.3\u</subfield>
      <subfield code="a">$</subfield>
      <subfield code="w">(teosluettelo)source-00000000-0000-4000-8000-000000000001</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">2.4\u</subfield>
      <subfield code="a">$$piano</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">2.5\u</subfield>
      <subfield code="a">&lt;b&gt;: solisti; &amp;#x0098;saksa</subfield>
      <subfield code="w">(teosluettelo)publication-00000000-0000-4000-8000-000000000005</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">2.6\u</subfield>
      <subfield code="a">x</subfield>
      <subfield code="w">(teosluettelo)publication-00000000-0000-4000-8000-000000000005</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">2.7\u</subfield>
      <subfield code="a">Dvořák</subfield>
      <subfield code="w">(teosluettelo)source-00000000-0000-4000-8000-000000000002</subfield>
    </datafield>
    <datafield tag="680" ind1=" " ind2=" ">
      <subfield code="8">1\u</subfield>
      <subfield code="i">Muu tekijä:</subfield>
      <subfield code="i">.</subfield>
    </datafield>
  </record>
  <record type="Authority">
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">work-00000000-0000-4000-8000-000000000115</controlfield>
    <controlfield tag="003">FI-NL</controlfield>
    <controlfield tag="005">20261220090000.0</controlfield>
    <controlfield tag="008">261220n| az|nnaabn           a aaa     d</controlfield>
    <datafield tag="035" ind1=" " ind2=" ">
      <subfield code="a">(teosluettelo)work-00000000-0000-4000-8000-000000000115</subfield>
    </datafield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">FI-NL</subfield>
      <subfield code="b">fin</subfield>
      <subfield code="e">rda</subfield>
      <subfield code="c">FI-NL</subfield>
    </datafield>
    <datafield tag="075" ind1=" " ind2=" ">
      <subfield code="a">teos</subfield>
      <subfield code="b">work</subfield>
      <subfield code="2">local</subfield>
    </datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">misattributedAuthor</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Säveltäjä:</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957</subfield>
      <subfield code="4">cmp</subfield>
      <subfield code="1">urn:uuid:00000000-0000-4000-8000-000000000001#name</subfield>
    </datafield>
    <datafield tag="500" ind1="0" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Virheellisesti tekijäksi merkitty:</subfield>
      <subfield code="a">&lt;b&gt;.</subfield>
      <subfield code="4">att</subfield>
      <subfield code="1">urn:uuid:00000000-0000-4000-8000-000000000005#name</subfield>
    </datafield>
    <datafield tag="500" ind1="0" ind2=" ">
      <subfield code="8">1.1\u</subfield>
      <subfield code="w">r</subfield>
      <subfield code="i">Virheellisesti tekijäksi merkitty:</subfield>
      <subfield code="a">noneop4;</subfield>
      <subfield code="4">att</subfield>
      <subfield code="1">http://urn.fi/URN:NBN:fi:au:finaf:000000002</subfield>
      <subfield code="1">urn:uuid:00000000-0000-4000-8000-000000000004#name</subfield>
    </datafield>
    <datafield tag="500" ind1="0" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Virheellisesti tekijäksi merkitty:</subfield>
      <subfield code="a">Kustaa</subfield>
      <subfield code="b">III,</subfield>
      <subfield code="c">Ruotsin kuningas</subfield>
      <subfield code="4">att</subfield>
      <subfield code="1">urn:uuid:00000000-0000-4000-8000-000000000005#name</subfield>
    </datafield>
    <datafield tag="667" ind1=" " ind2=" ">
      <subfield code="a">Teosluettelo 2: 670 ”AdagioValikoima none viulu”: among=publications | 670 ”007 b”: id=none; among=publications</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.3\u</subfield>
      <subfield code="a">AdagioValikoima(none)viulu&gt;&gt;</subfield>
      <subfield code="w">(teosluettelo)source-00000000-0000-4000-8000-000000000002</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.4\u</subfield>
      <subfield code="a">$007. &lt;b&gt;</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.5\u</subfield>
      <subfield code="a">"none$^</subfield>
      <subfield code="w">(teosluettelo)publication-00000000-0000-4000-8000-000000000001</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.6\u</subfield>
      <subfield code="a">&lt;&lt;Sonaatit</subfield>
      <subfield code="w">(teosluettelo)source-00000000-0000-4000-8000-000000000002</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.7\u</subfield>
      <subfield code="a">#2%</subfield>
      <subfield code="w">(teosluettelo)solisti; \=</subfield>
    </datafield>
    <datafield tag="680" ind1=" " ind2=" ">
      <subfield code="8">1.2\u</subfield>
      <subfield code="i">Virheellinen tekijätieto:</subfield>
      <subfield code="i">1915&amp;</subfield>
    </datafield>
  </record>
  <record type="Authority">
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">work-00000000-0000-4000-8000-000000000116</controlfield>
    <controlfield tag="003">FI-NL</controlfield>
    <controlfield tag="005">20261220090000.0</controlfield>
    <controlfield tag="008">261220n| az|nnaabn           a aaa     d</controlfield>
    <datafield tag="035" ind1=" " ind2=" ">
      <subfield code="a">(teosluettelo)work-00000000-0000-4000-8000-000000000116</subfield>
    </datafield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">FI-NL</subfield>
      <subfield code="b">fin</subfield>
      <subfield code="e">rda</subfield>
      <subfield code="c">FI-NL</subfield>
    </datafield>
    <datafield tag="075" ind1=" " ind2=" ">
      <subfield code="a">teos</subfield>
      <subfield code="b">work</subfield>
      <subfield code="2">local</subfield>
    </datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">linkedWork</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Säveltäjä:</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957</subfield>
      <subfield code="4">cmp</subfield>
      <subfield code="1">urn:uuid:00000000-0000-4000-8000-000000000001#name</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Liittyvä teos:</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">Nro 3,</subfield>
      <subfield code="1">urn:uuid:00000000-0000-4000-8000-000000000000#work</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Liittyvä teos:</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">1984-12op4; &amp;</subfield>
      <subfield code="1">urn:uuid:00000000-0000-4000-8000-000000000000#work</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="8">1.1\u</subfield>
      <subfield code="w">r</subfield>
      <subfield code="i">Liittyvä teos:</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">|-;</subfield>
      <subfield code="o">sovitettu, 1915Valikoima</subfield>
      <subfield code="1">urn:uuid:00000000-0000-4000-8000-000000000002#work</subfield>
    </datafield>
    <datafield tag="667" ind1=" " ind2=" ">
      <subfield code="a">Teosluettelo 2: 670 ”sovitettu b Nro”: among=publications | 670 ”1915Adagio”: id=none; among=publications | 670 ”007”: among=publications | 670 ”” (4): among=sources | 670 ”Es duuriDvořák x000A”: among=sources</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.3\u</subfield>
      <subfield code="a">; sovitettu,  &gt;&gt;&lt;b&gt;Nro 3,</subfield>
      <subfield code="w">(teosluettelo)source-00000000-0000-4000-8000-000000000005</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.4\u</subfield>
      <subfield code="a">%1915Adagio</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.5\u</subfield>
      <subfield code="a">,007</subfield>
      <subfield code="w">(teosluettelo)source-00000000-0000-4000-8000-000000000001</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.6\u</subfield>
      <subfield code="a">., -</subfield>
      <subfield code="w">(teosluettelo)publication-00000000-0000-4000-8000-000000000005</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.7\u</subfield>
      <subfield code="a">,Es-duuriDvořák&amp;#x0026;#x000A;</subfield>
      <subfield code="w">(teosluettelo)publication-00000000-0000-4000-8000-000000000000</subfield>
    </datafield>
    <datafield tag="680" ind1=" " ind2=" ">
      <subfield code="8">1.2\u</subfield>
      <subfield code="i">Liittyvä teos:</subfield>
      <subfield code="i">, &amp;#x2028;: 1915</subfield>
    </datafield>
  </record>
  <record type="Authority">
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">work-00000000-0000-4000-8000-000000000117</controlfield>
    <controlfield tag="003">FI-NL</controlfield>
    <controlfield tag="005">20261220090000.0</controlfield>
    <controlfield tag="008">261220n| az|nnaabn           a aaa     d</controlfield>
    <datafield tag="035" ind1=" " ind2=" ">
      <subfield code="a">(teosluettelo)work-00000000-0000-4000-8000-000000000117</subfield>
    </datafield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">FI-NL</subfield>
      <subfield code="b">fin</subfield>
      <subfield code="e">rda</subfield>
      <subfield code="c">FI-NL</subfield>
    </datafield>
    <datafield tag="075" ind1=" " ind2=" ">
      <subfield code="a">teos</subfield>
      <subfield code="b">work</subfield>
      <subfield code="2">local</subfield>
    </datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">derivativeWork</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Säveltäjä:</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957</subfield>
      <subfield code="4">cmp</subfield>
      <subfield code="1">urn:uuid:00000000-0000-4000-8000-000000000001#name</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="8">1.1\u</subfield>
      <subfield code="w">r</subfield>
      <subfield code="i">Johdannaisteos:</subfield>
      <subfield code="a">id:_x0041_; sovitettu, &amp;:.</subfield>
      <subfield code="t">(ei mitään) | {dollar}</subfield>
      <subfield code="1">urn:uuid:00000000-0000-0000-0000-000000000000#%25%5C%5C%25%3A</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="8">1.2\u</subfield>
      <subfield code="w">r</subfield>
      <subfield code="i">Liittyvän teoksen tekijä:</subfield>
      <subfield code="a">id:_x0041_; sovitettu, &amp;:</subfield>
    </datafield>
    <datafield tag="510" ind1="2" ind2=" ">
      <subfield code="8">2\u</subfield>
      <subfield code="w">r</subfield>
      <subfield code="i">Johdannaisteos:</subfield>
      <subfield code="a">Helsingin juhlaviikot.</subfield>
      <subfield code="t">\\'</subfield>
      <subfield code="1">urn:uuid:00000000-0000-4000-8000-000000000002#work</subfield>
    </datafield>
    <datafield tag="510" ind1="2" ind2=" ">
      <subfield code="8">2\u</subfield>
      <subfield code="w">r</subfield>
      <subfield code="i">Liittyvän teoksen tekijä:</subfield>
      <subfield code="a">Helsingin juhlaviikot</subfield>
      <subfield code="1">(FIN11)3</subfield>
      <subfield code="1">urn:uuid:00000000-0000-4000-8000-000000000004#name</subfield>
    </datafield>
    <datafield tag="667" ind1=" " ind2=" ">
      <subfield code="a">Teosluettelo 2: 500 ”id x0041 sovitettu”: id=none | 510 ”Helsingin juhlaviikot”: uri=as-is | 670 ”” (3): id=none | 670 ”op4”: among=publications</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.3\u</subfield>
      <subfield code="a">%: solisti</subfield>
      <subfield code="w">(teosluettelo)publication-00000000-0000-4000-8000-000000000004</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.4\u</subfield>
      <subfield code="a">Valikoima</subfield>
      <subfield code="w">(teosluettelo)source-00000000-0000-4000-8000-000000000002</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.5\u</subfield>
      <subfield code="a">=@ | &amp;#x0098;</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">2\u</subfield>
      <subfield code="a">op4</subfield>
      <subfield code="w">(teosluettelo)source-00000000-0000-4000-8000-000000000001</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">2\u</subfield>
      <subfield code="a">. &amp;#x000D;&amp;#x000A;&lt;b&gt;</subfield>
      <subfield code="w">(teosluettelo)op4; sovitettu, piano</subfield>
    </datafield>
  </record>
  <record type="Authority">
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">work-00000000-0000-4000-8000-000000000118</controlfield>
    <controlfield tag="003">FI-NL</controlfield>
    <controlfield tag="005">20261220090000.0</controlfield>
    <controlfield tag="008">261220n| az|nnaabn           a aaa     d</controlfield>
    <datafield tag="035" ind1=" " ind2=" ">
      <subfield code="a">(teosluettelo)work-00000000-0000-4000-8000-000000000118</subfield>
    </datafield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">FI-NL</subfield>
      <subfield code="b">fin</subfield>
      <subfield code="e">rda</subfield>
      <subfield code="c">FI-NL</subfield>
    </datafield>
    <datafield tag="075" ind1=" " ind2=" ">
      <subfield code="a">teos</subfield>
      <subfield code="b">work</subfield>
      <subfield code="2">local</subfield>
    </datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">musicOriginWork</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Säveltäjä:</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957</subfield>
      <subfield code="4">cmp</subfield>
      <subfield code="1">urn:uuid:00000000-0000-4000-8000-000000000001#name</subfield>
    </datafield>
    <datafield tag="500" ind1="0" ind2=" ">
      <subfield code="8">1.1\u</subfield>
      <subfield code="w">r</subfield>
      <subfield code="i">Musiikki perustuu teokseen:</subfield>
      <subfield code="a">solisti; \.</subfield>
      <subfield code="t">.(ei mitään)</subfield>
      <subfield code="1">urn:uuid:00000000-0000-0000-0000-000000000000#(none)</subfield>
    </datafield>
    <datafield tag="500" ind1="0" ind2=" ">
      <subfield code="8">1.2\u</subfield>
      <subfield code="w">r</subfield>
      <subfield code="i">Liittyvän teoksen tekijä:</subfield>
      <subfield code="a">solisti; \</subfield>
      <subfield code="1">(FIN11)3</subfield>
    </datafield>
    <datafield tag="500" ind1="0" ind2=" ">
      <subfield code="8">2\u</subfield>
      <subfield code="w">r</subfield>
      <subfield code="i">Musiikki perustuu teokseen:</subfield>
      <subfield code="a">, Es-duuri.</subfield>
      <subfield code="t">(none)&amp;#x0026;#x000A; | ; ,</subfield>
      <subfield code="1">urn:uuid:00000000-0000-4000-8000-000000000002#work</subfield>
    </datafield>
    <datafield tag="500" ind1="0" ind2=" ">
      <subfield code="8">2\u</subfield>
      <subfield code="w">r</subfield>
      <subfield code="i">Liittyvän teoksen tekijä:</subfield>
      <subfield code="a">, Es-duuri</subfield>
      <subfield code="1">(FIN11)3</subfield>
      <subfield code="1">urn:uuid:00000000-0000-4000-8000-000000000005#name</subfield>
    </datafield>
    <datafield tag="667" ind1=" " ind2=" ">
      <subfield code="a">Teosluettelo 2: 500 ”solisti”: uri=as-is; id=none | 500 ”Es duuri”: uri=as-is</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.4\u</subfield>
      <subfield code="a">@,\  Adagio</subfield>
      <subfield code="w">(teosluettelo)publication-00000000-0000-4000-8000-000000000005</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.5\u</subfield>
      <subfield code="a">@</subfield>
      <subfield code="w">(teosluettelo)source-00000000-0000-4000-8000-000000000005</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.6\u</subfield>
      <subfield code="a">(none)</subfield>
      <subfield code="w">(teosluettelo)source-00000000-0000-4000-8000-000000000005</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.7\u</subfield>
      <subfield code="a">Valikoima (SonaatitNro 3,</subfield>
      <subfield code="w">(teosluettelo)source-00000000-0000-4000-8000-000000000000</subfield>
    </datafield>
    <datafield tag="680" ind1=" " ind2=" ">
      <subfield code="8">1.3\u</subfield>
      <subfield code="i">Musiikki perustuu teokseen:</subfield>
      <subfield code="i">$$\\</subfield>
    </datafield>
  </record>
  <record type="Authority">
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">work-00000000-0000-4000-8000-000000000119</controlfield>
    <controlfield tag="003">FI-NL</controlfield>
    <controlfield tag="005">20261220090000.0</controlfield>
    <controlfield tag="008">261220n| az|nnaabn           a aaa     d</controlfield>
    <datafield tag="035" ind1=" " ind2=" ">
      <subfield code="a">(teosluettelo)work-00000000-0000-4000-8000-000000000119</subfield>
    </datafield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">FI-NL</subfield>
      <subfield code="b">fin</subfield>
      <subfield code="e">rda</subfield>
      <subfield code="c">FI-NL</subfield>
    </datafield>
    <datafield tag="075" ind1=" " ind2=" ">
      <subfield code="a">teos</subfield>
      <subfield code="b">work</subfield>
      <subfield code="2">local</subfield>
    </datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">textOriginWork</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Säveltäjä:</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957</subfield>
      <subfield code="4">cmp</subfield>
      <subfield code="1">urn:uuid:00000000-0000-4000-8000-000000000001#name</subfield>
    </datafield>
    <datafield tag="500" ind1="0" ind2=" ">
      <subfield code="8">1\u</subfield>
      <subfield code="w">r</subfield>
      <subfield code="i">Teksti perustuu teokseen:</subfield>
      <subfield code="a">$,.</subfield>
      <subfield code="t">Es-duuri</subfield>
      <subfield code="1">urn:uuid:00000000-0000-4000-8000-000000000002#work</subfield>
    </datafield>
    <datafield tag="500" ind1="0" ind2=" ">
      <subfield code="8">1\u</subfield>
      <subfield code="w">r</subfield>
      <subfield code="i">Liittyvän teoksen tekijä:</subfield>
      <subfield code="a">$,</subfield>
      <subfield code="1">(FIN11)3</subfield>
      <subfield code="1">urn:uuid:00000000-0000-4000-8000-000000000004#name</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="8">2.1\u</subfield>
      <subfield code="w">r</subfield>
      <subfield code="i">Teksti perustuu teokseen:</subfield>
      <subfield code="a">Heine, Heinrich,</subfield>
      <subfield code="d">1797-1856.</subfield>
      <subfield code="t">Valikoimaop4</subfield>
      <subfield code="1">urn:uuid:00000000-0000-4000-8000-000000000001#work</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="8">2.2\u</subfield>
      <subfield code="w">r</subfield>
      <subfield code="i">Liittyvän teoksen tekijä:</subfield>
      <subfield code="a">Heine, Heinrich,</subfield>
      <subfield code="d">1797-1856</subfield>
      <subfield code="1">http://urn.fi/URN:NBN:fi:au:finaf:000000001</subfield>
      <subfield code="1">urn:uuid:00000000-0000-4000-8000-000000000005#name</subfield>
    </datafield>
    <datafield tag="667" ind1=" " ind2=" ">
      <subfield code="a">Teosluettelo 2: 500 ”” (3): uri=as-is | 670 ”x000A”: among=publications | 670 ”1915”: id=none | 670 ”” (3): id=none | 670 ”” (4): among=sources</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">2.4\u</subfield>
      <subfield code="a">&amp;#x0026;#x000A;</subfield>
      <subfield code="w">(teosluettelo)source-00000000-0000-4000-8000-000000000001</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">2.5\u</subfield>
      <subfield code="a">1915@.  |</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">2.6\u</subfield>
      <subfield code="a">(&amp;#x000D;&amp;#x000A;%</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">2.7\u</subfield>
      <subfield code="a">$</subfield>
      <subfield code="w">(teosluettelo)publication-00000000-0000-4000-8000-000000000004</subfield>
    </datafield>
    <datafield tag="680" ind1=" " ind2=" ">
      <subfield code="8">2.3\u</subfield>
      <subfield code="i">Teksti perustuu teokseen:</subfield>
      <subfield code="i">^&amp;#x0009;{dollar}Adagio&amp;</subfield>
    </datafield>
  </record>
  <record type="Authority">
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">work-00000000-0000-4000-8000-000000000120</controlfield>
    <controlfield tag="003">FI-NL</controlfield>
    <controlfield tag="005">20261220090000.0</controlfield>
    <controlfield tag="008">261220n| az|nnaabn           a aaa     d</controlfield>
    <datafield tag="035" ind1=" " ind2=" ">
      <subfield code="8">1\u</subfield>
      <subfield code="a">(teosluettelo)work-00000000-0000-4000-8000-000000000120</subfield>
    </datafield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">FI-NL</subfield>
      <subfield code="b">fin</subfield>
      <subfield code="e">rda</subfield>
      <subfield code="c">FI-NL</subfield>
    </datafield>
    <datafield tag="075" ind1=" " ind2=" ">
      <subfield code="a">teos</subfield>
      <subfield code="b">work</subfield>
      <subfield code="2">local</subfield>
    </datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">note</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Säveltäjä:</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957</subfield>
      <subfield code="4">cmp</subfield>
      <subfield code="1">urn:uuid:00000000-0000-4000-8000-000000000001#name</subfield>
    </datafield>
    <datafield tag="680" ind1=" " ind2=" ">
      <subfield code="8">1\u</subfield>
      <subfield code="i">(ei mitään)  {dollar}; sovitettu, 1984-12</subfield>
    </datafield>
  </record>
  <record type="Authority">
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">work-00000000-0000-4000-8000-000000000121</controlfield>
    <controlfield tag="003">FI-NL</controlfield>
    <controlfield tag="005">20261220090000.0</controlfield>
    <controlfield tag="008">261220n| az|nnaabn           a aaa     d</controlfield>
    <datafield tag="035" ind1=" " ind2=" ">
      <subfield code="8">1.1\u</subfield>
      <subfield code="a">(teosluettelo)work-00000000-0000-4000-8000-000000000121</subfield>
    </datafield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">FI-NL</subfield>
      <subfield code="b">fin</subfield>
      <subfield code="e">rda</subfield>
      <subfield code="c">FI-NL</subfield>
    </datafield>
    <datafield tag="075" ind1=" " ind2=" ">
      <subfield code="a">teos</subfield>
      <subfield code="b">work</subfield>
      <subfield code="2">local</subfield>
    </datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">publications</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Säveltäjä:</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957</subfield>
      <subfield code="4">cmp</subfield>
      <subfield code="1">urn:uuid:00000000-0000-4000-8000-000000000001#name</subfield>
    </datafield>
    <datafield tag="667" ind1=" " ind2=" ">
      <subfield code="a">Teosluettelo 2: 670 ”sovitettu Sonaatit”: among=publications | 670 ”pianosolisti”: among=publications</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.2\u</subfield>
      <subfield code="a">, = | ; sovitettu, Sonaatit</subfield>
      <subfield code="w">(teosluettelo)source-00000000-0000-4000-8000-000000000001</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.3\u</subfield>
      <subfield code="a">pianosolisti; 𝄞;</subfield>
      <subfield code="w">(teosluettelo)source-00000000-0000-4000-8000-000000000004</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.4\u</subfield>
      <subfield code="a">pianoDvořák; sovitettu, Valikoima&gt;&gt;</subfield>
      <subfield code="w">(teosluettelo)publication-00000000-0000-4000-8000-000000000000</subfield>
    </datafield>
  </record>
  <record type="Authority">
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">work-00000000-0000-4000-8000-000000000122</controlfield>
    <controlfield tag="003">FI-NL</controlfield>
    <controlfield tag="005">20261220090000.0</controlfield>
    <controlfield tag="008">261220n| az|nnaabn           a aaa     d</controlfield>
    <datafield tag="035" ind1=" " ind2=" ">
      <subfield code="8">1.1\u</subfield>
      <subfield code="a">(teosluettelo)work-00000000-0000-4000-8000-000000000122</subfield>
    </datafield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">FI-NL</subfield>
      <subfield code="b">fin</subfield>
      <subfield code="e">rda</subfield>
      <subfield code="c">FI-NL</subfield>
    </datafield>
    <datafield tag="075" ind1=" " ind2=" ">
      <subfield code="a">teos</subfield>
      <subfield code="b">work</subfield>
      <subfield code="2">local</subfield>
    </datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">sources</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Säveltäjä:</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957</subfield>
      <subfield code="4">cmp</subfield>
      <subfield code="1">urn:uuid:00000000-0000-4000-8000-000000000001#name</subfield>
    </datafield>
    <datafield tag="667" ind1=" " ind2=" ">
      <subfield code="a">Teosluettelo 2: 670 ”solisti1984 12 sovitettu”: among=sources | 670 ”Ääni none”: among=sources</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.2\u</subfield>
      <subfield code="a">solisti1984-12; sovitettu, Dvořák</subfield>
      <subfield code="w">(teosluettelo)publication-00000000-0000-4000-8000-000000000000</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.3\u</subfield>
      <subfield code="a">&lt;&lt;Es-duuri&amp;#x000A;solisti; Nro 3,</subfield>
      <subfield code="w">(teosluettelo)source-00000000-0000-4000-8000-000000000004</subfield>
    </datafield>
    <datafield tag="670" ind1=" " ind2=" ">
      <subfield code="8">1.4\u</subfield>
      <subfield code="a">Ääni(none)=</subfield>
      <subfield code="w">(teosluettelo)publication-00000000-0000-4000-8000-000000000005</subfield>
    </datafield>
  </record>
  <record type="Authority">
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">work-00000000-0000-4000-8000-000000000123</controlfield>
    <controlfield tag="003">FI-NL</controlfield>
    <controlfield tag="005">20261220090000.0</controlfield>
    <controlfield tag="008">261220n| az|nnaabn           a aaa     d</controlfield>
    <datafield tag="035" ind1=" " ind2=" ">
      <subfield code="8">1\u</subfield>
      <subfield code="a">(teosluettelo)work-00000000-0000-4000-8000-000000000123</subfield>
    </datafield>
    <datafield tag="040" ind1=" " ind2=" ">
      <subfield code="a">FI-NL</subfield>
      <subfield code="b">fin</subfield>
      <subfield code="e">rda</subfield>
      <subfield code="c">FI-NL</subfield>
    </datafield>
    <datafield tag="046" ind1=" " ind2=" ">
      <subfield code="k">193u</subfield>
    </datafield>
    <datafield tag="046" ind1=" " ind2=" ">
      <subfield code="k">19uu</subfield>
    </datafield>
    <datafield tag="046" ind1=" " ind2=" ">
      <subfield code="k">189u</subfield>
      <subfield code="l">1905</subfield>
    </datafield>
    <datafield tag="046" ind1=" " ind2=" ">
      <subfield code="k">1920%</subfield>
      <subfield code="2">edtf</subfield>
    </datafield>
    <datafield tag="046" ind1=" " ind2=" ">
      <subfield code="k">1971-08-12</subfield>
      <subfield code="2">edtf</subfield>
    </datafield>
    <datafield tag="046" ind1=" " ind2=" ">
      <subfield code="k">1911-06</subfield>
      <subfield code="2">edtf</subfield>
    </datafield>
    <datafield tag="046" ind1=" " ind2=" ">
      <subfield code="k">1984-22</subfield>
      <subfield code="2">edtf</subfield>
    </datafield>
    <datafield tag="046" ind1=" " ind2=" ">
      <subfield code="k">1984/..</subfield>
      <subfield code="2">edtf</subfield>
    </datafield>
    <datafield tag="046" ind1=" " ind2=" ">
      <subfield code="k">/1984</subfield>
      <subfield code="2">edtf</subfield>
    </datafield>
    <datafield tag="046" ind1=" " ind2=" ">
      <subfield code="k">{1915,1917}</subfield>
      <subfield code="2">edtf</subfield>
    </datafield>
    <datafield tag="046" ind1=" " ind2=" ">
      <subfield code="k">[1915,1917]</subfield>
      <subfield code="2">edtf</subfield>
    </datafield>
    <datafield tag="046" ind1=" " ind2=" ">
      <subfield code="k">-0449</subfield>
      <subfield code="2">edtf</subfield>
    </datafield>
    <datafield tag="046" ind1=" " ind2=" ">
      <subfield code="k">..1962</subfield>
      <subfield code="2">edtf</subfield>
    </datafield>
    <datafield tag="046" ind1=" " ind2=" ">
      <subfield code="k">1962-?06-24</subfield>
      <subfield code="2">edtf</subfield>
    </datafield>
    <datafield tag="075" ind1=" " ind2=" ">
      <subfield code="a">teos</subfield>
      <subfield code="b">work</subfield>
      <subfield code="2">local</subfield>
    </datafield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957.</subfield>
      <subfield code="t">Päivämääriä</subfield>
    </datafield>
    <datafield tag="500" ind1="1" ind2=" ">
      <subfield code="w">r</subfield>
      <subfield code="i">Säveltäjä:</subfield>
      <subfield code="a">Sibelius, Jean,</subfield>
      <subfield code="d">1865-1957</subfield>
      <subfield code="4">cmp</subfield>
      <subfield code="1">urn:uuid:00000000-0000-4000-8000-000000000001#name</subfield>
    </datafield>
    <datafield tag="667" ind1=" " ind2=" ">
      <subfield code="a">Teosluettelo 2: pitkät kentät jatkuvat:</subfield>
    </datafield>
    <datafield tag="680" ind1=" " ind2=" ">
      <subfield code="8">1\u</subfield>
      <subfield code="i">Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus.</subfield>
    </datafield>
    <datafield tag="680" ind1=" " ind2=" ">
      <subfield code="i">[jatkuu] Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus. Pitkä huomautus.</subfield>
    </datafield>
  </record>
</collection>
