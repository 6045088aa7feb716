/** MARC records: their syntaxes, reading them and writing them. */
import { finding, phrase, type Message } from './message.js';
import { counted, quote } from './phrasing.js';

/** The kinds of record that are no works, by their English names. */
const RECORD_KINDS = {
  bibliographic: { fi: 'bibliografiset tietueet', sv: 'bibliografiska poster' },
  body: { fi: 'yhteisötietueet', sv: 'organisationsposter' },
  classification: { fi: 'luokitustietueet', sv: 'klassifikationsposter' },
  'community information': { fi: 'yhteisötietojen tietueet', sv: 'poster med samhällsinformation' },
  deleted: { fi: 'poistetut tietueet', sv: 'borttagna poster' },
  headingless: { fi: 'tietueet ilman hakutietoa', sv: 'poster utan sökingång' },
  holdings: { fi: 'varastotietueet', sv: 'beståndsposter' },
  meeting: { fi: 'kokoustietueet', sv: 'konferensposter' },
  person: { fi: 'henkilötietueet', sv: 'personposter' },
  place: { fi: 'paikkatietueet', sv: 'platsposter' },
  reference: { fi: 'viittaustietueet', sv: 'hänvisningsposter' },
  subject: { fi: 'aihetietueet', sv: 'ämnesposter' },
  UNIMARC: { fi: 'UNIMARC-tietueet', sv: 'UNIMARC-poster' },
};
export type RecordKind = keyof typeof RECORD_KINDS;

