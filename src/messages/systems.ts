/** Records for library systems, and their updates. */
import { finding, phrase, type Message } from './message.js';
import { quote } from './phrasing.js';

const shown = (value: string | undefined): string => (value === undefined ? '–' : quote(value));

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
  notHeld: finding<{ title: string }>('update-skipped', {
    en: ({ title }) => `${quote(title)} has changed, but the library's export has no record for it`,
    fi: ({ title }) =>
      `${quote(title)} on muuttunut, mutta kirjaston viemissä tietueissa ei ole sen tietuetta`,
  }),
  editedNotDeleted: finding<{ title: string }>('update-skipped', {
    en: ({ title }) =>
      `${quote(title)} is no longer in the catalogue, but the library has edited its record, so it is not deleted`,
    fi: ({ title }) =>
      `${quote(title)} ei ole enää luettelossa, mutta kirjasto on muokannut sen tietuetta, joten sitä ei poisteta`,
  }),
  editsConflict: finding<{ property: Message; was?: string; library?: string; publisher?: string }>(
    'conflicting-edit',
    {
      en: ({ property, was, library, publisher }) =>
        `${property} was ${shown(was)}; the library's ${shown(library)} stays, and the new edition has ${shown(publisher)}`,
      fi: ({ property, was, library, publisher }) =>
        `${property} oli ${shown(was)}; kirjaston arvo ${shown(library)} säilyy, ja uudessa laitoksessa on ${shown(publisher)}`,
    },
    {
      en: 'If the new edition is right, correct the record in the library system.',
      fi: 'Jos uusi laitos on oikeassa, korjaa tietue kirjastojärjestelmässä.',
    },
  ),
  updateWithoutExport: finding(
    'update-skipped',
    {
      en: "this update does not know the library's record numbers or its edits",
      fi: 'päivitys ei tunne kirjaston tietuenumeroita eikä sen tekemiä muutoksia',
    },
    {
      en: "Export the library's records, and give them with --onto.",
      fi: 'Vie kirjaston tietueet ja anna ne valitsimella --onto.',
    },
  ),
  updateCounts: phrase<{ added: number; changed: number; deleted: number }>({
    en: ({ added, changed, deleted }) => `${added} new, ${changed} changed, ${deleted} deleted`,
    fi: ({ added, changed, deleted }) => `uusia ${added}, muuttuneita ${changed}, poistettuja ${deleted}`,
  }),
  updateKeepsGoing: phrase({
    en: '--since cannot be used with --keep-going: an item with an error would be deleted from the library',
    fi: 'valitsinta --since ei voi käyttää valitsimen --keep-going kanssa: virheellinen kohde poistuisi kirjastosta',
  }),
  seemsRenamed: finding<{ title: string; former: string; id: string }>(
    'update-skipped',
    {
      en: ({ title, former, id }) =>
        `${quote(title)} is added, and ${quote(former)} (${id}) with the same number is deleted`,
      fi: ({ title, former, id }) =>
        `${quote(title)} lisätään, ja samannumeroinen ${quote(former)} (${id}) poistetaan`,
    },
    {
      en: 'If they are one work, put the earlier id in a column named ID, and the record keeps its place.',
      fi: 'Jos ne ovat sama teos, kirjoita aiempi tunniste sarakkeeseen Tunniste, niin tietue säilyy.',
    },
  ),
  editionsUnrelated: finding(
    'update-skipped',
    {
      en: 'the two editions have no item in common, so the update deletes every earlier record',
      fi: 'laitoksilla ei ole yhtään yhteistä kohdetta, joten päivitys poistaa kaikki aiemmat tietueet',
    },
    {
      en: 'Check that --since names an earlier edition of the same catalogue.',
      fi: 'Tarkista, että --since on saman luettelon aiempi laitos.',
    },
  ),
};
