/** Building a site. */
import { finding, phrase } from './message.js';
import { counted, quote } from './phrasing.js';

export const SITE = {
  siteOperands: phrase({
    en: 'INPUT... --base-uri IRI --out-dir DIR [options]',
    fi: 'SYÖTE... --base-uri IRI --out-dir KANSIO [valitsimet]',
  }),
  siteSummary: phrase({
    en: 'Write a catalogue as a web site, for any static host',
    fi: 'Tee luettelosta verkkosivusto, joka toimii millä tahansa palvelimella',
  }),
  helpSiteBase: phrase({
    en: 'The address at which the folder will be published',
    fi: 'Osoite, jossa kansio julkaistaan',
  }),
  helpSiteFolder: phrase({
    en: 'A new or empty folder, or one that holds an earlier build',
    fi: 'Uusi tai tyhjä kansio tai kansio, jossa on aiemmin tehty sivusto',
  }),
  helpSiteLang: phrase({
    en: 'The language of the site; fi by default',
    fi: 'Sivuston kieli; oletuksena fi',
  }),
  exampleSite: phrase({ en: 'A page for every work', fi: 'Oma sivu jokaiselle teokselle' }),
  badSiteBase: phrase({
    en: 'a site needs --base-uri with the web address of its folder, such as https://example.org/works/; a folder cannot serve a URN, or an address with "#" or "?"',
    fi: 'sivusto tarvitsee valitsimen --base-uri arvoksi kansionsa verkko-osoitteen, kuten https://example.org/teokset/; URN tai osoite, jossa on "#" tai "?", ei käy',
  }),
  folderHoldsOthers: phrase<{ folder: string; name: string }>({
    en: ({ folder, name }) =>
      `${folder} holds ${quote(name)}, which is no part of a site that teos has built; move it away, or give another folder`,
    fi: ({ folder, name }) =>
      `kansiossa ${folder} on ${quote(name)}, joka ei kuulu teos-ohjelman tekemään sivustoon; siirrä se muualle tai anna toinen kansio`,
  }),
  siteWritten: phrase<{ items: number; folder: string }>({
    en: ({ items, folder }) => `Wrote a site of ${counted(items, 'item')} in ${folder}`,
    fi: ({ items, folder }) => `Sivusto on kansiossa ${folder}: ${counted(items, 'kohde', 'kohdetta')}`,
  }),
  idIsNoFolder: finding<{ id: string; folder: string }>(
    'malformed-id',
    {
      en: ({ id, folder }) =>
        `the id ${quote(id)} cannot name a folder, so its page is in ${folder}, and its IRI leads nowhere`,
      fi: ({ id, folder }) =>
        `tunniste ${quote(id)} ei kelpaa kansion nimeksi, joten sivu on kansiossa ${folder} eikä kohteen IRI johda sinne`,
    },
    {
      en: 'Give it an id of letters, digits and hyphens, which differs from the others by more than letter case.',
      fi: 'Anna tunniste, jossa on vain kirjaimia, numeroita ja yhdysmerkkejä ja joka eroaa muista muutenkin kuin kirjainkooltaan.',
    },
  ),
  nonpublicLeftOut: finding(
    'nonpublic-note',
    { en: 'a nonpublic note is left out of the site', fi: 'sisäinen huomautus jätetään pois sivustolta' },
    {
      en: "Keep your own copy of the catalogue: the site's files lack these notes.",
      fi: 'Säilytä oma kopiosi luettelosta, sillä sivuston tiedostoissa näitä huomautuksia ei ole.',
    },
  ),
  siteWithoutLicense: finding(
    'missing-meta',
    { en: 'the site states no licence', fi: 'sivustolla ei mainita lisenssiä' },
    {
      en: 'Give one with --license and --license-url.',
      fi: 'Anna se valitsimilla --license ja --license-url.',
      needsTerminal: true,
    },
  ),
  siteBaseField: phrase({ en: 'Address of the site', fi: 'Sivuston osoite' }),
  siteBaseHint: phrase({
    en: 'Where you will publish it, such as https://example.org/works/',
    fi: 'Osoite, jossa julkaiset sivuston, esimerkiksi https://example.org/teokset/',
  }),
  siteLangField: phrase({ en: 'Language of the site', fi: 'Sivuston kieli' }),
};
