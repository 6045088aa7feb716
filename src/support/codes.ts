/** Every diagnostic code, with what to do about it. Scripts match on codes, so none is ever renamed. */
export const ADVICE = {
  // Files
  'empty-input': 'Check that this is the right file, and that its export finished.',
  'unknown-format': 'Name the format with --from; "teos formats" lists them.',
  'bad-syntax': 'Correct the file at that place, or export it again.',
  'bad-encoding': 'Save the file as UTF-8.',
  'guessed-encoding': 'Check the accented letters, or save the file as UTF-8.',
  'over-limit': 'Split the input into smaller parts; docs/limits.md lists the limits.',
  'no-items': 'Check that this is the right file.',
  'unused-option': 'Leave the option out, or choose a format that has it.',
  // The catalogue
  'bad-shape': 'Correct the value; docs/catalogue.md describes every key.',
  'older-shape': 'Convert the file to JSON to keep the upgrade.',
  'unknown-key': 'Check its spelling, or keep the JSON file as the master copy.',
  'empty-value': 'Nothing is needed: it says nothing.',
  'bad-date': 'Correct the date; "teos date" shows how one is read.',
  'ambiguous-date': 'If the other reading is meant, write that out in full.',
  'duplicate-id': 'Remove one of the items, or give it an id of its own.',
  cycle: 'Correct the parent or the children of one of the items.',
  'missing-relative': 'Add the missing item to the input, or remove the link.',
  'relatives-disagree': "Make the item's parent and the parent's children agree.",
  'duplicate-heading': 'Add a qualifier, such as a year, to one of the titles.',
  'label-contradicts': 'Correct the label or the years.',
  'malformed-uri': 'Look the URI up at finto.fi.',
  'malformed-id': 'Use the form <itemType>-<uuid>.',
  'bad-offset': 'The offset should count the article and the space after it.',
  'replaced-item': 'To change only some of an item, edit its row in an export.',
  'other-meta': 'Convert the catalogues one at a time to keep the meta of each.',
  'missing-meta': 'Supply it with --created-at, --created-by, --license and --license-url.',
  'not-carried': 'Keep the input if you need this.',
  'conflicting-edit': 'Check the result, and make the two agree in the input.',
  // Terms
  'unknown-term': 'Correct the spelling, or look further with --vocab or --finto.',
  'ambiguous-term': 'Write the one that is meant.',
  'variant-term': 'Check that the preferred term is what is meant.',
  'finto-failed': 'Try again later, or download a dump and give it with --vocab.',
  // MARC
  'bad-record': 'Export the record again, or use --keep-going to save the others.',
  'repaired-record': 'Check the record in the result.',
  'skipped-record': 'Nothing is needed: only works become items.',
  'record-too-long': 'Write MARCXML (.xml), which has no size limit.',
  'guessed-name-kind': 'Check the field, or give KANTO with --vocab.',
  'nonpublic-note': 'Review these notes before you publish the catalogue.',
  // Spreadsheets
  'no-header': 'Add a header row with a title column; "teos template" writes one.',
  'unknown-column': 'Rename the column, or map it with --columns.',
  'bad-cell': 'Correct the cell; docs/columns.md shows what each column takes.',
} as const;

/** A built-in code, or a plug-in's own in the form `plugin/code`. */
export type DiagnosticCode = keyof typeof ADVICE | `${string}/${string}`;
