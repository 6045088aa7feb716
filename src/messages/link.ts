/** Bringing the headings in bibliographic records up to date. */
import { factNames, factsJoined, namedWorks, type FactName, type NamedWork } from './matching.js';
import { finding, phrase, type Message } from './message.js';
import { counted, quote } from './phrasing.js';

const REASONS = {
  id: {
    en: 'it has the id of the work',
    fi: 'siinä on teoksen tunniste',
    sv: 'den har verkets identifierare',
  },
  choice: { en: 'the choices say so', fi: 'näin on ratkaistu valinnoissa', sv: 'det är avgjort i valen' },
  current: { en: 'it is the current title', fi: 'se on nykyinen nimeke', sv: 'det är den gällande titeln' },
  former: { en: 'it is a former title', fi: 'se on aiempi nimeke', sv: 'det är en tidigare titel' },
  variant: { en: 'it is a variant title', fi: 'se on teoksen muu nimeke', sv: 'det är en varianttitel' },
  facts: {
    en: 'its title and facts agree with the work',
    fi: 'sen nimeke ja tiedot sopivat teokseen',
    sv: 'titeln och uppgifterna stämmer med verket',
  },
  several: { en: 'more than one work fits', fi: 'sopivia teoksia on useita', sv: 'flera verk passar' },
  unknownWork: {
    en: 'the catalogue has no such work',
    fi: 'luettelossa ei ole tällaista teosta',
    sv: 'förteckningen har inget sådant verk',
  },
  unknownPart: {
    en: 'the catalogue has no such part',
    fi: 'luettelossa ei ole tällaista osaa',
    sv: 'förteckningen har ingen sådan del',
  },
  titleOfPart: {
    en: 'the catalogue has that title only for a part',
    fi: 'nimeke on luettelossa vain osan nimekkeenä',
    sv: 'förteckningen har den titeln bara för en del',
  },
  unauthorized: {
    en: 'the work has no authorised title',
    fi: 'teoksella ei ole auktorisoitua nimekettä',
    sv: 'verket har ingen auktoriserad titel',
  },
  qualifier: {
    en: 'the catalogue lacks the words in its parentheses',
    fi: 'sen sulkeissa olevia sanoja ei ole luettelossa',
    sv: 'orden inom parentes finns inte i förteckningen',
  },
  tooGeneral: {
    en: 'it is too general to name one work',
    fi: 'se on liian yleinen tarkoittamaan yhtä teosta',
    sv: 'den är för allmän för att avse ett enda verk',
  },
  composer: {
    en: "the composer's name is not quite the same",
    fi: 'säveltäjän nimi ei ole aivan sama',
    sv: 'tonsättarens namn är inte riktigt detsamma',
  },
  linkDiffers: {
    en: 'its link and its words name different works',
    fi: 'sen linkki ja teksti tarkoittavat eri teoksia',
    sv: 'länken och texten avser olika verk',
  },
  chosenUnknown: {
    en: 'the choices give an id that the catalogue lacks',
    fi: 'valintojen antamaa tunnistetta ei ole luettelossa',
    sv: 'valen anger en identifierare som inte finns i förteckningen',
  },
};
export type HeadingReason = keyof typeof REASONS;

const OUTCOMES = {
  corrected: { en: 'corrected', fi: 'korjattu', sv: 'rättad' },
  linked: { en: 'link added', fi: 'linkki lisätty', sv: 'länk tillagd' },
  current: { en: 'current', fi: 'ajan tasalla', sv: 'aktuell' },
  doubtful: { en: 'doubtful', fi: 'epävarma', sv: 'osäker' },
};
/** A `linked` heading was current, and has only gained its link. */
export type HeadingOutcome = keyof typeof OUTCOMES;
export type LinkCounts = Record<HeadingOutcome | 'records' | 'damaged', number>;