export const MARC = {
  // Records that cannot be read
  badRecord: finding<{ cause: Message }>('bad-record', {
    en: ({ cause }) => `the record cannot be read: ${cause}`,
    fi: ({ cause }) => `tietuetta ei voi lukea: ${cause}`,
    sv: ({ cause }) => `posten kan inte läsas: ${cause}`,
  }),
  notIso2709: phrase({
    en: 'it has no leader and directory, so it is not ISO 2709',
    fi: 'siinä ei ole nimiötä eikä hakemistoa, joten se ei ole ISO 2709 -muotoa',
    sv: 'den saknar postetikett och fältkatalog, så den är inte ISO 2709',
  }),
  damagedDirectory: phrase({
    en: 'its directory is damaged',
    fi: 'sen hakemisto on vioittunut',
    sv: 'dess fältkatalog är skadad',
  }),
  recordCutShort: phrase({
    en: 'it is cut short',
    fi: 'se on katkennut',
    sv: 'den är avbruten',
  }),
  fieldCountDiffers: phrase<{ listed: number; stored: number }>({
    en: ({ listed, stored }) => `its directory lists ${listed} fields, but it has ${stored}`,
    fi: ({ listed, stored }) =>
      `sen hakemistossa on ${counted(listed, 'kenttä', 'kenttää')}, mutta tietueessa ${stored}`,
    sv: ({ listed, stored }) => `dess fältkatalog anger ${listed} fält, men posten har ${stored}`,
  }),
  damagedUtf8: phrase({
    en: 'its UTF-8 is damaged',
    fi: 'sen UTF-8-koodaus on vioittunut',
    sv: 'dess UTF-8-kodning är skadad',
  }),
  eastAsianMarc8: phrase({
    en: "it uses MARC-8's East Asian characters (EACC), which are not supported; export it as UTF-8",
    fi: 'siinä on MARC-8:n itäaasialaisia merkkejä (EACC), joita ei tueta; vie se UTF-8-merkistöllä',
    sv: 'den har östasiatiska MARC-8-tecken (EACC), som inte stöds; exportera den som UTF-8',
  }),
  byteNotMarc8: phrase<{ byte: string }>({
    en: ({ byte }) =>
      `byte 0x${byte} is neither UTF-8 nor MARC-8; if the file is Latin-1, convert it to UTF-8`,
    fi: ({ byte }) =>
      `tavu 0x${byte} ei ole UTF-8- eikä MARC-8-merkistöä; jos tiedosto on Latin-1-merkistöä, muunna se UTF-8:ksi`,
    sv: ({ byte }) =>
      `byten 0x${byte} är varken UTF-8 eller MARC-8; om filen är Latin-1, konvertera den till UTF-8`,
  }),
  brokenMarc8Escape: phrase({
    en: 'it has a broken MARC-8 escape',
    fi: 'siinä on rikkinäinen MARC-8-ohjauskoodi',
    sv: 'den har en trasig MARC-8-styrsekvens',
  }),
  looksLatin1: phrase({
    en: 'the file looks like Latin-1, which MARC 21 does not allow; convert it to UTF-8',
    fi: 'tiedosto näyttää Latin-1-merkistöltä, jota MARC 21 ei salli; muunna se UTF-8:ksi',
    sv: 'filen ser ut att vara Latin-1, som MARC 21 inte tillåter; konvertera den till UTF-8',
  }),
  notAlephLine: phrase<{ line: string }>({
    en: ({ line }) => `the line ${quote(line)} does not start with a number and a tag`,
    fi: ({ line }) => `rivi ${quote(line)} ei ala numerolla ja kenttäkoodilla`,
    sv: ({ line }) => `raden ${quote(line)} börjar inte med ett nummer och en fältkod`,
  }),
  notMrkLine: phrase<{ line: string }>({
    en: ({ line }) => `the line ${quote(line)} does not start with = and a tag`,
    fi: ({ line }) => `rivi ${quote(line)} ei ala =-merkillä ja kenttäkoodilla`,
    sv: ({ line }) => `raden ${quote(line)} börjar inte med = och en fältkod`,
  }),
  notTag: phrase<{ tag: string }>({
    en: ({ tag }) => `${quote(tag)} is no tag`,
    fi: ({ tag }) => `${quote(tag)} ei ole kenttäkoodi`,
    sv: ({ tag }) => `${quote(tag)} är ingen fältkod`,
  }),
  recordNotJson: phrase<{ cause: string }>({
    en: ({ cause }) => `it is not valid JSON (${cause})`,
    fi: ({ cause }) => `se ei ole kelvollista JSON-muotoa (${cause})`,
    sv: ({ cause }) => `den är inte giltig JSON (${cause})`,
  }),
  recordWithoutFields: phrase({
    en: 'it has no "fields"',
    fi: 'siitä puuttuu "fields"',
    sv: 'den saknar "fields"',
  }),
  fieldWithoutTag: phrase({
    en: 'a field has no tag',
    fi: 'kentästä puuttuu kenttäkoodi',
    sv: 'ett fält saknar fältkod',
  }),
  fieldWithoutValue: phrase<{ tag: string }>({
    en: ({ tag }) => `field ${tag} has no value and no subfields`,
    fi: ({ tag }) => `kentässä ${tag} ei ole arvoa eikä osakenttiä`,
    sv: ({ tag }) => `fält ${tag} har varken värde eller delfält`,
  }),
  subfieldIncomplete: phrase({
    en: 'a subfield has no code or no text',
    fi: 'osakentästä puuttuu koodi tai teksti',
    sv: 'ett delfält saknar kod eller text',
  }),
  restUnread: finding<{ cause: Message | string }>('bad-syntax', {
    en: ({ cause }) => `${cause}; nothing after it could be read`,
    fi: ({ cause }) => `${cause}; sen jälkeistä osaa ei voitu lukea`,
    sv: ({ cause }) => `${cause}; inget efter det kunde läsas`,
  }),

  // Repairs
  wrongLeaderEncoding: finding<{ encoding: string }>('repaired-record', {
    en: ({ encoding }) => `the leader names the wrong encoding; read as ${encoding}`,
    fi: ({ encoding }) => `nimiö ilmoittaa väärän merkistön; tietue luettiin ${encoding}-merkistönä`,
    sv: ({ encoding }) => `postetiketten anger fel teckenkodning; posten lästes som ${encoding}`,
  }),
  wrongLengths: finding('repaired-record', {
    en: 'the lengths are wrong; read by the terminators',
    fi: 'pituudet ovat väärin; tietue luettiin loppumerkkien mukaan',
    sv: 'längderna är fel; posten lästes enligt sluttecknen',
  }),
  wrongLeaderLength: finding<{ length: number }>('repaired-record', {
    en: ({ length }) => `the leader has ${length} characters, not 24`,
    fi: ({ length }) => `nimiössä on ${length} merkkiä eikä 24`,
    sv: ({ length }) => `postetiketten har ${length} tecken, inte 24`,
  }),
  bareDollar: finding('repaired-record', {
    en: 'a $ that starts no subfield is read as text',
    fi: '$-merkki, joka ei aloita osakenttää, luetaan tekstinä',
    sv: 'ett $ som inte inleder något delfält läses som text',
  }),
  textWithoutCode: finding('repaired-record', {
    en: 'text without a subfield code is read as $a',
    fi: 'teksti ilman osakenttäkoodia luetaan osakentäksi $a',
    sv: 'text utan delfältskod läses som $a',
  }),
  emptySubfield: finding('repaired-record', {
    en: 'an empty subfield is left out',
    fi: 'tyhjä osakenttä jätetään pois',
    sv: 'ett tomt delfält utelämnas',
  }),
  strayText: finding<{ text: string }>('repaired-record', {
    en: ({ text }) => `the stray text ${quote(text)} after the indicators is left out`,
    fi: ({ text }) => `indikaattorien jälkeinen ylimääräinen teksti ${quote(text)} jätetään pois`,
    sv: ({ text }) => `den överflödiga texten ${quote(text)} efter indikatorerna utelämnas`,
  }),
  shortTag: finding('repaired-record', {
    en: 'a short tag is filled with zeros',
    fi: 'lyhyt kenttäkoodi täydennetään nollilla',
    sv: 'en kort fältkod fylls ut med nollor',
  }),
  encodedTwice: finding('repaired-record', {
    en: 'the text was encoded as UTF-8 twice; read as it was meant',
    fi: 'teksti oli koodattu UTF-8:ksi kahdesti; se luettiin tarkoitetussa muodossa',
    sv: 'texten var kodad som UTF-8 två gånger; den lästes som den var avsedd',
  }),

  // Replies of servers
  serverSays: finding<{ text: string }>(
    'not-carried',
    {
      en: ({ text }) => `the server's reply says: ${text}`,
      fi: ({ text }) => `palvelimen vastauksessa lukee: ${text}`,
      sv: ({ text }) => `i serverns svar står det: ${text}`,
    },
    {
      en: 'Check the request that gave this reply.',
      fi: 'Tarkista pyyntö, johon tämä vastaus saatiin.',
      sv: 'Kontrollera den begäran som gav det här svaret.',
    },
  ),
  onePageOfReply: finding(
    'not-carried',
    {
      en: 'the reply is one page of a longer result',
      fi: 'vastaus on vain yksi sivu pidemmästä tuloksesta',
      sv: 'svaret är bara en sida av ett längre resultat',
    },
    {
      en: 'Fetch the other pages too, and give them all as inputs.',
      fi: 'Hae myös muut sivut ja anna ne kaikki syötteinä.',
      sv: 'Hämta också de andra sidorna och ange alla som indata.',
    },
  ),
  escapedSruRecords: finding(
    'bad-syntax',
    {
      en: 'the SRU reply holds its records as escaped text',
      fi: 'SRU-vastauksen tietueet on koodattu tekstiksi',
      sv: 'posterna i SRU-svaret är kodade som text',
    },
    {
      en: 'Ask for them with recordPacking=xml.',
      fi: 'Pyydä ne parametrilla recordPacking=xml.',
      sv: 'Begär dem med recordPacking=xml.',
    },
  ),

  // Reading
  recordsSkipped: finding<{ recordKind: RecordKind }>('skipped-record', {
    en: ({ recordKind }) => `skipped: ${recordKind} records`,
    fi: ({ recordKind }) => `ohitettu: ${RECORD_KINDS[recordKind].fi}`,
    sv: ({ recordKind }) => `hoppades över: ${RECORD_KINDS[recordKind].sv}`,
  }),
  noWorkRecords: finding<{ held: [RecordKind, number][] }>('no-items', {
    en: ({ held }) =>
      `there are no works; the file holds ${held.map(([kind, count]) => counted(count, `${kind} record`)).join(', ') || 'no MARC record that can be read'}`,
    fi: ({ held }) =>
      `tiedostossa ei ole teoksia; ${held.map(([kind, count]) => `${RECORD_KINDS[kind].fi}: ${count}`).join(', ') || 'siinä ei ole luettavissa olevia MARC-tietueita'}`,
    sv: ({ held }) =>
      `filen innehåller inga verk; ${held.map(([kind, count]) => `${RECORD_KINDS[kind].sv}: ${count}`).join(', ') || 'den har ingen läsbar MARC-post'}`,
  }),
  fieldNotCarried: finding<{ tag: string }>('not-carried', {
    en: ({ tag }) => `field ${tag} is not carried`,
    fi: ({ tag }) => `kenttä ${tag} ei siirry`,
    sv: ({ tag }) => `fält ${tag} förs inte över`,
  }),
  subfieldNotCarried: finding<{ tag: string; code: string }>('not-carried', {
    en: ({ tag, code }) => `subfield ${tag} $${code} is not carried`,
    fi: ({ tag, code }) => `osakenttä ${tag} $${code} ei siirry`,
    sv: ({ tag, code }) => `delfält ${tag} $${code} förs inte över`,
  }),
  laterRelease: finding(
    'not-carried',
    {
      en: 'a later release wrote these records, and some local fields may be missed',
      fi: 'tietueet on kirjoitettu uudemmalla versiolla, ja osa paikallisista kentistä voi jäädä lukematta',
      sv: 'posterna är skrivna med en nyare programversion, och vissa lokala fält kan bli olästa',
    },
    { en: 'Update teosluettelo.', fi: 'Päivitä teosluettelo.', sv: 'Uppdatera teosluettelo.' },
  ),
  otherMetaLeftOut: finding('other-meta', {
    en: "another catalogue's meta is left out",
    fi: 'toisen luettelon kuvailutiedot jätetään pois',
    sv: 'en annan förtecknings metadata utelämnas',
  }),
  metaRecordMissing: finding('missing-meta', {
    en: "the record with the catalogue's meta (980) is not in the input",
    fi: 'tietue, jossa luettelon kuvailutiedot (980) ovat, ei ole syötteessä',
    sv: 'posten med förteckningens metadata (980) finns inte i indata',
  }),
  sameControlNumber: finding('duplicate-id', {
    en: 'an earlier record has the same control number; both are kept',
    fi: 'aiemmalla tietueella on sama kontrollinumero; molemmat säilytetään',
    sv: 'en tidigare post har samma kontrollnummer; båda behålls',
  }),

  // Edits that conflict with what else a record says
  idsOfAnother: finding<{ tag: string; name: string; owner: string }>(
    'conflicting-edit',
    {
      en: ({ tag, name, owner }) =>
        `${tag} has ${quote(name)} with the ids of ${quote(owner)}, which are left out`,
      fi: ({ tag, name, owner }) =>
        `kentässä ${tag} on ${quote(name)} mutta nimen ${quote(owner)} tunnisteet, jotka jätetään pois`,
      sv: ({ tag, name, owner }) =>
        `fält ${tag} har ${quote(name)} med identifierarna för ${quote(owner)}, och de utelämnas`,
    },
    {
      en: "If the ids are right, delete the field's $9 ids-of.",
      fi: 'Jos tunnisteet ovat oikein, poista kentästä $9 ids-of.',
      sv: 'Om identifierarna stämmer, ta bort $9 ids-of ur fältet.',
    },
  ),
  linkedIdsLeftOut: finding<{ tag: string; name: string; linked: string }>('conflicting-edit', {
    en: ({ tag, name, linked }) => `${tag} has ${quote(name)}, so the ids of ${quote(linked)} are left out`,
    fi: ({ tag, name, linked }) =>
      `kentässä ${tag} on ${quote(name)}, joten nimen ${quote(linked)} tunnisteet jätetään pois`,
    sv: ({ tag, name, linked }) =>
      `fält ${tag} har ${quote(name)}, så identifierarna för ${quote(linked)} utelämnas`,
  }),
  departureLapsed: finding<{ basis: string; details: string }>('conflicting-edit', {
    en: ({ basis, details }) => `${quote(basis)} was changed, so ${quote(details)} is left out`,
    fi: ({ basis, details }) => `${quote(basis)} on muuttunut, joten ${quote(details)} jätetään pois`,
    sv: ({ basis, details }) => `${quote(basis)} har ändrats, så ${quote(details)} utelämnas`,
  }),
  uriOfAnotherTerm: finding<{ tag: string; word: string; term: string; relinked: boolean }>(
    'conflicting-edit',
    {
      en: ({ tag, word, term, relinked }) =>
        `${tag} has ${quote(word)} with the URI of ${quote(term)}; ${relinked ? 'the URI now follows the word' : 'both are kept'}`,
      fi: ({ tag, word, term, relinked }) =>
        `kentässä ${tag} on ${quote(word)} mutta termin ${quote(term)} URI; ${relinked ? 'URI vaihdetaan sanan mukaiseksi' : 'molemmat säilytetään'}`,
      sv: ({ tag, word, term, relinked }) =>
        `fält ${tag} har ${quote(word)} med URI:n för ${quote(term)}; ${relinked ? 'URI:n ändras efter ordet' : 'båda behålls'}`,
    },
  ),
  twoRolesInField: finding<{ tag: string; role: string }>('conflicting-edit', {
    en: ({ tag, role }) => `${tag} names two roles; ${quote(role)} in $i is taken`,
    fi: ({ tag, role }) => `kentässä ${tag} on kaksi roolia; käytetään osakentän $i roolia ${quote(role)}`,
    sv: ({ tag, role }) => `fält ${tag} anger två roller; ${quote(role)} i $i används`,
  }),
  noteOutlivesStatement: finding('conflicting-edit', {
    en: "a statement is gone, so its note is now the item's",
    fi: 'tieto on poistettu, joten sen huomautuksesta tuli kohteen huomautus',
    sv: 'en uppgift har tagits bort, så dess anmärkning hör nu till objektet',
  }),

  // Writing
  guessedNameKind: finding<{ name: string; body: boolean }>('guessed-name-kind', {
    en: ({ name, body }) => `${quote(name)} is taken for a ${body ? 'body' : 'person'}`,
    fi: ({ name, body }) => `${quote(name)} tulkitaan ${body ? 'yhteisöksi' : 'henkilöksi'}`,
    sv: ({ name, body }) => `${quote(name)} tolkas som en ${body ? 'organisation' : 'person'}`,
  }),
  sharedHeading: finding<{ title: string }>('duplicate-heading', {
    en: ({ title }) => `another item has the same authorised title, ${quote(title)}`,
    fi: ({ title }) => `toisella kohteella on sama auktorisoitu nimeke, ${quote(title)}`,
    sv: ({ title }) => `ett annat objekt har samma auktoriserade titel, ${quote(title)}`,
  }),
  linkWithoutHeading: finding<{ id: string }>('missing-relative', {
    en: ({ id }) => `the link to ${id} has no heading, since that item is not in the input`,
    fi: ({ id }) => `linkiltä kohteeseen ${id} puuttuu hakutieto, koska kohde ei ole syötteessä`,
    sv: ({ id }) => `länken till ${id} saknar sökingång, eftersom objektet inte finns i indata`,
  }),
  noCreationTime: finding(
    'missing-meta',
    {
      en: 'the catalogue has no createdAt, so 005 and 008 say 1970-01-01',
      fi: 'luettelolla ei ole luontiaikaa, joten kentissä 005 ja 008 on 1970-01-01',
      sv: 'förteckningen anger inte när den skapades, så i 005 och 008 står det 1970-01-01',
    },
    {
      en: 'Give it with --created-at.',
      fi: 'Anna se valitsimella --created-at.',
      sv: 'Ange tiden med --created-at.',
      needsTerminal: true,
    },
  ),
  localFieldLeftOut: finding<{ tag: string }>('not-carried', {
    en: ({ tag }) => `--no-local-fields leaves out field ${tag}`,
    fi: ({ tag }) => `--no-local-fields jättää pois kentän ${tag}`,
    sv: ({ tag }) => `--no-local-fields utelämnar fält ${tag}`,
  }),
  localDetailLeftOut: finding<{ name: string }>('not-carried', {
    en: ({ name }) => `--no-local-fields leaves out $9 ${name}`,
    fi: ({ name }) => `--no-local-fields jättää pois osakentän $9 ${name}`,
    sv: ({ name }) => `--no-local-fields utelämnar $9 ${name}`,
  }),
  unauthorizedLeftOut: finding(
    'skipped-record',
    {
      en: '--authorized-only leaves out items without an authorised title, and the links to them',
      fi: '--authorized-only jättää pois kohteet, joilla ei ole auktorisoitua nimekettä, ja linkit niihin',
      sv: '--authorized-only utelämnar objekt utan auktoriserad titel och länkarna till dem',
    },
    {
      en: 'Leave the flag out to write them too.',
      fi: 'Jätä valitsin pois, jos haluat kirjoittaa nekin.',
      sv: 'Utelämna flaggan om du vill skriva dem också.',
    },
  ),
  noRecordForMeta: finding('not-carried', {
    en: "there is no record to hold the catalogue's meta",
    fi: 'luettelon kuvailutiedoille ei ole tietuetta',
    sv: 'det finns ingen post för förteckningens metadata',
  }),
  recordTooLong: finding<{ bytes: number; limit: number }>('record-too-long', {
    en: ({ bytes, limit }) => `the record has ${bytes} bytes, over the ${limit} that ISO 2709 can hold`,
    fi: ({ bytes, limit }) => `tietueessa on ${bytes} tavua, mutta ISO 2709 sallii ${limit}`,
    sv: ({ bytes, limit }) => `posten har ${bytes} byte, men ISO 2709 rymmer ${limit}`,
  }),
  fieldTooLong: finding<{ limit: number }>('record-too-long', {
    en: ({ limit }) => `the heading or the key is over the ${limit} bytes that ISO 2709 can hold`,
    fi: ({ limit }) => `hakutieto tai sävellaji on pidempi kuin ISO 2709:n sallimat ${limit} tavua`,
    sv: ({ limit }) => `sökingången eller tonarten är längre än de ${limit} byte som ISO 2709 rymmer`,
  }),
  linksLost: finding(
    'conflicting-edit',
    {
      en: 'the record has lost its $8 links, so its notes, sources and places are no longer tied to what they are about',
      fi: 'tietueesta ovat kadonneet $8-linkit, joten sen huomautukset, lähteet ja paikat eivät enää liity tietoihin, joita ne koskevat',
      sv: 'posten har förlorat sina $8-länkar, så dess anmärkningar, källor och platser är inte längre knutna till det som de gäller',
    },
    {
      en: 'Export the records with their $8 subfields.',
      fi: 'Vie tietueet $8-osakenttineen.',
      sv: 'Exportera posterna med sina $8-delfält.',
    },
  ),
  notForOverlay: finding(
    'not-carried',
    {
      en: "these items come from a library's own records, and say less than those do; never overlay the originals with them",
      fi: 'nämä kohteet on luettu kirjaston omista tietueista ja ovat niitä suppeampia; älä korvaa alkuperäisiä tietueita niillä',
      sv: 'de här objekten kommer från ett biblioteks egna poster och säger mindre än de; ersätt aldrig originalen med dem',
    },
    {
      en: 'Load them only into a system that does not have the originals.',
      fi: 'Tuo ne vain järjestelmään, jossa alkuperäisiä tietueita ei ole.',
      sv: 'Importera dem bara till ett system som inte har originalen.',
    },
  ),
};
