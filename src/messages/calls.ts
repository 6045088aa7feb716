/** What is wrong with a call of the command or the library. */
import { phrase, type Message } from './message.js';
import { didYouMean, menadeDu, quote, quotes, tarkoititko, type Suggesting } from './phrasing.js';

/** By the operating system's codes. */
export const SYSTEM_FAULTS = {
  ENOENT: {
    en: 'no such file or folder',
    fi: 'tiedostoa tai kansiota ei ole',
    sv: 'filen eller mappen finns inte',
  },
  ENOTDIR: { en: 'no such folder', fi: 'kansiota ei ole', sv: 'mappen finns inte' },
  EACCES: { en: 'permission denied', fi: 'ei käyttöoikeutta', sv: 'behörighet saknas' },
  EPERM: { en: 'permission denied', fi: 'ei käyttöoikeutta', sv: 'behörighet saknas' },
  EBUSY: {
    en: 'it may be open in Excel or another program; close it, and try again',
    fi: 'se voi olla auki Excelissä tai muussa ohjelmassa; sulje se ja yritä uudelleen',
    sv: 'den kan vara öppen i Excel eller ett annat program; stäng den och försök igen',
  },
  EISDIR: { en: 'it is a folder', fi: 'se on kansio', sv: 'det är en mapp' },
  EEXIST: {
    en: 'a file is in the way',
    fi: 'samanniminen tiedosto on tiellä',
    sv: 'en fil med samma namn är i vägen',
  },
  ENOSPC: { en: 'the disk is full', fi: 'levy on täynnä', sv: 'disken är full' },
  EDQUOT: { en: 'the disk quota is used up', fi: 'levykiintiö on täynnä', sv: 'diskkvoten är förbrukad' },
  EFBIG: {
    en: 'the file would be larger than the system allows',
    fi: 'tiedostosta tulisi suurempi kuin järjestelmä sallii',
    sv: 'filen skulle bli större än systemet tillåter',
  },
  EROFS: { en: 'the disk is read-only', fi: 'levy on kirjoitussuojattu', sv: 'disken är skrivskyddad' },
};
type SystemFault = keyof typeof SYSTEM_FAULTS;