export const LINK = {
  linkOperands: phrase({
    en: 'CATALOGUE... --records FILE [-o FILE] [options]',
    fi: 'LUETTELO... --records TIEDOSTO [-o TIEDOSTO] [valitsimet]',
    sv: 'FÖRTECKNING... --records FIL [-o FIL] [flaggor]',
  }),
  linkSummary: phrase({
    en: 'Correct and link the work headings in bibliographic records',
    fi: 'Korjaa ja linkitä bibliografisten tietueiden teoshakutiedot',
    sv: 'Rätta och länka sökingångarna för verk i bibliografiska poster',
  }),
  helpRecords: phrase({
    en: 'The bibliographic records, in any MARC syntax',
    fi: 'Bibliografiset tietueet missä tahansa MARC-muodossa',
    sv: 'De bibliografiska posterna, i valfritt MARC-format',
  }),
  helpLinkOutput: phrase({
    en: 'The corrected records; in the same syntax, unless the extension says another',
    fi: 'Korjatut tietueet; samassa muodossa, ellei pääte tarkoita toista',
    sv: 'De rättade posterna; i samma format, om inte filändelsen anger ett annat',
  }),
  helpAuthorities: phrase({
    en: "The library's export of its authority records, whose numbers the links get",
    fi: 'Kirjastosta viedyt auktoriteettitietueet, joiden numerot tulevat linkkeihin',
    sv: 'Bibliotekets export av sina auktoritetsposter, vilkas nummer sätts i länkarna',
  }),
  helpChangedOnly: phrase({
    en: 'Write only the records that change',
    fi: 'Kirjoita vain muuttuvat tietueet',
    sv: 'Skriv bara de poster som ändras',
  }),
  helpChanges: phrase({
    en: 'List the changes and the doubts, as .xlsx or .csv',
    fi: 'Luettele muutokset ja epävarmat kohdat (.xlsx tai .csv)',
    sv: 'Lista ändringarna och de osäkra fallen, som .xlsx eller .csv',
  }),
  exampleLink: phrase({
    en: 'With a list of the changes to check',
    fi: 'Mukana tarkistettava muutoslista',
    sv: 'Med en lista över ändringar att granska',
  }),
  headingReason: phrase<{ reason: HeadingReason }>({
    en: ({ reason }) => REASONS[reason].en,
    fi: ({ reason }) => REASONS[reason].fi,
    sv: ({ reason }) => REASONS[reason].sv,
  }),
  headingOutcome: phrase<{ outcome: HeadingOutcome }>({
    en: ({ outcome }) => OUTCOMES[outcome].en,
    fi: ({ outcome }) => OUTCOMES[outcome].fi,
    sv: ({ outcome }) => OUTCOMES[outcome].sv,
  }),
  factsUnconfirmed: phrase<{ facts: FactName[] }>({
    en: ({ facts }) => `the catalogue does not confirm its ${factNames(facts, 'en')}`,
    fi: ({ facts }) => `luettelo ei vahvista kaikkia sen tietoja (${factNames(facts, 'fi')})`,
    sv: ({ facts }) => `förteckningen bekräftar inte ${factsJoined(facts, 'sv', 'och')}`,
  }),
  headingInDoubt: finding<{ heading: string; works: NamedWork[]; why: Message }>('doubtful-heading', {
    en: ({ heading, works, why }) =>
      `"${heading}" is left as it is: ${why}${works.length > 0 ? `; see ${namedWorks(works, ', ')}` : ''}`,
    fi: ({ heading, works, why }) =>
      `"${heading}" jää ennalleen: ${why}${works.length > 0 ? `; katso ${namedWorks(works, ', ')}` : ''}`,
    sv: ({ heading, works, why }) =>
      `"${heading}" lämnas oförändrad: ${why}${works.length > 0 ? `; se ${namedWorks(works, ', ')}` : ''}`,
  }),
  headingChoiceUnused: finding<{ heading: string }>(
    'unused-option',
    {
      en: ({ heading }) => `no record has the heading ${quote(heading)}, which the choices name`,
      fi: ({ heading }) => `missään tietueessa ei ole valinnoissa mainittua hakutietoa ${quote(heading)}`,
      sv: ({ heading }) => `ingen post har sökingången ${quote(heading)}, som nämns i valen`,
    },
    {
      en: 'Write it as the warning quotes it, unless its records have been corrected already.',
      fi: 'Kirjoita se samoin kuin varoituksessa, ellei sen tietueita ole jo korjattu.',
      sv: 'Skriv den som i varningen, om inte dess poster redan har korrigerats.',
    },
  ),
  titlesNotAuthorized: finding(
    'uniform-title',
    {
      en: 'a heading can only be corrected to a title that someone has authorised',
      fi: 'hakutiedon voi korjata vain auktorisoiduksi nimekkeeksi',
      sv: 'en sökingång kan bara korrigeras till en titel som någon har auktoriserat',
    },
    {
      en: 'Confirm the titles under Review on the page, or write "yes" in the column "Title: authorised" of an export.',
      fi: 'Vahvista nimekkeet sivun kohdassa Tarkista tai kirjoita "kyllä" viedyn taulukon sarakkeeseen "Nimeke: auktorisoitu".',
      sv: 'Bekräfta titlarna under Granska på sidan, eller skriv "ja" i kolumnen "Titel: auktoriserad" i en export.',
    },
  ),
  recordNotLinked: finding<{ cause: Message }>(
    'bad-record',
    {
      en: ({ cause }) => `a record is left as it was, with no heading corrected (${cause})`,
      fi: ({ cause }) => `tietue jää ennalleen, eikä sen hakutietoja korjata (${cause})`,
      sv: ({ cause }) => `en post lämnas oförändrad, utan att någon sökingång rättas (${cause})`,
    },
    {
      en: 'Look at the record in the library system.',
      fi: 'Tarkista tietue kirjastojärjestelmässä.',
      sv: 'Granska posten i bibliotekssystemet.',
    },
  ),
  recordNotConverted: finding<{ cause: Message }>(
    'bad-record',
    {
      en: ({ cause }) => `a record cannot be passed on in another syntax (${cause})`,
      fi: ({ cause }) => `tietuetta ei voi kirjoittaa toiseen muotoon (${cause})`,
      sv: ({ cause }) => `en post kan inte skrivas i ett annat format (${cause})`,
    },
    {
      en: 'Write the records in the syntax that they came in.',
      fi: 'Kirjoita tietueet samaan muotoon, jossa ne ovat.',
      sv: 'Skriv posterna i samma format som de kom i.',
    },
  ),
  notMarcFile: finding(
    'unknown-format',
    {
      en: 'the file holds no MARC records',
      fi: 'tiedostossa ei ole MARC-tietueita',
      sv: 'filen innehåller inga MARC-poster',
    },
    {
      en: 'Export the records as ISO 2709 or MARCXML.',
      fi: 'Vie tietueet ISO 2709- tai MARCXML-muodossa.',
      sv: 'Exportera posterna som ISO 2709 eller MARCXML.',
    },
  ),
  noHeadingsFound: finding(
    'no-items',
    {
      en: "the records have no work heading of the catalogue's composers",
      fi: 'tietueissa ei ole luettelon säveltäjien teoshakutietoja',
      sv: 'posterna har inga sökingångar för verk av förteckningens tonsättare',
    },
    {
      en: 'Check that they are bibliographic records, and that the catalogue names its composer.',
      fi: 'Tarkista, että tietueet ovat bibliografisia ja että luettelossa on säveltäjän nimi.',
      sv: 'Kontrollera att posterna är bibliografiska och att förteckningen anger sin tonsättare.',
    },
  ),
  noLibraryNumbers: finding(
    'no-items',
    {
      en: "no record in the export has both a work's id and a number of the library's",
      fi: 'yhdessäkään viedyssä tietueessa ei ole sekä teoksen tunnistetta että kirjaston numeroa',
      sv: 'ingen post i exporten har både ett verks identifierare och bibliotekets nummer',
    },
    {
      en: 'Load the authority records into the library system first, and export them from there.',
      fi: 'Tuo auktoriteettitietueet ensin kirjastojärjestelmään ja vie ne sieltä.',
      sv: 'Importera först auktoritetsposterna i bibliotekssystemet och exportera dem därifrån.',
    },
  ),
  noAuthorityRecord: finding<{ title: string }>(
    'missing-relative',
    {
      en: ({ title }) =>
        `the library's export has no record of ${quote(title)}, so its headings get the id alone`,
      fi: ({ title }) =>
        `kirjaston tietueissa ei ole teosta ${quote(title)}, joten sen hakutiedot saavat vain tunnisteen`,
      sv: ({ title }) =>
        `bibliotekets export har ingen post för ${quote(title)}, så verkets sökingångar får bara identifieraren`,
    },
    {
      en: 'Load its authority record, and link again.',
      fi: 'Tuo sen auktoriteettitietue järjestelmään ja linkitä uudelleen.',
      sv: 'Importera verkets auktoritetspost och länka på nytt.',
    },
  ),
  linkWritesMarc: phrase({
    en: 'the corrected records are written as MARC, and as Aleph sequential only from that; use the extension of the records given',
    fi: 'korjatut tietueet kirjoitetaan MARC-muodossa, ja Aleph sequential -muodossa vain, jos ne on annettu siinä muodossa; käytä annettujen tietueiden päätettä',
    sv: 'de rättade posterna skrivs som MARC, och som Aleph sequential bara om de kom i det formatet; använd samma filändelse som de givna posterna har',
  }),
  linkCounts: phrase<LinkCounts>({
    en: ({ records, current, linked, corrected, doubtful, damaged }) =>
      `Headings in ${counted(records, 'record')}: ${current + linked} current${linked > 0 ? ` (${linked} newly linked)` : ''}, ${corrected} corrected, ${doubtful} doubtful${damaged > 0 ? `; ${counted(damaged, 'record')} damaged` : ''}`,
    fi: ({ records, current, linked, corrected, doubtful, damaged }) =>
      `Hakutiedot ${records} tietueessa: ajan tasalla ${current + linked}${linked > 0 ? ` (linkki lisätty ${linked})` : ''}, korjattu ${corrected}, epävarmoja ${doubtful}${damaged > 0 ? `; viallisia tietueita ${damaged}` : ''}`,
    sv: ({ records, current, linked, corrected, doubtful, damaged }) =>
      `Sökingångar i ${counted(records, 'post', 'poster')}: ${counted(current + linked, 'aktuell', 'aktuella')}${linked > 0 ? ` (${counted(linked, 'nylänkad', 'nylänkade')})` : ''}, ${counted(corrected, 'rättad', 'rättade')}, ${counted(doubtful, 'osäker', 'osäkra')}${damaged > 0 ? `; ${counted(damaged, 'skadad post', 'skadade poster')}` : ''}`,
  }),
  changesHeader: phrase({
    en: 'Record|Control number|Field|Result|Before|After|Why|Id',
    fi: 'Tietue|Tietuenumero|Kenttä|Tulos|Ennen|Jälkeen|Peruste|Tunniste',
    sv: 'Post|Kontrollnummer|Fält|Resultat|Före|Efter|Orsak|Identifierare',
  }),
  changesStem: phrase({ en: 'changes', fi: 'muutokset', sv: 'andringar' }),
  correctedStem: phrase({ en: 'corrected', fi: 'korjattu', sv: 'korrigerad' }),
  linkHeading: phrase({
    en: "Correct the headings in a library's records",
    fi: 'Korjaa kirjaston tietueiden hakutiedot',
    sv: 'Rätta sökingångarna i bibliotekets poster',
  }),
  linkLead: phrase({
    en: 'Give bibliographic records. Their work headings get the form of the open catalogue, and nothing else changes.',
    fi: 'Anna bibliografiset tietueet. Niiden teoshakutiedot saavat avatun luettelon mukaisen muodon, eikä muu muutu.',
    sv: 'Välj bibliografiska poster. Deras sökingångar för verk får samma form som i den öppnade förteckningen, och inget annat ändras.',
  }),
  changedOnlySwitch: phrase({
    en: 'Only the records that change',
    fi: 'Vain muuttuvat tietueet',
    sv: 'Bara de poster som ändras',
  }),
  headingDoubtsHeading: phrase({
    en: 'Doubtful headings',
    fi: 'Epävarmat hakutiedot',
    sv: 'Osäkra sökingångar',
  }),
  anotherWorkField: phrase({
    en: 'Another work, by its title',
    fi: 'Muu teos nimekkeen mukaan',
    sv: 'Ett annat verk, enligt titel',
  }),
  leaveHeadingButton: phrase({ en: 'Leave as it is', fi: 'Jätä ennalleen', sv: 'Lämna oförändrad' }),
  recordsWithHeading: phrase<{ count: number }>({
    en: ({ count }) => `in ${counted(count, 'record')}`,
    fi: ({ count }) => `${count} tietueessa`,
    sv: ({ count }) => `i ${counted(count, 'post', 'poster')}`,
  }),
  headingChangesHeading: phrase({ en: 'Changes', fi: 'Muutokset', sv: 'Ändringar' }),
  downloadChanges: phrase({
    en: 'Download the list of changes',
    fi: 'Lataa muutoslista',
    sv: 'Ladda ner ändringslistan',
  }),
};
