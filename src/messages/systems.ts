/** Records for library systems, and their updates. */
import { finding, phrase, type Message } from './message.js';
import { counted, quote, quotes } from './phrasing.js';

const shown = (value: string | undefined): string => (value === undefined ? '–' : quote(value));

const MISSED_EDITION = {
  en: 'If the library did not do this itself, it has missed an edition: update from the one that it last loaded.',
  fi: 'Jos kirjasto ei ole tehnyt tätä itse, yksi versio on jäänyt väliin: päivitä viimeksi tuodusta versiosta.',
};
const GIVE_EXPORT = {
  en: "Export the library's records, and give them with --onto.",
  fi: 'Vie kirjaston tietueet ja anna ne valitsimella --onto.',
  needsTerminal: true,
};

export const SYSTEMS = {
  noAgency: finding(
    'missing-meta',
    {
      en: 'no agency is named, so field 040 does not say who made the records',
      fi: 'luetteloivaa organisaatiota ei ole annettu, joten kenttä 040 ei kerro tietueiden tekijää',
    },
    {
      en: "Give your library's ISIL with --agency.",
      fi: 'Anna kirjastosi ISIL-tunnus valitsimella --agency.',
      needsTerminal: true,
    },
  ),
  ownNoteDamaged: finding<{ text: string }>('repaired-record', {
    en: ({ text }) => `${quote(text)} in the note "Teosluettelo" (667) cannot be read, and is left out`,
    fi: ({ text }) =>
      `huomautuksen "Teosluettelo" (667) kohtaa ${quote(text)} ei voi lukea, joten se jätetään pois`,
  }),
  ownNoteLapsed: finding<{ subject: string; details: string }>('conflicting-edit', {
    en: ({ subject, details }) =>
      `field ${subject} has been changed or removed, so ${quote(details)} no longer applies`,
    fi: ({ subject, details }) =>
      `kenttää ${subject} on muutettu tai se on poistettu, joten ${quote(details)} ei enää päde`,
  }),
  noteDisagrees: finding<{ lead: string; text: string }>('conflicting-edit', {
    en: ({ lead, text }) =>
      `the note ${quote(lead)} (680) has ${quote(text)}, which no 370 or 5XX has; the note is kept as text`,
    fi: ({ lead, text }) =>
      `huomautuksessa ${quote(lead)} (680) on ${quote(text)}, jota ei ole kentissä 370 tai 5XX; huomautus säilytetään tekstinä`,
  }),
  tooLongForAleph: finding<{ title: string; bytes: number; limit: number }>(
    'record-too-long',
    {
      en: ({ title, bytes, limit }) =>
        `the record of ${quote(title)} has ${bytes} bytes, and Aleph holds ${limit}`,
      fi: ({ title, bytes, limit }) =>
        `teoksen ${quote(title)} tietueessa on ${bytes} tavua, ja Alephiin mahtuu ${limit}`,
    },
    {
      en: 'Shorten its notes, or write the others with --keep-going.',
      fi: 'Lyhennä sen huomautuksia tai kirjoita muut valitsimella --keep-going.',
      needsTerminal: true,
    },
  ),
  heldTwice: finding<{ id: string }>(
    'duplicate-id',
    {
      en: ({ id }) => `the library has two records for ${id}`,
      fi: ({ id }) => `kirjastolla on kaksi tietuetta tunnisteelle ${id}`,
    },
    {
      en: 'Merge them in the library system, and export again.',
      fi: 'Yhdistä ne kirjastojärjestelmässä ja vie tietueet uudelleen.',
    },
  ),
  nothingHeld: finding('no-items', {
    en: 'the export has no MARC record that was made from a catalogue',
    fi: 'viedyissä tietueissa ei ole yhtään luettelosta tehtyä MARC-tietuetta',
  }),
  otherCataloguesExport: finding(
    'update-skipped',
    {
      en: "the export has none of this catalogue's records",
      fi: 'viedyissä tietueissa ei ole yhtään tämän luettelon tietuetta',
    },
    {
      en: "Export this composer's records from the library system, and try again.",
      fi: 'Vie kirjastojärjestelmästä tämän säveltäjän tietueet ja yritä uudelleen.',
    },
  ),
  exportOfOtherEdition: finding<{ date: string; since: string }>(
    'update-skipped',
    {
      en: ({ date, since }) =>
        `the library's records are from the edition of ${date}, but the earlier edition given is of ${since}`,
      fi: ({ date, since }) =>
        `kirjaston tietueet ovat luettelon versiosta ${date}, mutta aiemmaksi versioksi on annettu ${since}`,
    },
    MISSED_EDITION,
  ),
  heldButUnlisted: finding<{ title: string }>(
    'update-skipped',
    {
      en: ({ title }) => `the library has a record for ${quote(title)}, which neither edition has`,
      fi: ({ title }) =>
        `kirjastolla on tietue teoksesta ${quote(title)}, jota ei ole kummassakaan versiossa`,
    },
    MISSED_EDITION,
  ),
  notHeld: finding<{ title: string }>(
    'update-skipped',
    {
      en: ({ title }) => `the library's export has no record for ${quote(title)}, and none is sent`,
      fi: ({ title }) => `kirjaston viemissä tietueissa ei ole teosta ${quote(title)}, eikä sitä lähetetä`,
    },
    MISSED_EDITION,
  ),
  editKept: finding<{ property: Message }>(
    'conflicting-edit',
    {
      en: ({ property }) =>
        `${property}: the export differs from the catalogue, and stays as the library's edit`,
      fi: ({ property }) =>
        `${property}: kirjaston tietue poikkeaa luettelosta, ja ero säilyy kirjaston muutoksena`,
    },
    MISSED_EDITION,
  ),
  heldAlready: finding<{ title: string }>('update-skipped', {
    en: ({ title }) =>
      `${quote(title)} is new in the catalogue, but the library has a different record for it, which stays`,
    fi: ({ title }) =>
      `${quote(title)} on luettelossa uusi, mutta kirjastolla on siitä erilainen tietue, joka säilyy`,
  }),
  worksMerged: finding<{ titles: string[] }>(
    'update-skipped',
    {
      en: ({ titles }) =>
        `the library has merged ${quotes(titles, ' and ')} into one record, which is not updated`,
      fi: ({ titles }) =>
        `kirjasto on yhdistänyt teokset ${quotes(titles, ' ja ')} yhdeksi tietueeksi, jota ei päivitetä`,
    },
    {
      en: "If they are one work, tell the catalogue's publisher. If not, part the records again.",
      fi: 'Jos ne ovat sama teos, kerro siitä luettelon julkaisijalle. Muuten erota tietueet.',
    },
  ),
  formerHeadingTaken: finding<{ title: string; heading: string; id: string }>(
    'duplicate-heading',
    {
      en: ({ title, heading, id }) =>
        `${quote(heading)} is a former heading of ${quote(title)}, and is now that of another work (${id})`,
      fi: ({ title, heading, id }) =>
        `${quote(heading)} on teoksen ${quote(title)} aiempi hakutieto, ja nyt se kuuluu toiselle teokselle (${id})`,
    },
    {
      en: 'Check which of the two works each bibliographic record with that heading means.',
      fi: 'Tarkista, kumpaa teosta kukin tätä hakutietoa käyttävä bibliografinen tietue tarkoittaa.',
    },
  ),
  subfieldHoldsBack: finding<{ title: string; tag: string; code: string; value: string }>(
    'update-skipped',
    {
      en: ({ title, tag, code, value }) =>
        `${quote(title)} is not updated, since the library's ${tag} $${code} ${quote(value)} would be lost`,
      fi: ({ title, tag, code, value }) =>
        `teosta ${quote(title)} ei päivitetä, koska kirjaston lisäämä ${tag} $${code} ${quote(value)} häviäisi`,
    },
    {
      en: 'Move those words to a field of their own, export the records again, and repeat the update.',
      fi: 'Siirrä tieto omaan kenttäänsä, vie tietueet uudelleen ja toista päivitys.',
    },
  ),
  fieldBesideOwn: finding<{ title: string; tag: string }>('conflicting-edit', {
    en: ({ title, tag }) => `${quote(title)} gets a field ${tag} beside the library's own`,
    fi: ({ title, tag }) => `${quote(title)} saa kentän ${tag} kirjaston oman kentän rinnalle`,
  }),
  noAlephNumber: finding(
    'update-skipped',
    {
      en: "a replacement in Aleph needs the record's system number, and any other number would overwrite another record",
      fi: 'Alephissa korvaava tietue tarvitsee järjestelmänumeronsa, ja muu numero korvaisi väärän tietueen',
    },
    GIVE_EXPORT,
  ),
  deleteByHand: finding(
    'update-skipped',
    {
      en: 'Koha and Evergreen do not delete a record that an update marks as deleted',
      fi: 'Koha ja Evergreen eivät poista tietuetta, jonka päivitys merkitsee poistetuksi',
    },
    {
      en: 'Delete these records in the library system; --deletions writes a list of them.',
      fi: 'Poista nämä tietueet kirjastojärjestelmässä; --deletions kirjoittaa niistä luettelon.',
      needsTerminal: true,
    },
  ),
  deletionsStem: phrase({ en: 'deletions', fi: 'poistot' }),
  othersLeftOut: finding<{ count: number }>(
    'skipped-record',
    {
      en: ({ count }) => `${counted(count, 'work')} by other composers left out of the comparison`,
      fi: ({ count }) =>
        `vertailusta jätettiin pois ${counted(count, 'muun säveltäjän teos', 'muiden säveltäjien teosta')}`,
    },
    { en: 'Nothing is needed.', fi: 'Toimia ei tarvita.' },
  ),
  deletionsHeader: phrase({
    en: 'Record number|Heading|What to do|Id',
    fi: 'Tietuenumero|Hakutieto|Toimenpide|Tunniste',
  }),
  deletionStep: phrase<{ isEdited: boolean }>({
    en: ({ isEdited }) =>
      isEdited
        ? "Decide: the work has left the catalogue, but the record has the library's edits"
        : 'Move any linked bibliographic records, and delete',
    fi: ({ isEdited }) =>
      isEdited
        ? 'Ratkaise: teos on poistunut luettelosta, mutta tietueessa on kirjaston muutoksia'
        : 'Siirrä siihen linkitetyt bibliografiset tietueet ja poista',
  }),
  editedNotDeleted: finding<{ title: string }>('update-skipped', {
    en: ({ title }) =>
      `${quote(title)} is no longer in the catalogue, but the library has edited its record, so it is not deleted`,
    fi: ({ title }) =>
      `${quote(title)} ei ole enää luettelossa, mutta kirjasto on muokannut sen tietuetta, joten sitä ei poisteta`,
  }),
  editsConflict: finding<{
    title: string;
    property: Message;
    was?: string;
    library?: string;
    publisher?: string;
  }>(
    'conflicting-edit',
    {
      en: ({ title, property, was, library, publisher }) =>
        `${quote(title)}: ${property} was ${shown(was)}; the library's ${shown(library)} stays, and the new edition has ${shown(publisher)}`,
      fi: ({ title, property, was, library, publisher }) =>
        `${quote(title)}: ${property} oli ${shown(was)}; kirjaston arvo ${shown(library)} säilyy, ja uudessa versiossa on ${shown(publisher)}`,
    },
    {
      en: 'If the new edition is right, correct the record in the library system.',
      fi: 'Jos uuden version tieto on oikea, korjaa tietue kirjastojärjestelmässä.',
    },
  ),
  updateWithoutExport: finding(
    'update-skipped',
    {
      en: "this update does not know the library's record numbers or its edits",
      fi: 'päivitys ei tunne kirjaston tietuenumeroita eikä sen tekemiä muutoksia',
    },
    GIVE_EXPORT,
  ),
  updateCounts: phrase<{ added: number; changed: number; deleted: number }>({
    en: ({ added, changed, deleted }) => `${added} new, ${changed} changed, ${deleted} deleted`,
    fi: ({ added, changed, deleted }) => `uusia ${added}, muuttuneita ${changed}, poistettuja ${deleted}`,
  }),
  updateKeepsGoing: phrase({
    en: '--since cannot be used with --keep-going: an item with an error would be deleted from the library',
    fi: 'valitsinta --since ei voi käyttää valitsimen --keep-going kanssa: virheellinen kohde poistuisi kirjastosta',
  }),
  editionsUnrelated: finding(
    'update-skipped',
    {
      en: 'the two editions have no item in common, so the update deletes every earlier record',
      fi: 'versioilla ei ole yhtään yhteistä kohdetta, joten päivitys poistaa kaikki aiemmat tietueet',
    },
    {
      en: 'Check that --since names an earlier edition of the same catalogue.',
      fi: 'Tarkista, että --since on saman luettelon aiempi versio.',
      needsTerminal: true,
    },
  ),
};
