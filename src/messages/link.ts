/** Bringing the headings in bibliographic records up to date. */
import { factNames, namedWorks, type FactName, type NamedWork } from './matching.js';
import { finding, phrase, type Message } from './message.js';
import { counted, quote } from './phrasing.js';

const REASONS = {
  id: { en: 'it has the id of the work', fi: 'siinä on teoksen tunniste' },
  choice: { en: 'the choices say so', fi: 'näin on ratkaistu valinnoissa' },
  current: { en: 'it is the current title', fi: 'se on nykyinen nimeke' },
  former: { en: 'it is a former title', fi: 'se on aiempi nimeke' },
  variant: { en: 'it is a variant title', fi: 'se on teoksen muu nimeke' },
  facts: { en: 'its title and facts agree with the work', fi: 'sen nimeke ja tiedot sopivat teokseen' },
  several: { en: 'more than one work fits', fi: 'sopivia teoksia on useita' },
  unknownWork: { en: 'the catalogue has no such work', fi: 'luettelossa ei ole tällaista teosta' },
  unknownPart: { en: 'the catalogue has no such part', fi: 'luettelossa ei ole tällaista osaa' },
  titleOfPart: {
    en: 'the catalogue has that title only for a part',
    fi: 'nimeke on luettelossa vain osan nimekkeenä',
  },
  unauthorized: { en: 'the work has no authorised title', fi: 'teoksella ei ole auktorisoitua nimekettä' },
  qualifier: {
    en: 'the catalogue lacks the words in its parentheses',
    fi: 'sen sulkeissa olevia sanoja ei ole luettelossa',
  },
  tooGeneral: {
    en: 'it is too general to name one work',
    fi: 'se on liian yleinen tarkoittamaan yhtä teosta',
  },
  composer: { en: "the composer's name is not quite the same", fi: 'säveltäjän nimi ei ole aivan sama' },
  linkDiffers: {
    en: 'its link and its words name different works',
    fi: 'sen linkki ja teksti tarkoittavat eri teoksia',
  },
  chosenUnknown: {
    en: 'the choices give an id that the catalogue lacks',
    fi: 'valintojen antamaa tunnistetta ei ole luettelossa',
  },
};
export type HeadingReason = keyof typeof REASONS;

const OUTCOMES = {
  corrected: { en: 'corrected', fi: 'korjattu' },
  linked: { en: 'link added', fi: 'linkki lisätty' },
  current: { en: 'current', fi: 'ajan tasalla' },
  doubtful: { en: 'doubtful', fi: 'epävarma' },
};
/** A `linked` heading was current, and has only gained its link. */
export type HeadingOutcome = keyof typeof OUTCOMES;
export type LinkCounts = Record<HeadingOutcome | 'records' | 'damaged', number>;

