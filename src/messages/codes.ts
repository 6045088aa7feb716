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
    sv: 'Kontrollera att det är rätt fil och att exporten blev färdig.',
  },
  'unknown-format': {
    en: 'Name the format with --from; "teos formats" lists them.',
    fi: 'Anna muoto valitsimella --from; "teos formats" luettelee muodot.',
    sv: 'Ange formatet med --from; "teos formats" listar formaten.',
    needsTerminal: true,
  },
  'bad-syntax': {
    en: 'Correct the file at that place, or export it again.',
    fi: 'Korjaa tiedosto tästä kohdasta tai vie se uudelleen.',
    sv: 'Rätta filen på det stället eller exportera den på nytt.',
  },
  'bad-encoding': {
    en: 'Save the file as UTF-8.',
    fi: 'Tallenna tiedosto UTF-8-merkistöllä.',
    sv: 'Spara filen som UTF-8.',
  },
  'guessed-encoding': {
    en: 'Check the accented letters, or save the file as UTF-8.',
    fi: 'Tarkista ääkköset tai tallenna tiedosto UTF-8-merkistöllä.',
    sv: 'Kontrollera å, ä, ö och bokstäver med accent, eller spara filen som UTF-8.',
  },
  'over-limit': {
    en: 'Split the input into smaller parts; docs/limits.md lists the limits.',
    fi: 'Jaa syöte pienempiin osiin; rajat ovat sivulla docs/limits.md.',
    sv: 'Dela upp indata i mindre delar; gränserna finns i docs/limits.md.',
    needsTerminal: true,
  },
  'no-items': {
    en: 'Check that this is the right file.',
    fi: 'Tarkista, että tiedosto on oikea.',
    sv: 'Kontrollera att det är rätt fil.',
  },
  'unused-option': {
    en: 'Leave the option out, or choose a format that has it.',
    fi: 'Jätä valitsin pois tai valitse muoto, jota se koskee.',
    sv: 'Utelämna flaggan eller välj ett format som den gäller.',
  },
  // The catalogue
  'bad-shape': {
    en: 'Correct the value; docs/catalogue.md describes every key.',
    fi: 'Korjaa arvo; avaimet on kuvattu sivulla docs/catalogue.md.',
    sv: 'Rätta värdet; alla nycklar beskrivs i docs/catalogue.md.',
    needsTerminal: true,
  },
  'older-shape': {
    en: 'Convert the file to JSON to keep the upgrade.',
    fi: 'Muunna tiedosto JSON-muotoon, niin päivitys säilyy.',
    sv: 'Konvertera filen till JSON för att behålla uppgraderingen.',
  },
  'unknown-key': {
    en: 'Check its spelling, or keep the JSON file as the master copy.',
    fi: 'Tarkista kirjoitusasu tai säilytä JSON-tiedosto pääkappaleena.',
    sv: 'Kontrollera stavningen eller behåll JSON-filen som original.',
  },
  'empty-value': {
    en: 'Nothing is needed: it says nothing.',
    fi: 'Toimia ei tarvita: arvo ei kerro mitään.',
    sv: 'Inget behöver göras: värdet säger ingenting.',
  },
  'bad-date': {
    en: 'Correct the date; "teos date" shows how one is read.',
    fi: 'Korjaa päivämäärä; "teos date" näyttää, miten se luetaan.',
    sv: 'Rätta datumet; "teos date" visar hur det läses.',
    needsTerminal: true,
  },
  'ambiguous-date': {
    en: 'If the other reading is meant, write that out in full.',
    fi: 'Jos tarkoitat toista tulkintaa, kirjoita se kokonaan.',
    sv: 'Om du menar den andra tolkningen, skriv ut den i sin helhet.',
  },
  'duplicate-id': {
    en: 'Remove one of the items, or give it an id of its own.',
    fi: 'Poista toinen kohde tai anna sille oma tunniste.',
    sv: 'Ta bort det ena objektet eller ge det en egen identifierare.',
  },
  cycle: {
    en: 'Correct the parent or the children of one of the items.',
    fi: 'Korjaa jonkin kohteen emoteos tai alateokset.',
    sv: 'Rätta överordnat verk eller underordnade verk för något av objekten.',
  },
  'missing-relative': {
    en: 'Add the missing item to the input, or remove the link.',
    fi: 'Lisää puuttuva kohde syötteeseen tai poista linkki.',
    sv: 'Lägg till det saknade objektet i indata eller ta bort länken.',
  },
  'relatives-disagree': {
    en: "Make the item's parent and the parent's children agree.",
    fi: 'Korjaa kohteen emoteos ja emoteoksen alateokset vastaamaan toisiaan.',
    sv: 'Se till att objektet och dess överordnade verk hänvisar till varandra.',
  },
  'duplicate-heading': {
    en: 'Add a qualifier, such as a year, to one of the titles.',
    fi: 'Lisää toiseen nimekkeeseen tarkenne, esimerkiksi vuosi.',
    sv: 'Ge den ena titeln ett särskiljande tillägg, till exempel ett år.',
  },
  'label-contradicts': {
    en: 'Correct the label or the years.',
    fi: 'Korjaa teksti tai vuodet.',
    sv: 'Rätta texten eller årtalen.',
  },
  'malformed-uri': {
    en: 'Look the URI up at finto.fi.',
    fi: 'Tarkista URI osoitteesta finto.fi.',
    sv: 'Slå upp URI:n på finto.fi.',
  },
  'malformed-id': {
    en: 'Use the form <itemType>-<uuid>.',
    fi: 'Käytä muotoa <itemType>-<uuid>.',
    sv: 'Använd formen <itemType>-<uuid>.',
  },
  'bad-offset': {
    en: 'The offset should count the article and the space after it.',
    fi: 'Ohitusmerkkeihin lasketaan artikkeli ja sitä seuraava välilyönti.',
    sv: 'Som fileringstecken räknas artikeln och mellanslaget efter den.',
  },
  'replaced-item': {
    en: 'To change only some of an item, edit its row in an export.',
    fi: 'Jos haluat muuttaa vain osan tiedoista, muokkaa kohteen riviä viedyssä taulukossa.',
    sv: 'Om du vill ändra bara en del av ett objekt, redigera dess rad i en export.',
  },
  'other-meta': {
    en: 'Convert the catalogues one at a time to keep the meta of each.',
    fi: 'Muunna luettelot yksi kerrallaan, niin jokaisen kuvailutiedot säilyvät.',
    sv: 'Konvertera förteckningarna en i taget, så behåller var och en sina metadata.',
  },
  'work-identity': {
    en: 'Say under "ids" in the choices which work it is; docs/editions.md shows how.',
    fi: 'Merkitse valintojen kohtaan "ids", mikä teos se on; ohje on sivulla docs/editions.md.',
    sv: 'Ange under "ids" i valen vilket verk det är; docs/editions.md visar hur.',
    needsTerminal: true,
  },
  'missing-meta': {
    en: 'Supply it with --created-at, --created-by, --license and --license-url.',
    fi: 'Anna tiedot valitsimilla --created-at, --created-by, --license ja --license-url.',
    sv: 'Ange uppgifterna med --created-at, --created-by, --license och --license-url.',
    needsTerminal: true,
  },
  'not-carried': {
    en: 'Keep the input if you need this.',
    fi: 'Säilytä alkuperäinen tiedosto, jos tarvitset tätä tietoa.',
    sv: 'Spara originalfilen om du behöver uppgiften.',
  },
  'conflicting-edit': {
    en: 'Check the result, and make the two agree in the input.',
    fi: 'Tarkista tulos ja korjaa ristiriita syötteessä.',
    sv: 'Kontrollera resultatet och rätta motstridigheten i indata.',
  },
  // Terms
  'unknown-term': {
    en: 'Correct the spelling, or look further with --vocab or --finto.',
    fi: 'Korjaa kirjoitusasu tai hae laajemmin valitsimella --vocab tai --finto.',
    sv: 'Rätta stavningen eller sök vidare med --vocab eller --finto.',
    needsTerminal: true,
  },
  'ambiguous-term': {
    en: 'Write the one that is meant.',
    fi: 'Kirjoita se, jota tarkoitat.',
    sv: 'Skriv den term som du menar.',
  },
  'variant-term': {
    en: 'Check that the preferred term is what is meant.',
    fi: 'Tarkista, että käytettävä termi vastaa tarkoitusta.',
    sv: 'Kontrollera att den föredragna termen är den som avses.',
  },
  'finto-failed': {
    en: 'Check any --finto-url, try again later, or download a dump and give it with --vocab.',
    fi: 'Tarkista mahdollinen --finto-url, yritä myöhemmin uudelleen tai lataa sanasto ja anna se valitsimella --vocab.',
    sv: 'Kontrollera eventuell --finto-url, försök igen senare eller ladda ner vokabulären och ange den med --vocab.',
    needsTerminal: true,
  },
  // MARC
  'bad-record': {
    en: 'Export the record again, or use --keep-going to save the others.',
    fi: 'Vie tietue uudelleen tai tallenna muut valitsimella --keep-going.',
    sv: 'Exportera posten på nytt eller spara de övriga med --keep-going.',
    needsTerminal: true,
  },
  'repaired-record': {
    en: 'Check the record in the result.',
    fi: 'Tarkista tietue tuloksesta.',
    sv: 'Kontrollera posten i resultatet.',
  },
  'skipped-record': {
    en: 'Nothing is needed: only works become items.',
    fi: 'Toimia ei tarvita: vain teoksista tulee kohteita.',
    sv: 'Inget behöver göras: bara verk blir objekt.',
  },
  'record-too-long': {
    en: 'Write MARCXML (.xml), which has no size limit.',
    fi: 'Kirjoita MARCXML-tiedosto (.xml), jossa ei ole kokorajaa.',
    sv: 'Skriv MARCXML (.xml), som inte har någon storleksgräns.',
  },
  'update-skipped': {
    en: 'Check the record in the library system.',
    fi: 'Tarkista tietue kirjastojärjestelmässä.',
    sv: 'Kontrollera posten i bibliotekssystemet.',
  },
  'doubtful-heading': {
    en: 'Say under "headings" in the choices which work it is; docs/headings.md shows how.',
    fi: 'Merkitse valintojen kohtaan "headings", mikä teos se on; ohje on sivulla docs/headings.md.',
    sv: 'Ange under "headings" i valen vilket verk det är; docs/headings.md visar hur.',
    needsTerminal: true,
  },
  'guessed-name-kind': {
    en: 'Check the field, or give KANTO with --vocab.',
    fi: 'Tarkista kenttä tai anna KANTO valitsimella --vocab.',
    sv: 'Kontrollera fältet eller ange KANTO med --vocab.',
    needsTerminal: true,
  },
  'nonpublic-note': {
    en: 'Review these notes before you publish the catalogue.',
    fi: 'Käy nämä huomautukset läpi ennen luettelon julkaisemista.',
    sv: 'Gå igenom de här anmärkningarna innan du publicerar förteckningen.',
  },
  // Spreadsheets
  'no-header': {
    en: 'Add a header row with a title column; "teos template" writes one.',
    fi: 'Lisää otsikkorivi, jossa on Nimeke-sarake; "teos template" tekee mallin.',
    sv: 'Lägg till en rubrikrad med kolumnen Titel; "teos template" skriver en mall.',
    needsTerminal: true,
  },
  'unknown-column': {
    en: 'Rename the column, or map it with --columns.',
    fi: 'Nimeä sarake uudelleen tai kohdista se valitsimella --columns.',
    sv: 'Byt namn på kolumnen eller koppla den med --columns.',
    needsTerminal: true,
  },
  'list-reading': {
    en: 'Check that this is what was meant.',
    fi: 'Tarkista, että tulkinta on oikea.',
    sv: 'Kontrollera att tolkningen stämmer.',
  },
  'doubtful-row': {
    en: 'Check how the row was read.',
    fi: 'Tarkista, miten rivi luettiin.',
    sv: 'Kontrollera hur raden lästes.',
  },
  'uniform-title': {
    en: 'docs/uniform-titles.md shows how the titles are built.',
    fi: 'Nimekkeiden muodostaminen on kuvattu sivulla docs/uniform-titles.md.',
    sv: 'docs/uniform-titles.md visar hur titlarna bildas.',
    needsTerminal: true,
  },
  'bad-cell': {
    en: 'Correct the cell; docs/columns.md shows what each column takes.',
    fi: 'Korjaa solu; sarakkeiden sisältö on kuvattu sivulla docs/columns.md.',
    sv: 'Rätta cellen; docs/columns.md visar vad varje kolumn ska innehålla.',
    needsTerminal: true,
  },
} satisfies Record<string, Advice>;

export type BuiltInCode = keyof typeof ADVICE;

/** A built-in code, or a plug-in's own in the form `plugin/code`. */
export type DiagnosticCode = BuiltInCode | `${string}/${string}`;

/** The mildest first. */
export const SEVERITIES = ['notice', 'warning', 'error'] as const;
export type Severity = (typeof SEVERITIES)[number];
