/** Without `--uniform-titles`: tells of titles that would make poor headings. */
import { msg } from '../../messages/index.js';
import { Describer } from '../../music/description/describe.js';
import { fold } from '../../support/words.js';
import { Vocabulary } from '../../vocab/vocabulary.js';
import type { ListedItem } from '../sheet/read.js';

export class TitleHint {
  private readonly describer: Describer;
  private readonly seen = new Set<string>();
  private isGiven = false;

  constructor(vocabulary: Vocabulary) {
    this.describer = new Describer(vocabulary);
  }

  see({ item, log }: ListedItem): void {
    const title = item.authorizedTitle?.title;
    if (title === undefined) return;
    const key = fold([item.composer?.name, item.parent, title].join('|'));
    const repeats = this.seen.has(key);
    this.seen.add(key);
    if (repeats) log.warning(msg.repeatedTitle({ title }));
    if (this.isGiven || item.itemType !== 'work') return;
    if (!repeats && !this.isDescriptive(title)) return;
    this.isGiven = true;
    log.notice(msg.tryUniformTitles({ title }));
  }

  /** `Viulukonsertto`, but not `Konsertot, viulu, orkesteri`. */
  private isDescriptive(title: string): boolean {
    const { isGeneric, start } = this.describer.describe(title);
    return isGeneric && !title.startsWith(start);
  }
}