export const CALLS = {
  noSuchCommand: phrase<{ name: string; names: readonly string[] } & Suggesting>({
    en: ({ name, names, candidates }) =>
      `there is no command ${quote(name)} among ${names.join(', ')}${didYouMean(candidates)}`,
    fi: ({ name, names, candidates }) =>
      `komentoa ${quote(name)} ei ole; komennot ovat ${names.join(', ')}${tarkoititko(candidates)}`,
    sv: ({ name, names, candidates }) =>
      `kommandot ${quote(name)} finns inte; kommandona är ${names.join(', ')}${menadeDu(candidates)}`,
  }),
  noSuchFormat: phrase<{ name: string; names: readonly string[] } & Suggesting>({
    en: ({ name, names, candidates }) =>
      `there is no format ${quote(name)} among ${names.join(', ')}${didYouMean(candidates)}`,
    fi: ({ name, names, candidates }) =>
      `muotoa ${quote(name)} ei ole; muodot ovat ${names.join(', ')}${tarkoititko(candidates)}`,
    sv: ({ name, names, candidates }) =>
      `formatet ${quote(name)} finns inte; formaten är ${names.join(', ')}${menadeDu(candidates)}`,
  }),
  noSuchSetting: phrase<{ name: string; names: readonly string[] }>({
    en: ({ name, names }) => `there is no setting ${quote(name)} among ${names.join(', ')}`,
    fi: ({ name, names }) => `asetusta ${quote(name)} ei ole; asetukset ovat ${names.join(', ')}`,
    sv: ({ name, names }) =>
      `inställningen ${quote(name)} finns inte; inställningarna är ${names.join(', ')}`,
  }),
  noSuchOption: phrase<{ name: string } & Suggesting>({
    en: ({ name, candidates }) => `there is no option ${quote(name)}${didYouMean(candidates)}`,
    fi: ({ name, candidates }) => `valitsinta ${quote(name)} ei ole${tarkoititko(candidates)}`,
    sv: ({ name, candidates }) => `flaggan ${quote(name)} finns inte${menadeDu(candidates)}`,
  }),
  noSuchSheet: phrase<{ name: string; names: readonly string[] }>({
    en: ({ name, names }) => `there is no sheet ${quote(name)}; the workbook has ${quotes(names)}`,
    fi: ({ name, names }) => `taulukkoa ${quote(name)} ei ole; työkirjassa on ${quotes(names)}`,
    sv: ({ name, names }) => `bladet ${quote(name)} finns inte; arbetsboken har ${quotes(names)}`,
  }),
  seeHelp: phrase<{ cause: string }>({
    en: ({ cause }) => `${cause}; see "teos --help"`,
    fi: ({ cause }) => `${cause}; katso "teos --help"`,
    sv: ({ cause }) => `${cause}; se "teos --help"`,
  }),

  // Values of flags
  flagTakes: phrase<{ flag: string; choices: readonly string[] }>({
    en: ({ flag, choices }) => `${flag} takes ${choices.join(' or ')}`,
    fi: ({ flag, choices }) => `valitsimen ${flag} arvon on oltava ${choices.join(' tai ')}`,
    sv: ({ flag, choices }) => `${flag} ska vara ${choices.join(' eller ')}`,
  }),
  flagNeeds: phrase<{ flag: string; other: string }>({
    en: ({ flag, other }) => `${flag} needs ${other}`,
    fi: ({ flag, other }) => `${flag} tarvitsee valitsimen ${other}`,
    sv: ({ flag, other }) => `${flag} kräver ${other}`,
  }),
  flagTakesDate: phrase<{ flag: string }>({
    en: ({ flag }) => `${flag} takes a date such as 2026-01-31, or "now"`,
    fi: ({ flag }) => `valitsimen ${flag} arvon on oltava päivämäärä, kuten 2026-01-31, tai "now"`,
    sv: ({ flag }) => `${flag} ska vara ett datum, som 2026-01-31, eller "now"`,
  }),
  badAgency: phrase<{ agency: string }>({
    en: ({ agency }) => `--agency takes an ISIL such as FI-NL, not ${quote(agency)}`,
    fi: ({ agency }) => `valitsimen --agency arvon on oltava ISIL-tunnus, kuten FI-NL, eikä ${quote(agency)}`,
    sv: ({ agency }) => `--agency ska vara en ISIL-kod, som FI-NL, inte ${quote(agency)}`,
  }),
  badBaseUri: phrase({
    en: '--base-uri takes an absolute IRI, such as https://example.org/works/',
    fi: 'valitsimen --base-uri arvon on oltava täydellinen IRI, kuten https://example.org/works/',
    sv: '--base-uri ska vara en absolut IRI, som https://example.org/works/',
  }),
  badDelimiter: phrase({
    en: '--delimiter takes one of , ; | : or "tab"',
    fi: 'valitsimen --delimiter arvon on oltava jokin merkeistä , ; | : tai "tab"',
    sv: '--delimiter ska vara ett av tecknen , ; | : eller "tab"',
  }),
  optionFileUnreadable: phrase<{ flag: string; cause: Message | string }>({
    en: ({ flag, cause }) => `${flag} cannot be read: ${cause}`,
    fi: ({ flag, cause }) => `valitsimen ${flag} tiedostoa ei voi lukea: ${cause}`,
    sv: ({ flag, cause }) => `filen för ${flag} kan inte läsas: ${cause}`,
  }),
  noSuchColumn: phrase<{ flag: string; name: string } & Suggesting>({
    en: ({ flag, name, candidates }) =>
      `${flag} names ${quote(name)}, which is no column${didYouMean(candidates)}`,
    fi: ({ flag, name, candidates }) =>
      `valitsimen ${flag} tiedostossa on ${quote(name)}, joka ei ole sarake${tarkoititko(candidates)}`,
    sv: ({ flag, name, candidates }) =>
      `filen för ${flag} nämner ${quote(name)}, som inte är någon kolumn${menadeDu(candidates)}`,
  }),

  // Formats and plug-ins
  formatCannot: phrase<{ name: string; ability: 'read' | 'write' }>({
    en: ({ name, ability }) =>
      `the format ${quote(name)} cannot be ${ability === 'read' ? 'read' : 'written'}`,
    fi: ({ name, ability }) => `muotoa ${quote(name)} ei voi ${ability === 'read' ? 'lukea' : 'kirjoittaa'}`,
    sv: ({ name, ability }) => `formatet ${quote(name)} kan inte ${ability === 'read' ? 'läsas' : 'skrivas'}`,
  }),
  formatNameTaken: phrase<{ name: string }>({
    en: ({ name }) => `there is already a format named ${quote(name)}`,
    fi: ({ name }) => `muoto nimeltä ${quote(name)} on jo olemassa`,
    sv: ({ name }) => `det finns redan ett format som heter ${quote(name)}`,
  }),
  notFormat: phrase<{ module?: string }>({
    en: ({ module }) =>
      `${module ? `the default export of ${module}` : 'a plug-in'} is not a format: that is an object with a name, a description, extensions, and a read or write function`,
    fi: ({ module }) =>
      `${module ? `moduulin ${module} oletusvienti` : 'liitännäinen'} ei ole muoto: siinä on oltava name, description, extensions sekä read- tai write-funktio`,
    sv: ({ module }) =>
      `${module ? `standardexporten i ${module}` : 'ett insticksprogram'} är inget format: ett format är ett objekt med name, description, extensions och funktionen read eller write`,
  }),
  pluginUnloadable: phrase<{ module: string; cause: string }>({
    en: ({ module, cause }) => `the plug-in ${module} cannot be loaded: ${cause}`,
    fi: ({ module, cause }) => `liitännäistä ${module} ei voi ottaa käyttöön: ${cause}`,
    sv: ({ module, cause }) => `insticksprogrammet ${module} kan inte tas i bruk: ${cause}`,
  }),
  notSource: phrase({
    en: 'a source is a buffer, a string, a stream or { name, content }; for a catalogue object, use write or JSON.stringify',
    fi: 'lähde on puskuri, merkkijono, virta tai { name, content }; luettelo-oliolle käytä funktiota write tai JSON.stringify',
    sv: 'en källa är en buffert, en sträng, en ström eller { name, content }; använd write eller JSON.stringify för en förteckning i objektform',
  }),
  notCatalogueObject: phrase({
    en: 'a catalogue is { meta, items }; for the content of a file, use convert',
    fi: 'luettelo on { meta, items }; tiedoston sisällölle käytä funktiota convert',
    sv: 'en förteckning är { meta, items }; använd convert för innehållet i en fil',
  }),

  // Files
  cannotRead: phrase<{ path: string; cause: Message | string }>({
    en: ({ path, cause }) => `cannot read ${path}: ${cause}`,
    fi: ({ path, cause }) => `tiedostoa ${path} ei voi lukea: ${cause}`,
    sv: ({ path, cause }) => `kan inte läsa ${path}: ${cause}`,
  }),
  cannotWrite: phrase<{ path: Message | string; cause: Message | string }>({
    en: ({ path, cause }) => `cannot write ${path}: ${cause}`,
    fi: ({ path, cause }) => `kirjoittaminen ei onnistu (${path}): ${cause}`,
    sv: ({ path, cause }) => `kan inte skriva till ${path}: ${cause}`,
  }),
  systemFault: phrase<{ code: SystemFault }>({
    en: ({ code }) => SYSTEM_FAULTS[code].en,
    fi: ({ code }) => SYSTEM_FAULTS[code].fi,
    sv: ({ code }) => SYSTEM_FAULTS[code].sv,
  }),
  missingOrOutput: phrase({
    en: 'no such file; to write it, put -o before it',
    fi: 'tiedostoa ei ole; jos haluat kirjoittaa sen, lisää sen eteen -o',
    sv: 'filen finns inte; sätt -o framför den om du vill skriva den',
  }),
  folderAsOutput: phrase({
    en: 'it is a folder; use --out-dir',
    fi: 'se on kansio; käytä valitsinta --out-dir',
    sv: 'det är en mapp; använd --out-dir',
  }),
  inputNeeded: phrase({
    en: 'name an input file, or - for standard input',
    fi: 'anna syötetiedosto tai vakiosyötettä tarkoittava -',
    sv: 'ange en indatafil, eller - för standard in',
  }),
  twoInputsNeeded: phrase({
    en: 'name the two catalogues to compare',
    fi: 'anna kaksi vertailtavaa luetteloa',
    sv: 'ange de två förteckningar som ska jämföras',
  }),
  outputFlagNeeded: phrase({
    en: 'name the file with -o',
    fi: 'anna tiedoston nimi valitsimella -o',
    sv: 'ange filen med -o',
  }),
  standardInputTwice: phrase({
    en: 'standard input can be read only once',
    fi: 'vakiosyötteen voi lukea vain kerran',
    sv: 'standard in kan läsas bara en gång',
  }),
  binaryToTerminal: phrase({
    en: 'a workbook cannot be shown on a terminal; name a file with -o',
    fi: 'työkirjaa ei voi näyttää päätteessä; anna tiedoston nimi valitsimella -o',
    sv: 'en arbetsbok kan inte visas i en terminal; ange en fil med -o',
  }),
  outputOverInput: phrase<{ path: string }>({
    en: ({ path }) => `the output would overwrite the input ${path}; name another file`,
    fi: ({ path }) => `tulos korvaisi syötteen ${path}; valitse toinen tiedosto`,
    sv: ({ path }) => `resultatet skulle skriva över indatafilen ${path}; ange en annan fil`,
  }),
  outputsShareFile: phrase<{ path: Message | string }>({
    en: ({ path }) => `two outputs would go to ${path}; each needs a file of its own`,
    fi: ({ path }) => `kaksi tulosta menisi samaan paikkaan (${path}); kumpikin tarvitsee oman tiedoston`,
    sv: ({ path }) => `två resultat skulle skrivas till ${path}; vart och ett behöver en egen fil`,
  }),
  fileExists: phrase<{ path: string }>({
    en: ({ path }) => `${path} exists; --force replaces it`,
    fi: ({ path }) => `${path} on jo olemassa; --force korvaa sen`,
    sv: ({ path }) => `${path} finns redan; --force ersätter filen`,
  }),
  unexpectedFault: phrase<{ cause: string; withPlugins: boolean }>({
    en: ({ cause, withPlugins }) =>
      `unexpected fault${withPlugins ? ', perhaps in a plug-in' : ''}: ${cause}; set TEOS_DEBUG=1 to see where`,
    fi: ({ cause, withPlugins }) =>
      `odottamaton virhe${withPlugins ? ', ehkä liitännäisessä' : ''}: ${cause}; asetus TEOS_DEBUG=1 näyttää, missä`,
    sv: ({ cause, withPlugins }) =>
      `oväntat fel${withPlugins ? ', kanske i ett insticksprogram' : ''}: ${cause}; sätt TEOS_DEBUG=1 för att se var`,
  }),
  badChoice: phrase<{ path: string }>({
    en: ({ path }) =>
      `--choices has ${quote(path)} in a form that is not understood; docs/choices.md describes the file`,
    fi: ({ path }) =>
      `valitsimen --choices tiedostossa kohta ${quote(path)} on väärän muotoinen; tiedosto on kuvattu sivulla docs/choices.md`,
    sv: ({ path }) => `i filen för --choices har ${quote(path)} fel form; filen beskrivs i docs/choices.md`,
  }),
  unknownChosenTerm: phrase<{ term: string; scheme: string }>({
    en: ({ term, scheme }) =>
      `--choices names ${quote(term)}, which is not in ${scheme}; give a newer term as { "label": ..., "uri": ... }`,
    fi: ({ term, scheme }) =>
      `valitsimen --choices tiedostossa on ${quote(term)}, joka ei ole sanastossa ${scheme}; anna uudempi termi muodossa { "label": ..., "uri": ... }`,
    sv: ({ term, scheme }) =>
      `filen för --choices nämner ${quote(term)}, som inte finns i ${scheme}; ange en nyare term som { "label": ..., "uri": ... }`,
  }),
};