export const LINK = {
  linkOperands: phrase({
    en: 'CATALOGUE... --records FILE [-o FILE] [options]',
    fi: 'LUETTELO... --records TIEDOSTO [-o TIEDOSTO] [valitsimet]',
  }),
  linkSummary: phrase({
    en: 'Correct and link the work headings in bibliographic records',
    fi: 'Korjaa ja linkitä bibliografisten tietueiden teoshakutiedot',
  }),
  helpRecords: phrase({
    en: 'The bibliographic records, in any MARC syntax',
    fi: 'Bibliografiset tietueet missä tahansa MARC-muodossa',
  }),
  helpLinkOutput: phrase({
    en: 'The corrected records; in the same syntax, unless the extension says another',
    fi: 'Korjatut tietueet; samassa muodossa, ellei pääte tarkoita toista',
  }),
  helpAuthorities: phrase({
    en: "The library's export of its authority records, whose numbers the links get",
    fi: 'Kirjastosta viedyt auktoriteettitietueet, joiden numerot tulevat linkkeihin',
  }),
  helpChangedOnly: phrase({
    en: 'Write only the records that change',
    fi: 'Kirjoita vain muuttuvat tietueet',
  }),
  helpChanges: phrase({
    en: 'List the changes and the doubts, as .xlsx or .csv',
    fi: 'Luettele muutokset ja epävarmat kohdat (.xlsx tai .csv)',
  }),
  exampleLink: phrase({ en: 'With a list of the changes to check', fi: 'Mukana tarkistettava muutoslista' }),
  headingReason: phrase<{ reason: HeadingReason }>({
    en: ({ reason }) => REASONS[reason].en,
    fi: ({ reason }) => REASONS[reason].fi,
  }),
  headingOutcome: phrase<{ outcome: HeadingOutcome }>({
    en: ({ outcome }) => OUTCOMES[outcome].en,
    fi: ({ outcome }) => OUTCOMES[outcome].fi,
  }),
  factsUnconfirmed: phrase<{ facts: FactName[] }>({
    en: ({ facts }) => `the catalogue does not confirm its ${factNames(facts, 'en')}`,
    fi: ({ facts }) => `luettelo ei vahvista kaikkia sen tietoja (${factNames(facts, 'fi')})`,
  }),
  headingInDoubt: finding<{ heading: string; works: NamedWork[]; why: Message }>('doubtful-heading', {
    en: ({ heading, works, why }) =>
      `"${heading}" is left as it is: ${why}${works.length > 0 ? `; see ${namedWorks(works, ', ')}` : ''}`,
    fi: ({ heading, works, why }) =>
      `"${heading}" jää ennalleen: ${why}${works.length > 0 ? `; katso ${namedWorks(works, ', ')}` : ''}`,
  }),
  recordNotLinked: finding<{ cause: Message }>(
    'bad-record',
    {
      en: ({ cause }) => `a record is left as it was, with no heading corrected (${cause})`,
      fi: ({ cause }) => `tietue jää ennalleen, eikä sen hakutietoja korjata (${cause})`,
    },
    { en: 'Look at the record in the library system.', fi: 'Tarkista tietue kirjastojärjestelmässä.' },
  ),
  recordNotConverted: finding<{ cause: Message }>(
    'bad-record',
    {
      en: ({ cause }) => `a record cannot be passed on in another syntax (${cause})`,
      fi: ({ cause }) => `tietuetta ei voi kirjoittaa toiseen muotoon (${cause})`,
    },
    {
      en: 'Write the records in the syntax that they came in.',
      fi: 'Kirjoita tietueet samaan muotoon, jossa ne ovat.',
    },
  ),
  notMarcFile: finding(
    'unknown-format',
    { en: 'the file holds no MARC records', fi: 'tiedostossa ei ole MARC-tietueita' },
    { en: 'Export the records as ISO 2709 or MARCXML.', fi: 'Vie tietueet ISO 2709- tai MARCXML-muodossa.' },
  ),
  noHeadingsFound: finding(
    'no-items',
    {
      en: "the records have no work heading of the catalogue's composers",
      fi: 'tietueissa ei ole luettelon säveltäjien teoshakutietoja',
    },
    {
      en: 'Check that they are bibliographic records, and that the catalogue names its composer.',
      fi: 'Tarkista, että tietueet ovat bibliografisia ja että luettelossa on säveltäjän nimi.',
    },
  ),
  noLibraryNumbers: finding(
    'no-items',
    {
      en: "no record in the export has both a work's id and a number of the library's",
      fi: 'yhdessäkään viedyssä tietueessa ei ole sekä teoksen tunnistetta että kirjaston numeroa',
    },
    {
      en: 'Load the authority records into the library system first, and export them from there.',
      fi: 'Tuo auktoriteettitietueet ensin kirjastojärjestelmään ja vie ne sieltä.',
    },
  ),
  noAuthorityRecord: finding<{ title: string }>(
    'missing-relative',
    {
      en: ({ title }) =>
        `the library's export has no record of ${quote(title)}, so its headings get the id alone`,
      fi: ({ title }) =>
        `kirjaston tietueissa ei ole teosta ${quote(title)}, joten sen hakutiedot saavat vain tunnisteen`,
    },
    {
      en: 'Load its authority record, and link again.',
      fi: 'Tuo sen auktoriteettitietue järjestelmään ja linkitä uudelleen.',
    },
  ),
  linkWritesMarc: phrase({
    en: 'the corrected records are written as MARC, and as Aleph sequential only from that; use the extension of the records given',
    fi: 'korjatut tietueet kirjoitetaan MARC-muodossa, ja Aleph sequential -muodossa vain, jos ne on annettu siinä muodossa; käytä annettujen tietueiden päätettä',
  }),
  linkCounts: phrase<LinkCounts>({
    en: ({ records, current, linked, corrected, doubtful, damaged }) =>
      `Headings in ${counted(records, 'record')}: ${current + linked} current${linked > 0 ? ` (${linked} newly linked)` : ''}, ${corrected} corrected, ${doubtful} doubtful${damaged > 0 ? `; ${counted(damaged, 'record')} damaged` : ''}`,
    fi: ({ records, current, linked, corrected, doubtful, damaged }) =>
      `Hakutiedot ${records} tietueessa: ajan tasalla ${current + linked}${linked > 0 ? ` (linkki lisätty ${linked})` : ''}, korjattu ${corrected}, epävarmoja ${doubtful}${damaged > 0 ? `; viallisia tietueita ${damaged}` : ''}`,
  }),
  changesHeader: phrase({
    en: 'Record|Control number|Field|Result|Before|After|Why|Id',
    fi: 'Tietue|Tietuenumero|Kenttä|Tulos|Ennen|Jälkeen|Peruste|Tunniste',
  }),
  changesStem: phrase({ en: 'changes', fi: 'muutokset' }),
  correctedStem: phrase({ en: 'corrected', fi: 'korjattu' }),
  linkHeading: phrase({
    en: "Correct the headings in a library's records",
    fi: 'Korjaa kirjaston tietueiden hakutiedot',
  }),
  linkLead: phrase({
    en: 'Give bibliographic records. Their work headings get the form of the open catalogue, and nothing else changes.',
    fi: 'Anna bibliografiset tietueet. Niiden teoshakutiedot saavat avatun luettelon mukaisen muodon, eikä muu muutu.',
  }),
  changedOnlySwitch: phrase({ en: 'Only the records that change', fi: 'Vain muuttuvat tietueet' }),
  headingDoubtsHeading: phrase({ en: 'Doubtful headings', fi: 'Epävarmat hakutiedot' }),
  anotherWorkField: phrase({ en: 'Another work, by its title', fi: 'Muu teos nimekkeen mukaan' }),
  leaveHeadingButton: phrase({ en: 'Leave as it is', fi: 'Jätä ennalleen' }),
  recordsWithHeading: phrase<{ count: number }>({
    en: ({ count }) => `in ${counted(count, 'record')}`,
    fi: ({ count }) => `${count} tietueessa`,
  }),
  headingChangesHeading: phrase({ en: 'Changes', fi: 'Muutokset' }),
  downloadChanges: phrase({ en: 'Download the list of changes', fi: 'Lataa muutoslista' }),
};
