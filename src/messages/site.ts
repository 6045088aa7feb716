/** Building a site. */
import { finding, phrase } from './message.js';
import { counted, quote } from './phrasing.js';

export const SITE = {
  siteOperands: phrase({
    en: 'INPUT... --base-uri IRI --out-dir DIR [options]',
    fi: 'SYÖTE... --base-uri IRI --out-dir KANSIO [valitsimet]',
    sv: 'INDATA... --base-uri IRI --out-dir MAPP [flaggor]',
  }),
  siteSummary: phrase({
    en: 'Write a catalogue as a web site, for any static host',
    fi: 'Tee luettelosta verkkosivusto, joka toimii millä tahansa palvelimella',
    sv: 'Gör en webbplats av en förteckning, för vilken statisk server som helst',
  }),
  helpSiteBase: phrase({
    en: 'The address at which the folder will be published',
    fi: 'Osoite, jossa kansio julkaistaan',
    sv: 'Adressen där mappen ska publiceras',
  }),
  helpSiteFolder: phrase({
    en: 'A new or empty folder, or one that holds an earlier build',
    fi: 'Uusi tai tyhjä kansio tai kansio, jossa on aiemmin tehty sivusto',
    sv: 'En ny eller tom mapp, eller en med en tidigare byggd webbplats',
  }),
  helpSiteLang: phrase({
    en: 'The language of the site; fi by default',
    fi: 'Sivuston kieli; oletuksena fi',
    sv: 'Webbplatsens språk; fi som standard',
  }),
  exampleSite: phrase({
    en: 'A page for every work',
    fi: 'Oma sivu jokaiselle teokselle',
    sv: 'En sida för varje verk',
  }),
  badSiteBase: phrase({
    en: 'a site needs --base-uri with the web address of its folder, such as https://example.org/works/; a folder cannot serve a URN, or an address with "#" or "?"',
    fi: 'sivusto tarvitsee valitsimen --base-uri arvoksi kansionsa verkko-osoitteen, kuten https://example.org/teokset/; URN tai osoite, jossa on "#" tai "?", ei käy',
    sv: 'en webbplats behöver --base-uri med mappens webbadress, till exempel https://example.org/verk/; en URN eller en adress med "#" eller "?" duger inte',
  }),
  folderHoldsOthers: phrase<{ folder: string; name: string }>({
    en: ({ folder, name }) =>
      `${folder} holds ${quote(name)}, which is no part of a site that teos has built; move it away, or give another folder`,
    fi: ({ folder, name }) =>
      `kansiossa ${folder} on ${quote(name)}, joka ei kuulu teos-ohjelman tekemään sivustoon; siirrä se muualle tai anna toinen kansio`,
    sv: ({ folder, name }) =>
      `${folder} innehåller ${quote(name)}, som inte hör till en webbplats som teos har byggt; flytta bort det eller ange en annan mapp`,
  }),
  siteWritten: phrase<{ items: number; folder: string }>({
    en: ({ items, folder }) => `Wrote a site of ${counted(items, 'item')} in ${folder}`,
    fi: ({ items, folder }) => `Sivusto on kansiossa ${folder}: ${counted(items, 'kohde', 'kohdetta')}`,
    sv: ({ items, folder }) => `Skrev en webbplats med ${items} objekt i ${folder}`,
  }),
  idIsNoFolder: finding<{ id: string; folder: string }>(
    'malformed-id',
    {
      en: ({ id, folder }) =>
        `the id ${quote(id)} cannot name a folder, so its page is in ${folder}, and its IRI leads nowhere`,
      fi: ({ id, folder }) =>
        `tunniste ${quote(id)} ei kelpaa kansion nimeksi, joten sivu on kansiossa ${folder} eikä kohteen IRI johda sinne`,
      sv: ({ id, folder }) =>
        `identifieraren ${quote(id)} duger inte som mappnamn, så sidan ligger i ${folder} och objektets IRI leder ingenstans`,
    },
    {
      en: 'Give it an id of letters, digits and hyphens, which differs from the others by more than letter case.',
      fi: 'Anna tunniste, jossa on vain kirjaimia, numeroita ja yhdysmerkkejä ja joka eroaa muista muutenkin kuin kirjainkooltaan.',
      sv: 'Ge objektet en identifierare av bokstäver, siffror och bindestreck, som skiljer sig från de andra med mer än stora och små bokstäver.',
    },
  ),
  nonpublicLeftOut: finding(
    'nonpublic-note',
    {
      en: 'a nonpublic note is left out of the site',
      fi: 'sisäinen huomautus jätetään pois sivustolta',
      sv: 'en intern anmärkning utelämnas från webbplatsen',
    },
    {
      en: "Keep your own copy of the catalogue: the site's files lack these notes.",
      fi: 'Säilytä oma kopiosi luettelosta, sillä sivuston tiedostoissa näitä huomautuksia ei ole.',
      sv: 'Behåll en egen kopia av förteckningen: webbplatsens filer saknar de här anmärkningarna.',
    },
  ),
  siteWithoutLicense: finding(
    'missing-meta',
    {
      en: 'the site states no licence',
      fi: 'sivustolla ei mainita lisenssiä',
      sv: 'webbplatsen anger ingen licens',
    },
    {
      en: 'Give one with --license and --license-url.',
      fi: 'Anna se valitsimilla --license ja --license-url.',
      sv: 'Ange en med --license och --license-url.',
      needsTerminal: true,
    },
  ),
  siteBaseField: phrase({ en: 'Address of the site', fi: 'Sivuston osoite', sv: 'Webbplatsens adress' }),
  siteBaseHint: phrase({
    en: 'Where you will publish it, such as https://example.org/works/',
    fi: 'Osoite, jossa julkaiset sivuston, esimerkiksi https://example.org/teokset/',
    sv: 'Där du ska publicera den, till exempel https://example.org/verk/',
  }),
  siteBaseInvalid: phrase({
    en: 'Start it with https://, and leave out "#" and "?"',
    fi: 'Aloita osoite merkeillä https:// ja jätä pois "#" ja "?"',
    sv: 'Börja adressen med https:// och lämna bort "#" och "?"',
  }),
  pageGone: finding(
    'work-identity',
    {
      en: 'the earlier site had a page at an address that now leads nowhere',
      fi: 'aiemmalla sivustolla oli sivu osoitteessa, joka ei enää johda mihinkään',
      sv: 'den tidigare webbplatsen hade en sida på en adress som inte längre leder någonstans',
    },
    {
      en: 'If the work is still in your list, build again with --ids-from and the edition that you published.',
      fi: 'Jos teos on yhä listassasi, tee sivusto uudelleen ja anna julkaistu versio valitsimella --ids-from.',
      sv: 'Om verket ännu finns i din lista, bygg på nytt med --ids-from och den version som du publicerade.',
      needsTerminal: true,
    },
  ),
  siteLangField: phrase({ en: 'Language of the site', fi: 'Sivuston kieli', sv: 'Webbplatsens språk' }),
};
