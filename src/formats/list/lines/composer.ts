import { msg } from '../../../messages/index.js';
import { headingForm } from '../../../music/typed-names.js';
import { distinct, sole } from '../../../support/values.js';
import { textOption, type ReadContext } from '../../format.js';
import type { Row } from '../../sheet/row.js';
import type { Section } from '../sections.js';
import { holdsLife, type ReadLine } from './signs.js';

/** Says so if the works get no composer, or not the one that the user gave. */
export function checkComposer(
  rows: Row[],
  sections: Section[],
  lines: ReadLine[],
  context: ReadContext,
): void {
  const { log, options, earlier } = context;
  const given = textOption(options, 'composer');
  const listed = distinct([...rows, ...sections].map(({ cells }) => cells.composer));
  if (listed) {
    const coversAll = sections.every((section) => section.cells.composer ?? section.rows.length === 0);
    const name = coversAll ? sole(listed) : undefined;
    if (given && name && headingForm(name) !== headingForm(given)) {
      log.warning(msg.composerOfList({ name: headingForm(name) }));
    }
  } else if (!given && !earlier?.composer) {
    // Taking a name from among the other words of a title would be a guess.
    const title = lines.find((line) => line.row < (rows[0]?.number ?? 0) && holdsLife(line));
    if (title) log.warning(msg.composerNotTaken({ text: title.text }), { line: title.row });
    else log.notice(msg.noComposer());
  }
}
