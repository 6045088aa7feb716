// A plug-in format: a plain list of titles, one a line, to print or to start a catalogue from.
import { createHash } from 'node:crypto';
import { text } from 'node:stream/consumers';

const idOf = (title) =>
  `work-${createHash('md5')
    .update(title)
    .digest('hex')
    .replace(/(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-3$3-8$4-')}`;

/** @type {import('teosluettelo').Format} */
export default {
  name: 'titles',
  description: 'A list of titles, one a line',
  extensions: ['.titles'],
  options: { withYears: { type: 'boolean', writeOnly: true, description: 'Add the year to each title' } },

  async read(input) {
    const titles = (await text(input))
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean);
    const items = titles.map((title) => ({ itemType: 'work', id: idOf(title), authorizedTitle: { title } }));
    return { meta: {}, items };
  },

  async *write({ items }, { options, log }) {
    log.notice('not-carried', 'a list of titles leaves out everything else');
    for await (const item of items) {
      const { title } = item.authorizedTitle ?? item.nonAuthorizedTitle;
      const year = options.withYears && item.creationYear?.[0].label?.[0].literal;
      yield year ? `${title} (${year})\n` : `${title}\n`;
    }
  },
};
