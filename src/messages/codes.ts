import type { MessageLocale } from './locales.js';

export interface Advice extends Record<MessageLocale, string> {
  /** It names a flag, a command or a page of the manual, none of which is at hand on the page. */
  needsTerminal?: boolean;
}

/** Every diagnostic code, with what to do about it. Scripts match on codes, so none is ever renamed. */
export const ADVICE = {
  // Files
  'empty-input': {
    en: 'Check that this is the right file, and that its export finished.',
    fi: 'Tarkista, että tiedosto on oikea ja että sen vienti valmistui.',
  },
  'unknown-format': {
    en: 'Name the format with --from; "teos formats" lists them.',
    fi: 'Anna muoto valitsimella --from; "teos formats" luettelee muodot.',
    needsTerminal: true,
  },
  'bad-syntax': {
    en: 'Correct the file at that place, or export it again.',
    fi: 'Korjaa tiedosto tästä kohdasta tai vie se uudelleen.',
  },
  'bad-encoding': { en: 'Save the file as UTF-8.', fi: 'Tallenna tiedosto UTF-8-merkistöllä.' },
  'guessed-encoding': {
    en: 'Check the accented letters, or save the file as UTF-8.',
    fi: 'Tarkista ääkköset tai tallenna tiedosto UTF-8-merkistöllä.',
  },
  'over-limit': {
    en: 'Split the input into smaller parts; docs/limits.md lists the limits.',
    fi: 'Jaa syöte pienempiin osiin; rajat ovat sivulla docs/limits.md.',
    needsTerminal: true,
  },
  'no-items': { en: 'Check that this is the right file.', fi: 'Tarkista, että tiedosto on oikea.' },
  'unused-option': {
    en: 'Leave the option out, or choose a format that has it.',
    fi: 'Jätä valitsin pois tai valitse muoto, jota se koskee.',
  },
  // The catalogue
  'bad-shape': {
    en: 'Correct the value; docs/catalogue.md describes every key.',
    fi: 'Korjaa arvo; avaimet on kuvattu sivulla docs/catalogue.md.',
    needsTerminal: true,
  },
  'older-shape': {
    en: 'Convert the file to JSON to keep the upgrade.',
    fi: 'Muunna tiedosto JSON-muotoon, niin päivitys säilyy.',
  },
  'unknown-key': {
    en: 'Check its spelling, or keep the JSON file as the master copy.',
    fi: 'Tarkista kirjoitusasu tai säilytä JSON-tiedosto pääkappaleena.',
  },
  'empty-value': {
    en: 'Nothing is needed: it says nothing.',
    fi: 'Toimia ei tarvita: arvo ei kerro mitään.',
  },
  'bad-date': {
    en: 'Correct the date; "teos date" shows how one is read.',
    fi: 'Korjaa päivämäärä; "teos date" näyttää, miten se luetaan.',
    needsTerminal: true,
  },
  'ambiguous-date': {
    en: 'If the other reading is meant, write that out in full.',
    fi: 'Jos tarkoitat toista tulkintaa, kirjoita se kokonaan.',
  },
  'duplicate-id': {
    en: 'Remove one of the items, or give it an id of its own.',
    fi: 'Poista toinen kohde tai anna sille oma tunniste.',
  },
  cycle: {
    en: 'Correct the parent or the children of one of the items.',
    fi: 'Korjaa jonkin kohteen emoteos tai alateokset.',
  },
  'missing-relative': {
    en: 'Add the missing item to the input, or remove the link.',
    fi: 'Lisää puuttuva kohde syötteeseen tai poista linkki.',
  },
  'relatives-disagree': {
    en: "Make the item's parent and the parent's children agree.",
    fi: 'Korjaa kohteen emoteos ja emoteoksen alateokset vastaamaan toisiaan.',
  },
  'duplicate-heading': {
    en: 'Add a qualifier, such as a year, to one of the titles.',
    fi: 'Lisää toiseen nimekkeeseen tarkenne, esimerkiksi vuosi.',
  },
  'label-contradicts': { en: 'Correct the label or the years.', fi: 'Korjaa teksti tai vuodet.' },
  'malformed-uri': { en: 'Look the URI up at finto.fi.', fi: 'Tarkista URI osoitteesta finto.fi.' },
  'malformed-id': { en: 'Use the form <itemType>-<uuid>.', fi: 'Käytä muotoa <itemType>-<uuid>.' },
  'bad-offset': {
    en: 'The offset should count the article and the space after it.',
    fi: 'Ohitusmerkkeihin lasketaan artikkeli ja sitä seuraava välilyönti.',
  },
  'replaced-item': {
    en: 'To change only some of an item, edit its row in an export.',
    fi: 'Jos haluat muuttaa vain osan tiedoista, muokkaa kohteen riviä viedyssä taulukossa.',
  },
  'other-meta': {
    en: 'Convert the catalogues one at a time to keep the meta of each.',
    fi: 'Muunna luettelot yksi kerrallaan, niin jokaisen kuvailutiedot säilyvät.',
  },
  'work-identity': {
    en: 'Say under "ids" in the choices which work it is; docs/editions.md shows how.',
    fi: 'Merkitse valintojen kohtaan "ids", mikä teos se on; ohje on sivulla docs/editions.md.',
    needsTerminal: true,
  },
  'missing-meta': {
    en: 'Supply it with --created-at, --created-by, --license and --license-url.',
    fi: 'Anna tiedot valitsimilla --created-at, --created-by, --license ja --license-url.',
    needsTerminal: true,
  },
  'not-carried': {
    en: 'Keep the input if you need this.',
    fi: 'Säilytä alkuperäinen tiedosto, jos tarvitset tätä tietoa.',
  },
  'conflicting-edit': {
    en: 'Check the result, and make the two agree in the input.',
    fi: 'Tarkista tulos ja korjaa ristiriita syötteessä.',
  },
  // Terms
  'unknown-term': {
    en: 'Correct the spelling, or look further with --vocab or --finto.',
    fi: 'Korjaa kirjoitusasu tai hae laajemmin valitsimella --vocab tai --finto.',
    needsTerminal: true,
  },
  'ambiguous-term': { en: 'Write the one that is meant.', fi: 'Kirjoita se, jota tarkoitat.' },
  'variant-term': {
    en: 'Check that the preferred term is what is meant.',
    fi: 'Tarkista, että käytettävä termi vastaa tarkoitusta.',
  },
  'finto-failed': {
    en: 'Check any --finto-url, try again later, or download a dump and give it with --vocab.',
    fi: 'Tarkista mahdollinen --finto-url, yritä myöhemmin uudelleen tai lataa sanasto ja anna se valitsimella --vocab.',
    needsTerminal: true,
  },
  // MARC
  'bad-record': {
    en: 'Export the record again, or use --keep-going to save the others.',
    fi: 'Vie tietue uudelleen tai tallenna muut valitsimella --keep-going.',
    needsTerminal: true,
  },
  'repaired-record': { en: 'Check the record in the result.', fi: 'Tarkista tietue tuloksesta.' },
  'skipped-record': {
    en: 'Nothing is needed: only works become items.',
    fi: 'Toimia ei tarvita: vain teoksista tulee kohteita.',
  },
  'record-too-long': {
    en: 'Write MARCXML (.xml), which has no size limit.',
    fi: 'Kirjoita MARCXML-tiedosto (.xml), jossa ei ole kokorajaa.',
  },
  'update-skipped': {
    en: 'Check the record in the library system.',
    fi: 'Tarkista tietue kirjastojärjestelmässä.',
  },
  'doubtful-heading': {
    en: 'Say under "headings" in the choices which work it is; docs/headings.md shows how.',
    fi: 'Merkitse valintojen kohtaan "headings", mikä teos se on; ohje on sivulla docs/headings.md.',
    needsTerminal: true,
  },
  'guessed-name-kind': {
    en: 'Check the field, or give KANTO with --vocab.',
    fi: 'Tarkista kenttä tai anna KANTO valitsimella --vocab.',
    needsTerminal: true,
  },
  'nonpublic-note': {
    en: 'Review these notes before you publish the catalogue.',
    fi: 'Käy nämä huomautukset läpi ennen luettelon julkaisemista.',
  },
  // Spreadsheets
  'no-header': {
    en: 'Add a header row with a title column; "teos template" writes one.',
    fi: 'Lisää otsikkorivi, jossa on Nimeke-sarake; "teos template" tekee mallin.',
    needsTerminal: true,
  },
  'unknown-column': {
    en: 'Rename the column, or map it with --columns.',
    fi: 'Nimeä sarake uudelleen tai kohdista se valitsimella --columns.',
    needsTerminal: true,
  },
  'list-reading': { en: 'Check that this is what was meant.', fi: 'Tarkista, että tulkinta on oikea.' },
  'doubtful-row': { en: 'Check how the row was read.', fi: 'Tarkista, miten rivi luettiin.' },
  'uniform-title': {
    en: 'docs/uniform-titles.md shows how the titles are built.',
    fi: 'Nimekkeiden muodostaminen on kuvattu sivulla docs/uniform-titles.md.',
    needsTerminal: true,
  },
  'bad-cell': {
    en: 'Correct the cell; docs/columns.md shows what each column takes.',
    fi: 'Korjaa solu; sarakkeiden sisältö on kuvattu sivulla docs/columns.md.',
    needsTerminal: true,
  },
} satisfies Record<string, Advice>;

export type BuiltInCode = keyof typeof ADVICE;

/** A built-in code, or a plug-in's own in the form `plugin/code`. */
export type DiagnosticCode = BuiltInCode | `${string}/${string}`;

/** The mildest first. */
export const SEVERITIES = ['notice', 'warning', 'error'] as const;
export type Severity = (typeof SEVERITIES)[number];
