/** Records for library systems, and their updates. */
import { finding, phrase, type Message } from './message.js';
import { counted, quote, quotes } from './phrasing.js';

const shown = (value: string | undefined): string => (value === undefined ? '–' : quote(value));

const MISSED_EDITION = {
  en: 'If the library did not do this itself, it has missed an edition: update from the one that it last loaded.',
  fi: 'Jos kirjasto ei ole tehnyt tätä itse, yksi versio on jäänyt väliin: päivitä viimeksi tuodusta versiosta.',
  sv: 'Om biblioteket inte har gjort det här självt har det missat en version: uppdatera från den som senast importerades.',
};
const GIVE_EXPORT = {
  en: "Export the library's records, and give them with --onto.",
  fi: 'Vie kirjaston tietueet ja anna ne valitsimella --onto.',
  sv: 'Exportera bibliotekets poster och ange dem med --onto.',
  needsTerminal: true,
};

export const SYSTEMS = {
  noAgency: finding(
    'missing-meta',
    {
      en: 'no agency is named, so field 040 does not say who made the records',
      fi: 'luetteloivaa organisaatiota ei ole annettu, joten kenttä 040 ei kerro tietueiden tekijää',
      sv: 'ingen katalogiserande organisation har angetts, så fält 040 säger inte vem som har gjort posterna',
    },
    {
      en: "Give your library's ISIL with --agency.",
      fi: 'Anna kirjastosi ISIL-tunnus valitsimella --agency.',
      sv: 'Ange ditt biblioteks ISIL-kod med --agency.',
      needsTerminal: true,
    },
  ),
  ownNoteDamaged: finding<{ text: string }>('repaired-record', {
    en: ({ text }) => `${quote(text)} in the note "Teosluettelo" (667) cannot be read, and is left out`,
    fi: ({ text }) =>
      `huomautuksen "Teosluettelo" (667) kohtaa ${quote(text)} ei voi lukea, joten se jätetään pois`,
    sv: ({ text }) => `${quote(text)} i anmärkningen "Teosluettelo" (667) kan inte läsas och utelämnas`,
  }),
  ownNoteLapsed: finding<{ subject: string; details: string }>('conflicting-edit', {
    en: ({ subject, details }) =>
      `field ${subject} has been changed or removed, so ${quote(details)} no longer applies`,
    fi: ({ subject, details }) =>
      `kenttää ${subject} on muutettu tai se on poistettu, joten ${quote(details)} ei enää päde`,
    sv: ({ subject, details }) =>
      `fält ${subject} har ändrats eller tagits bort, så ${quote(details)} gäller inte längre`,
  }),
  noteDisagrees: finding<{ lead: string; text: string }>('conflicting-edit', {
    en: ({ lead, text }) =>
      `the note ${quote(lead)} (680) has ${quote(text)}, which no 370 or 5XX has; the note is kept as text`,
    fi: ({ lead, text }) =>
      `huomautuksessa ${quote(lead)} (680) on ${quote(text)}, jota ei ole kentissä 370 tai 5XX; huomautus säilytetään tekstinä`,
    sv: ({ lead, text }) =>
      `anmärkningen ${quote(lead)} (680) har ${quote(text)}, som inte finns i 370 eller 5XX; anmärkningen behålls som text`,
  }),
  tooLongForAleph: finding<{ title: string; bytes: number; limit: number }>(
    'record-too-long',
    {
      en: ({ title, bytes, limit }) =>
        `the record of ${quote(title)} has ${bytes} bytes, and Aleph holds ${limit}`,
      fi: ({ title, bytes, limit }) =>
        `teoksen ${quote(title)} tietueessa on ${bytes} tavua, ja Alephiin mahtuu ${limit}`,
      sv: ({ title, bytes, limit }) =>
        `posten för ${quote(title)} har ${bytes} byte, och Aleph rymmer ${limit}`,
    },
    {
      en: 'Shorten its notes, or write the others with --keep-going.',
      fi: 'Lyhennä sen huomautuksia tai kirjoita muut valitsimella --keep-going.',
      sv: 'Förkorta dess anmärkningar eller skriv de övriga med --keep-going.',
      needsTerminal: true,
    },
  ),
  heldTwice: finding<{ id: string }>(
    'duplicate-id',
    {
      en: ({ id }) => `the library has two records for ${id}`,
      fi: ({ id }) => `kirjastolla on kaksi tietuetta tunnisteelle ${id}`,
      sv: ({ id }) => `biblioteket har två poster för ${id}`,
    },
    {
      en: 'Merge them in the library system, and export again.',
      fi: 'Yhdistä ne kirjastojärjestelmässä ja vie tietueet uudelleen.',
      sv: 'Slå ihop dem i bibliotekssystemet och exportera på nytt.',
    },
  ),
  nothingHeld: finding('no-items', {
    en: 'the export has no MARC record that was made from a catalogue',
    fi: 'viedyissä tietueissa ei ole yhtään luettelosta tehtyä MARC-tietuetta',
    sv: 'exporten har ingen MARC-post som har gjorts av en förteckning',
  }),
  otherCataloguesExport: finding(
    'update-skipped',
    {
      en: "the export has none of this catalogue's records",
      fi: 'viedyissä tietueissa ei ole yhtään tämän luettelon tietuetta',
      sv: 'exporten har ingen av den här förteckningens poster',
    },
    {
      en: "Export this composer's records from the library system, and try again.",
      fi: 'Vie kirjastojärjestelmästä tämän säveltäjän tietueet ja yritä uudelleen.',
      sv: 'Exportera den här tonsättarens poster ur bibliotekssystemet och försök igen.',
    },
  ),
  exportOfOtherEdition: finding<{ date: string; since: string }>(
    'update-skipped',
    {
      en: ({ date, since }) =>
        `the library's records are from the edition of ${date}, but the earlier edition given is of ${since}`,
      fi: ({ date, since }) =>
        `kirjaston tietueet ovat luettelon versiosta ${date}, mutta aiemmaksi versioksi on annettu ${since}`,
      sv: ({ date, since }) =>
        `bibliotekets poster hör till versionen från ${date}, men den angivna tidigare versionen är från ${since}`,
    },
    MISSED_EDITION,
  ),
  heldButUnlisted: finding<{ title: string }>(
    'update-skipped',
    {
      en: ({ title }) => `the library has a record for ${quote(title)}, which neither edition has`,
      fi: ({ title }) =>
        `kirjastolla on tietue teoksesta ${quote(title)}, jota ei ole kummassakaan versiossa`,
      sv: ({ title }) => `biblioteket har en post för ${quote(title)}, som inte finns i någondera versionen`,
    },
    MISSED_EDITION,
  ),
  notHeld: finding<{ title: string }>(
    'update-skipped',
    {
      en: ({ title }) => `the library's export has no record for ${quote(title)}, and none is sent`,
      fi: ({ title }) => `kirjaston viemissä tietueissa ei ole teosta ${quote(title)}, eikä sitä lähetetä`,
      sv: ({ title }) => `bibliotekets export har ingen post för ${quote(title)}, och ingen skickas`,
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
      sv: ({ property }) =>
        `${property}: exporten avviker från förteckningen, och avvikelsen behålls som bibliotekets ändring`,
    },
    MISSED_EDITION,
  ),
  heldAlready: finding<{ title: string }>('update-skipped', {
    en: ({ title }) =>
      `${quote(title)} is new in the catalogue, but the library has a different record for it, which stays`,
    fi: ({ title }) =>
      `${quote(title)} on luettelossa uusi, mutta kirjastolla on siitä erilainen tietue, joka säilyy`,
    sv: ({ title }) =>
      `verket ${quote(title)} är nytt i förteckningen, men biblioteket har en avvikande post för det, och den behålls`,
  }),
  worksMerged: finding<{ titles: string[] }>(
    'update-skipped',
    {
      en: ({ titles }) =>
        `the library has merged ${quotes(titles, ' and ')} into one record, which is not updated`,
      fi: ({ titles }) =>
        `kirjasto on yhdistänyt teokset ${quotes(titles, ' ja ')} yhdeksi tietueeksi, jota ei päivitetä`,
      sv: ({ titles }) =>
        `biblioteket har slagit ihop ${quotes(titles, ' och ')} till en post, som inte uppdateras`,
    },
    {
      en: "If they are one work, tell the catalogue's publisher. If not, part the records again.",
      fi: 'Jos ne ovat sama teos, kerro siitä luettelon julkaisijalle. Muuten erota tietueet.',
      sv: 'Om de är samma verk, meddela förteckningens utgivare. Dela annars upp posten igen.',
    },
  ),
  formerHeadingTaken: finding<{ title: string; heading: string; id: string }>(
    'duplicate-heading',
    {
      en: ({ title, heading, id }) =>
        `${quote(heading)} is a former heading of ${quote(title)}, and is now that of another work (${id})`,
      fi: ({ title, heading, id }) =>
        `${quote(heading)} on teoksen ${quote(title)} aiempi hakutieto, ja nyt se kuuluu toiselle teokselle (${id})`,
      sv: ({ title, heading, id }) =>
        `${quote(heading)} är en tidigare sökingång för ${quote(title)} och hör nu till ett annat verk (${id})`,
    },
    {
      en: 'Check which of the two works each bibliographic record with that heading means.',
      fi: 'Tarkista, kumpaa teosta kukin tätä hakutietoa käyttävä bibliografinen tietue tarkoittaa.',
      sv: 'Kontrollera vilket av de två verken varje bibliografisk post med den sökingången avser.',
    },
  ),
  subfieldHoldsBack: finding<{ title: string; tag: string; code: string; value: string }>(
    'update-skipped',
    {
      en: ({ title, tag, code, value }) =>
        `${quote(title)} is not updated, since the library's ${tag} $${code} ${quote(value)} would be lost`,
      fi: ({ title, tag, code, value }) =>
        `teosta ${quote(title)} ei päivitetä, koska kirjaston lisäämä ${tag} $${code} ${quote(value)} häviäisi`,
      sv: ({ title, tag, code, value }) =>
        `${quote(title)} uppdateras inte, eftersom bibliotekets ${tag} $${code} ${quote(value)} skulle försvinna`,
    },
    {
      en: 'Move those words to a field of their own, export the records again, and repeat the update.',
      fi: 'Siirrä tieto omaan kenttäänsä, vie tietueet uudelleen ja toista päivitys.',
      sv: 'Flytta uppgiften till ett eget fält, exportera posterna på nytt och gör om uppdateringen.',
    },
  ),
  fieldBesideOwn: finding<{ title: string; tag: string }>('conflicting-edit', {
    en: ({ title, tag }) => `${quote(title)} gets a field ${tag} beside the library's own`,
    fi: ({ title, tag }) => `${quote(title)} saa kentän ${tag} kirjaston oman kentän rinnalle`,
    sv: ({ title, tag }) => `${quote(title)} får ett fält ${tag} vid sidan av bibliotekets eget`,
  }),
  noAlephNumber: finding(
    'update-skipped',
    {
      en: "a replacement in Aleph needs the record's system number, and any other number would overwrite another record",
      fi: 'Alephissa korvaava tietue tarvitsee järjestelmänumeronsa, ja muu numero korvaisi väärän tietueen',
      sv: 'en ersättande post i Aleph behöver postens systemnummer, och ett annat nummer skulle skriva över fel post',
    },
    GIVE_EXPORT,
  ),
  deleteByHand: finding(
    'update-skipped',
    {
      en: 'Koha and Evergreen do not delete a record that an update marks as deleted',
      fi: 'Koha ja Evergreen eivät poista tietuetta, jonka päivitys merkitsee poistetuksi',
      sv: 'Koha och Evergreen tar inte bort en post som en uppdatering markerar som borttagen',
    },
    {
      en: 'Delete these records in the library system; --deletions writes a list of them.',
      fi: 'Poista nämä tietueet kirjastojärjestelmässä; --deletions kirjoittaa niistä luettelon.',
      sv: 'Ta bort de här posterna i bibliotekssystemet; --deletions skriver en lista över dem.',
      needsTerminal: true,
    },
  ),
  deletionsStem: phrase({ en: 'deletions', fi: 'poistot', sv: 'borttagningar' }),
  othersLeftOut: finding<{ count: number }>(
    'skipped-record',
    {
      en: ({ count }) => `${counted(count, 'work')} by other composers left out of the comparison`,
      fi: ({ count }) =>
        `vertailusta jätettiin pois ${counted(count, 'muun säveltäjän teos', 'muiden säveltäjien teosta')}`,
      sv: ({ count }) =>
        `${counted(count, 'verk av en annan tonsättare', 'verk av andra tonsättare')} utelämnades ur jämförelsen`,
    },
    { en: 'Nothing is needed.', fi: 'Toimia ei tarvita.', sv: 'Inget behöver göras.' },
  ),
  deletionsHeader: phrase({
    en: 'Record number|Heading|What to do|Id',
    fi: 'Tietuenumero|Hakutieto|Toimenpide|Tunniste',
    sv: 'Postnummer|Sökingång|Åtgärd|Identifierare',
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
    sv: ({ isEdited }) =>
      isEdited
        ? 'Avgör: verket har utgått ur förteckningen, men posten har bibliotekets ändringar'
        : 'Flytta eventuella länkade bibliografiska poster och ta bort posten',
  }),
  editedNotDeleted: finding<{ title: string }>('update-skipped', {
    en: ({ title }) =>
      `${quote(title)} is no longer in the catalogue, but the library has edited its record, so it is not deleted`,
    fi: ({ title }) =>
      `${quote(title)} ei ole enää luettelossa, mutta kirjasto on muokannut sen tietuetta, joten sitä ei poisteta`,
    sv: ({ title }) =>
      `${quote(title)} finns inte längre i förteckningen, men biblioteket har redigerat posten, så den tas inte bort`,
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
      sv: ({ title, property, was, library, publisher }) =>
        `${quote(title)}: ${property} var ${shown(was)}; bibliotekets värde ${shown(library)} behålls, och den nya versionen har ${shown(publisher)}`,
    },
    {
      en: 'If the new edition is right, correct the record in the library system.',
      fi: 'Jos uuden version tieto on oikea, korjaa tietue kirjastojärjestelmässä.',
      sv: 'Om den nya versionen stämmer, rätta posten i bibliotekssystemet.',
    },
  ),
  updateWithoutExport: finding(
    'update-skipped',
    {
      en: "this update does not know the library's record numbers or its edits",
      fi: 'päivitys ei tunne kirjaston tietuenumeroita eikä sen tekemiä muutoksia',
      sv: 'uppdateringen känner inte till bibliotekets postnummer eller ändringar',
    },
    GIVE_EXPORT,
  ),
  updateCounts: phrase<{ added: number; changed: number; deleted: number }>({
    en: ({ added, changed, deleted }) => `${added} new, ${changed} changed, ${deleted} deleted`,
    fi: ({ added, changed, deleted }) => `uusia ${added}, muuttuneita ${changed}, poistettuja ${deleted}`,
    sv: ({ added, changed, deleted }) =>
      `${counted(added, 'ny', 'nya')}, ${counted(changed, 'ändrad', 'ändrade')}, ${counted(deleted, 'borttagen', 'borttagna')}`,
  }),
  updateKeepsGoing: phrase({
    en: '--since cannot be used with --keep-going: an item with an error would be deleted from the library',
    fi: 'valitsinta --since ei voi käyttää valitsimen --keep-going kanssa: virheellinen kohde poistuisi kirjastosta',
    sv: '--since kan inte användas med --keep-going: ett objekt med fel skulle tas bort ur bibliotekssystemet',
  }),
  editionsUnrelated: finding(
    'update-skipped',
    {
      en: 'the two editions have no item in common, so the update deletes every earlier record',
      fi: 'versioilla ei ole yhtään yhteistä kohdetta, joten päivitys poistaa kaikki aiemmat tietueet',
      sv: 'de två versionerna har inget objekt gemensamt, så uppdateringen tar bort alla tidigare poster',
    },
    {
      en: 'Check that --since names an earlier edition of the same catalogue.',
      fi: 'Tarkista, että --since on saman luettelon aiempi versio.',
      sv: 'Kontrollera att --since anger en tidigare version av samma förteckning.',
      needsTerminal: true,
    },
  ),
};
