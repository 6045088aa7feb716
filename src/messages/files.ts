/** Files as bytes and text: encodings, syntaxes and limits. */
import { finding, phrase, type Message } from './message.js';
import { quote, quotes } from './phrasing.js';

/** What a limit of size applies to. */
const UNITS = {
  file: { en: 'the file', fi: 'tiedosto', sv: 'filen' },
  line: { en: 'a line', fi: 'rivi', sv: 'en rad' },
  record: { en: 'a record', fi: 'tietue', sv: 'en post' },
  jsonValue: { en: 'a JSON value', fi: 'JSON-arvo', sv: 'ett JSON-värde' },
  xmlElement: { en: 'an XML element', fi: 'XML-elementti', sv: 'ett XML-element' },
  rdf: {
    en: 'the RDF, which is held in memory,',
    fi: 'muistissa pidettävä RDF',
    sv: 'RDF-grafen, som hålls i minnet,',
  },
  unpackedFile: { en: 'the unpacked file', fi: 'purettu tiedosto', sv: 'den uppackade filen' },
};
export type Unit = keyof typeof UNITS;

export const FILES = {
  emptyInput: finding('empty-input', {
    en: 'the input is empty',
    fi: 'syöte on tyhjä',
    sv: 'filen är tom',
  }),
  unknownFormat: finding('unknown-format', {
    en: 'the format cannot be told from the content or the name',
    fi: 'muotoa ei voi päätellä sisällöstä eikä nimestä',
    sv: 'formatet framgår varken av innehållet eller av namnet',
  }),
  unknownExtension: finding<{ extension: string }>(
    'unknown-format',
    {
      en: ({ extension }) => `no format has the extension ${extension}, so the output is JSON`,
      fi: ({ extension }) => `millään muodolla ei ole päätettä ${extension}, joten tulos on JSON-muotoa`,
      sv: ({ extension }) => `inget format har ändelsen ${extension}, så resultatet blir JSON`,
    },
    {
      en: 'Choose another with --to; "teos formats" lists them.',
      fi: 'Valitse toinen valitsimella --to; "teos formats" luettelee muodot.',
      sv: 'Välj ett annat med --to; "teos formats" listar formaten.',
      needsTerminal: true,
    },
  ),
  unusedOption: finding<{ flag: string }>('unused-option', {
    en: ({ flag }) => `${flag} has no effect on these formats`,
    fi: ({ flag }) => `${flag} ei vaikuta näihin muotoihin`,
    sv: ({ flag }) => `${flag} påverkar inte de här formaten`,
  }),

  // Encodings
  brokenUtf16: finding('bad-encoding', {
    en: 'the file starts as UTF-16, but is damaged or cut short',
    fi: 'tiedosto alkaa UTF-16-merkistöllä, mutta on vioittunut tai katkennut',
    sv: 'filen börjar som UTF-16, men är skadad eller avbruten',
  }),
  partlyUtf8: finding('bad-encoding', {
    en: 'the file is UTF-8 in part, but not here',
    fi: 'tiedosto on osittain UTF-8-merkistöä, mutta ei tässä kohdassa',
    sv: 'filen är delvis UTF-8, men inte här',
  }),
  otherCodePage: finding('bad-encoding', {
    en: 'the encoding is not UTF-8, UTF-16, Windows-1252 or Mac Roman throughout; it may be a DOS code page',
    fi: 'merkistö ei ole kauttaaltaan UTF-8, UTF-16, Windows-1252 eikä Mac Roman; se voi olla DOSin koodisivu',
    sv: 'teckenkodningen är inte genomgående UTF-8, UTF-16, Windows-1252 eller Mac Roman; den kan vara en DOS-teckentabell',
  }),
  codePageGuessed: finding<{ isMac: boolean; sample: string }>('guessed-encoding', {
    en: ({ isMac, sample }) =>
      `the file is not UTF-8; read as ${isMac ? 'Mac Roman' : 'Windows-1252'}, it has ${quote(sample)}`,
    fi: ({ isMac, sample }) =>
      `tiedosto ei ole UTF-8-merkistöä; ${isMac ? 'Mac Roman -' : 'Windows-1252-'}merkistönä luettuna siinä lukee ${quote(sample)}`,
    sv: ({ isMac, sample }) =>
      `filen är inte UTF-8; läst som ${isMac ? 'Mac Roman' : 'Windows-1252'} innehåller den ${quote(sample)}`,
  }),
  readAsWindows1252: finding('guessed-encoding', {
    en: 'the file is not UTF-8; read as Windows-1252',
    fi: 'tiedosto ei ole UTF-8-merkistöä; se luettiin Windows-1252-merkistönä',
    sv: 'filen är inte UTF-8; den lästes som Windows-1252',
  }),

  // Limits
  tooLarge: finding<{ what: Unit; megabytes: number }>('over-limit', {
    en: ({ what, megabytes }) => `${UNITS[what].en} is larger than the limit of ${megabytes} MB`,
    fi: ({ what, megabytes }) => `${UNITS[what].fi} on suurempi kuin sallitut ${megabytes} Mt`,
    sv: ({ what, megabytes }) => `${UNITS[what].sv} är större än gränsen på ${megabytes} MB`,
  }),
  rowTooLarge: finding<{ row: number; megabytes: number }>('over-limit', {
    en: ({ row, megabytes }) => `row ${row} is larger than the limit of ${megabytes} MB`,
    fi: ({ row, megabytes }) => `rivi ${row} on suurempi kuin sallitut ${megabytes} Mt`,
    sv: ({ row, megabytes }) => `rad ${row} är större än gränsen på ${megabytes} MB`,
  }),
  tooDeep: finding<{ syntax: string; levels: number }>(
    'over-limit',
    {
      en: ({ syntax, levels }) => `the ${syntax} is nested deeper than ${levels} levels`,
      fi: ({ syntax, levels }) => `${syntax}-rakenteessa on yli ${levels} sisäkkäistä tasoa`,
      sv: ({ syntax, levels }) => `${syntax}-strukturen är mer än ${levels} nivåer djup`,
    },
    {
      en: 'Check that this is the right file.',
      fi: 'Tarkista, että tiedosto on oikea.',
      sv: 'Kontrollera att det är rätt fil.',
    },
  ),

  // JSON and XML. A cause in a parser's own words stays in English.
  notJson: finding<{ cause: Message | string }>('bad-syntax', {
    en: ({ cause }) => `this is not valid JSON: ${cause}`,
    fi: ({ cause }) => `tämä ei ole kelvollista JSON-muotoa: ${cause}`,
    sv: ({ cause }) => `det här är inte giltig JSON: ${cause}`,
  }),
  jsonEndsInValue: phrase({
    en: 'the file ends in the middle of the value that starts here',
    fi: 'tiedosto päättyy kesken tästä alkavan arvon',
    sv: 'filen slutar mitt i det värde som börjar här',
  }),
  jsonOpenString: phrase({
    en: 'a string has no closing quote',
    fi: 'merkkijonosta puuttuu päättävä lainausmerkki',
    sv: 'en sträng saknar avslutande citattecken',
  }),
  jsonExpected: phrase<{ wanted: Message; found?: string }>({
    en: ({ wanted, found }) => `expected ${wanted}, but ${found ? `found "${found}"` : 'the file ends'}`,
    fi: ({ wanted, found }) =>
      `tässä pitäisi olla ${wanted}, mutta ${found ? `tässä on "${found}"` : 'tiedosto päättyy'}`,
    sv: ({ wanted, found }) =>
      `här ska det komma ${wanted}, men ${found ? `det står "${found}"` : 'filen tar slut'}`,
  }),
  jsonValue: phrase({
    en: 'a value',
    fi: 'arvo',
    sv: 'ett värde',
  }),
  jsonKey: phrase({
    en: 'a key in double quotes',
    fi: 'avain lainausmerkeissä',
    sv: 'en nyckel inom citattecken',
  }),
  jsonEnd: phrase({
    en: 'the end of the file',
    fi: 'tiedoston loppu',
    sv: 'ett filslut',
  }),
  jsonMarks: phrase<{ marks: readonly string[] }>({
    en: ({ marks }) => quotes(marks, ' or '),
    fi: ({ marks }) => quotes(marks, ' tai '),
    sv: ({ marks }) => quotes(marks, ' eller '),
  }),
  notXml: finding<{ cause: string }>('bad-syntax', {
    en: ({ cause }) => `this is not well-formed XML: ${cause}`,
    fi: ({ cause }) => `tämä ei ole oikein muodostettua XML:ää: ${cause}`,
    sv: ({ cause }) => `det här är inte välformad XML: ${cause}`,
  }),
  xmlEntities: finding(
    'over-limit',
    {
      en: 'the XML declares entities, which are never expanded',
      fi: 'XML määrittelee entiteettejä, joita ei koskaan laajenneta',
      sv: 'XML-filen deklarerar entiteter, som aldrig expanderas',
    },
    {
      en: 'Export the file without them, or expand them with "xmllint --noent --dropdtd".',
      fi: 'Vie tiedosto ilman niitä tai laajenna ne komennolla "xmllint --noent --dropdtd".',
      sv: 'Exportera filen utan dem eller expandera dem med "xmllint --noent --dropdtd".',
      needsTerminal: true,
    },
  ),
};
