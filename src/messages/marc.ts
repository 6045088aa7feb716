/** MARC records: their syntaxes, reading them and writing them. */
import { finding, phrase, type Message } from './message.js';
import { counted, quote } from './phrasing.js';

/** The kinds of record that are no works, with their Finnish names. */
const RECORD_KINDS = {
  bibliographic: 'bibliografiset tietueet',
  body: 'yhteisötietueet',
  classification: 'luokitustietueet',
  'community information': 'yhteisötietojen tietueet',
  deleted: 'poistetut tietueet',
  headingless: 'tietueet ilman hakutietoa',
  holdings: 'varastotietueet',
  meeting: 'kokoustietueet',
  person: 'henkilötietueet',
  place: 'paikkatietueet',
  reference: 'viittaustietueet',
  subject: 'aihetietueet',
  UNIMARC: 'UNIMARC-tietueet',
};
export type RecordKind = keyof typeof RECORD_KINDS;

export const MARC = {
  // Records that cannot be read
  badRecord: finding<{ cause: Message }>('bad-record', {
    en: ({ cause }) => `the record cannot be read: ${cause}`,
    fi: ({ cause }) => `tietuetta ei voi lukea: ${cause}`,
  }),
  notIso2709: phrase({
    en: 'it has no leader and directory, so it is not ISO 2709',
    fi: 'siinä ei ole nimiötä eikä hakemistoa, joten se ei ole ISO 2709 -muotoa',
  }),
  damagedDirectory: phrase({
    en: 'its directory is damaged',
    fi: 'sen hakemisto on vioittunut',
  }),
  recordCutShort: phrase({
    en: 'it is cut short',
    fi: 'se on katkennut',
  }),
  fieldCountDiffers: phrase<{ listed: number; stored: number }>({
    en: ({ listed, stored }) => `its directory lists ${listed} fields, but it has ${stored}`,
    fi: ({ listed, stored }) =>
      `sen hakemistossa on ${counted(listed, 'kenttä', 'kenttää')}, mutta tietueessa ${stored}`,
  }),
  damagedUtf8: phrase({
    en: 'its UTF-8 is damaged',
    fi: 'sen UTF-8-koodaus on vioittunut',
  }),
  eastAsianMarc8: phrase({
    en: "it uses MARC-8's East Asian characters (EACC), which are not supported; export it as UTF-8",
    fi: 'siinä on MARC-8:n itäaasialaisia merkkejä (EACC), joita ei tueta; vie se UTF-8-merkistöllä',
  }),
  byteNotMarc8: phrase<{ byte: string }>({
    en: ({ byte }) =>
      `byte 0x${byte} is neither UTF-8 nor MARC-8; if the file is Latin-1, convert it to UTF-8`,
    fi: ({ byte }) =>
      `tavu 0x${byte} ei ole UTF-8- eikä MARC-8-merkistöä; jos tiedosto on Latin-1-merkistöä, muunna se UTF-8:ksi`,
  }),
  brokenMarc8Escape: phrase({
    en: 'it has a broken MARC-8 escape',
    fi: 'siinä on rikkinäinen MARC-8-ohjauskoodi',
  }),
  looksLatin1: phrase({
    en: 'the file looks like Latin-1, which MARC 21 does not allow; convert it to UTF-8',
    fi: 'tiedosto näyttää Latin-1-merkistöltä, jota MARC 21 ei salli; muunna se UTF-8:ksi',
  }),
  notAlephLine: phrase<{ line: string }>({
    en: ({ line }) => `the line ${quote(line)} does not start with a number and a tag`,
    fi: ({ line }) => `rivi ${quote(line)} ei ala numerolla ja kenttäkoodilla`,
  }),
  notMrkLine: phrase<{ line: string }>({
    en: ({ line }) => `the line ${quote(line)} does not start with = and a tag`,
    fi: ({ line }) => `rivi ${quote(line)} ei ala =-merkillä ja kenttäkoodilla`,
  }),
  notTag: phrase<{ tag: string }>({
    en: ({ tag }) => `${quote(tag)} is no tag`,
    fi: ({ tag }) => `${quote(tag)} ei ole kenttäkoodi`,
  }),
  recordNotJson: phrase<{ cause: string }>({
    en: ({ cause }) => `it is not valid JSON (${cause})`,
    fi: ({ cause }) => `se ei ole kelvollista JSON-muotoa (${cause})`,
  }),
  recordWithoutFields: phrase({
    en: 'it has no "fields"',
    fi: 'siitä puuttuu "fields"',
  }),
  fieldWithoutTag: phrase({
    en: 'a field has no tag',
    fi: 'kentästä puuttuu kenttäkoodi',
  }),
  fieldWithoutValue: phrase<{ tag: string }>({
    en: ({ tag }) => `field ${tag} has no value and no subfields`,
    fi: ({ tag }) => `kentässä ${tag} ei ole arvoa eikä osakenttiä`,
  }),
  subfieldIncomplete: phrase({
    en: 'a subfield has no code or no text',
    fi: 'osakentästä puuttuu koodi tai teksti',
  }),
  restUnread: finding<{ cause: Message | string }>('bad-syntax', {
    en: ({ cause }) => `${cause}; nothing after it could be read`,
    fi: ({ cause }) => `${cause}; sen jälkeistä osaa ei voitu lukea`,
  }),

  // Repairs
  wrongLeaderEncoding: finding<{ encoding: string }>('repaired-record', {
    en: ({ encoding }) => `the leader names the wrong encoding; read as ${encoding}`,
    fi: ({ encoding }) => `nimiö ilmoittaa väärän merkistön; tietue luettiin ${encoding}-merkistönä`,
  }),
  wrongLengths: finding('repaired-record', {
    en: 'the lengths are wrong; read by the terminators',
    fi: 'pituudet ovat väärin; tietue luettiin loppumerkkien mukaan',
  }),
  wrongLeaderLength: finding<{ length: number }>('repaired-record', {
    en: ({ length }) => `the leader has ${length} characters, not 24`,
    fi: ({ length }) => `nimiössä on ${length} merkkiä eikä 24`,
  }),
  bareDollar: finding('repaired-record', {
    en: 'a $ that starts no subfield is read as text',
    fi: '$-merkki, joka ei aloita osakenttää, luetaan tekstinä',
  }),
  textWithoutCode: finding('repaired-record', {
    en: 'text without a subfield code is read as $a',
    fi: 'teksti ilman osakenttäkoodia luetaan osakentäksi $a',
  }),
  emptySubfield: finding('repaired-record', {
    en: 'an empty subfield is left out',
    fi: 'tyhjä osakenttä jätetään pois',
  }),
  strayText: finding<{ text: string }>('repaired-record', {
    en: ({ text }) => `the stray text ${quote(text)} after the indicators is left out`,
    fi: ({ text }) => `indikaattorien jälkeinen ylimääräinen teksti ${quote(text)} jätetään pois`,
  }),
  shortTag: finding('repaired-record', {
    en: 'a short tag is filled with zeros',
    fi: 'lyhyt kenttäkoodi täydennetään nollilla',
  }),
  encodedTwice: finding('repaired-record', {
    en: 'the text was encoded as UTF-8 twice; read as it was meant',
    fi: 'teksti oli koodattu UTF-8:ksi kahdesti; se luettiin tarkoitetussa muodossa',
  }),

  // Replies of servers
  serverSays: finding<{ text: string }>(
    'not-carried',
    {
      en: ({ text }) => `the server's reply says: ${text}`,
      fi: ({ text }) => `palvelimen vastauksessa lukee: ${text}`,
    },
    { en: 'Check the request that gave this reply.', fi: 'Tarkista pyyntö, johon tämä vastaus saatiin.' },
  ),
  onePageOfReply: finding(
    'not-carried',
    {
      en: 'the reply is one page of a longer result',
      fi: 'vastaus on vain yksi sivu pidemmästä tuloksesta',
    },
    {
      en: 'Fetch the other pages too, and give them all as inputs.',
      fi: 'Hae myös muut sivut ja anna ne kaikki syötteinä.',
    },
  ),
  escapedSruRecords: finding(
    'bad-syntax',
    {
      en: 'the SRU reply holds its records as escaped text',
      fi: 'SRU-vastauksen tietueet on koodattu tekstiksi',
    },
    { en: 'Ask for them with recordPacking=xml.', fi: 'Pyydä ne parametrilla recordPacking=xml.' },
  ),

  // Reading
  recordsSkipped: finding<{ recordKind: RecordKind }>('skipped-record', {
    en: ({ recordKind }) => `skipped: ${recordKind} records`,
    fi: ({ recordKind }) => `ohitettu: ${RECORD_KINDS[recordKind]}`,
  }),
  noWorkRecords: finding<{ held: [RecordKind, number][] }>('no-items', {
    en: ({ held }) =>
      `there are no works; the file holds ${held.map(([kind, count]) => counted(count, `${kind} record`)).join(', ') || 'no MARC record that can be read'}`,
    fi: ({ held }) =>
      `tiedostossa ei ole teoksia; ${held.map(([kind, count]) => `${RECORD_KINDS[kind]}: ${count}`).join(', ') || 'siinä ei ole luettavissa olevia MARC-tietueita'}`,
  }),
  fieldNotCarried: finding<{ tag: string }>('not-carried', {
    en: ({ tag }) => `field ${tag} is not carried`,
    fi: ({ tag }) => `kenttä ${tag} ei siirry`,
  }),
  subfieldNotCarried: finding<{ tag: string; code: string }>('not-carried', {
    en: ({ tag, code }) => `subfield ${tag} $${code} is not carried`,
    fi: ({ tag, code }) => `osakenttä ${tag} $${code} ei siirry`,
  }),
  laterRelease: finding(
    'not-carried',
    {
      en: 'a later release wrote these records, and some local fields may be missed',
      fi: 'tietueet on kirjoitettu uudemmalla versiolla, ja osa paikallisista kentistä voi jäädä lukematta',
    },
    { en: 'Update teosluettelo.', fi: 'Päivitä teosluettelo.' },
  ),
  otherMetaLeftOut: finding('other-meta', {
    en: "another catalogue's meta is left out",
    fi: 'toisen luettelon kuvailutiedot jätetään pois',
  }),
  metaRecordMissing: finding('missing-meta', {
    en: "the record with the catalogue's meta (980) is not in the input",
    fi: 'tietue, jossa luettelon kuvailutiedot (980) ovat, ei ole syötteessä',
  }),
  sameControlNumber: finding('duplicate-id', {
    en: 'an earlier record has the same control number; both are kept',
    fi: 'aiemmalla tietueella on sama kontrollinumero; molemmat säilytetään',
  }),

  // Edits that conflict with what else a record says
  idsOfAnother: finding<{ tag: string; name: string; owner: string }>(
    'conflicting-edit',
    {
      en: ({ tag, name, owner }) =>
        `${tag} has ${quote(name)} with the ids of ${quote(owner)}, which are left out`,
      fi: ({ tag, name, owner }) =>
        `kentässä ${tag} on ${quote(name)} mutta nimen ${quote(owner)} tunnisteet, jotka jätetään pois`,
    },
    {
      en: "If the ids are right, delete the field's $9 ids-of.",
      fi: 'Jos tunnisteet ovat oikein, poista kentästä $9 ids-of.',
    },
  ),
  linkedIdsLeftOut: finding<{ tag: string; name: string; linked: string }>('conflicting-edit', {
    en: ({ tag, name, linked }) => `${tag} has ${quote(name)}, so the ids of ${quote(linked)} are left out`,
    fi: ({ tag, name, linked }) =>
      `kentässä ${tag} on ${quote(name)}, joten nimen ${quote(linked)} tunnisteet jätetään pois`,
  }),
  departureLapsed: finding<{ basis: string; details: string }>('conflicting-edit', {
    en: ({ basis, details }) => `${quote(basis)} was changed, so ${quote(details)} is left out`,
    fi: ({ basis, details }) => `${quote(basis)} on muuttunut, joten ${quote(details)} jätetään pois`,
  }),
  uriOfAnotherTerm: finding<{ tag: string; word: string; term: string; relinked: boolean }>(
    'conflicting-edit',
    {
      en: ({ tag, word, term, relinked }) =>
        `${tag} has ${quote(word)} with the URI of ${quote(term)}; ${relinked ? 'the URI now follows the word' : 'both are kept'}`,
      fi: ({ tag, word, term, relinked }) =>
        `kentässä ${tag} on ${quote(word)} mutta termin ${quote(term)} URI; ${relinked ? 'URI vaihdetaan sanan mukaiseksi' : 'molemmat säilytetään'}`,
    },
  ),
  twoRolesInField: finding<{ tag: string; role: string }>('conflicting-edit', {
    en: ({ tag, role }) => `${tag} names two roles; ${quote(role)} in $i is taken`,
    fi: ({ tag, role }) => `kentässä ${tag} on kaksi roolia; käytetään osakentän $i roolia ${quote(role)}`,
  }),
  noteOutlivesStatement: finding('conflicting-edit', {
    en: "a statement is gone, so its note is now the item's",
    fi: 'tieto on poistettu, joten sen huomautuksesta tuli kohteen huomautus',
  }),

  // Writing
  guessedNameKind: finding<{ name: string; body: boolean }>('guessed-name-kind', {
    en: ({ name, body }) => `${quote(name)} is taken for a ${body ? 'body' : 'person'}`,
    fi: ({ name, body }) => `${quote(name)} tulkitaan ${body ? 'yhteisöksi' : 'henkilöksi'}`,
  }),
  sharedHeading: finding<{ title: string }>('duplicate-heading', {
    en: ({ title }) => `another item has the same authorised title, ${quote(title)}`,
    fi: ({ title }) => `toisella kohteella on sama auktorisoitu nimeke, ${quote(title)}`,
  }),
  linkWithoutHeading: finding<{ id: string }>('missing-relative', {
    en: ({ id }) => `the link to ${id} has no heading, since that item is not in the input`,
    fi: ({ id }) => `linkiltä kohteeseen ${id} puuttuu hakutieto, koska kohde ei ole syötteessä`,
  }),
  noCreationTime: finding(
    'missing-meta',
    {
      en: 'the catalogue has no createdAt, so 005 and 008 say 1970-01-01',
      fi: 'luettelolla ei ole luontiaikaa, joten kentissä 005 ja 008 on 1970-01-01',
    },
    { en: 'Give it with --created-at.', fi: 'Anna se valitsimella --created-at.', needsTerminal: true },
  ),
  localFieldLeftOut: finding<{ tag: string }>('not-carried', {
    en: ({ tag }) => `--no-local-fields leaves out field ${tag}`,
    fi: ({ tag }) => `--no-local-fields jättää pois kentän ${tag}`,
  }),
  localDetailLeftOut: finding<{ name: string }>('not-carried', {
    en: ({ name }) => `--no-local-fields leaves out $9 ${name}`,
    fi: ({ name }) => `--no-local-fields jättää pois osakentän $9 ${name}`,
  }),
  unauthorizedLeftOut: finding(
    'skipped-record',
    {
      en: '--authorized-only leaves out items without an authorised title, and the links to them',
      fi: '--authorized-only jättää pois kohteet, joilla ei ole auktorisoitua nimekettä, ja linkit niihin',
    },
    { en: 'Leave the flag out to write them too.', fi: 'Jätä valitsin pois, jos haluat kirjoittaa nekin.' },
  ),
  noRecordForMeta: finding('not-carried', {
    en: "there is no record to hold the catalogue's meta",
    fi: 'luettelon kuvailutiedoille ei ole tietuetta',
  }),
  recordTooLong: finding<{ bytes: number; limit: number }>('record-too-long', {
    en: ({ bytes, limit }) => `the record has ${bytes} bytes, over the ${limit} that ISO 2709 can hold`,
    fi: ({ bytes, limit }) => `tietueessa on ${bytes} tavua, mutta ISO 2709 sallii ${limit}`,
  }),
  fieldTooLong: finding<{ limit: number }>('record-too-long', {
    en: ({ limit }) => `the heading or the key is over the ${limit} bytes that ISO 2709 can hold`,
    fi: ({ limit }) => `hakutieto tai sävellaji on pidempi kuin ISO 2709:n sallimat ${limit} tavua`,
  }),
  linksLost: finding(
    'conflicting-edit',
    {
      en: 'the record has lost its $8 links, so its notes, sources and places are no longer tied to what they are about',
      fi: 'tietueesta ovat kadonneet $8-linkit, joten sen huomautukset, lähteet ja paikat eivät enää liity tietoihin, joita ne koskevat',
    },
    { en: 'Export the records with their $8 subfields.', fi: 'Vie tietueet $8-osakenttineen.' },
  ),
  notForOverlay: finding(
    'not-carried',
    {
      en: "these items come from a library's own records, and say less than those do; never overlay the originals with them",
      fi: 'nämä kohteet on luettu kirjaston omista tietueista ja ovat niitä suppeampia; älä korvaa alkuperäisiä tietueita niillä',
    },
    {
      en: 'Load them only into a system that does not have the originals.',
      fi: 'Tuo ne vain järjestelmään, jossa alkuperäisiä tietueita ei ole.',
    },
  ),
};
