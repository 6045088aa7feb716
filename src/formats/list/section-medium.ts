/** Gives the medium in a section's heading to the works below it that name none. */
import { msg } from '../../messages/index.js';
import { textOf } from '../../model/labels.js';
import { mediumOf } from '../../model/medium.js';
import type { Performer } from '../../model/types.js';
import type { Description } from '../../music/description/describe.js';
import { isVoice, noting, type Mention } from '../../music/medium/mentions.js';
import { mediumOfHeading } from '../../music/medium/of-heading.js';
import { performersOf } from '../../music/medium/read.js';
import type { Vocabulary } from '../../vocab/vocabulary.js';
import type { ListedItem } from '../sheet/read.js';
import type { WorkEntry } from './arrange.js';

/** A concerto, a trio or a song among piano works has other performers too. */
function needsOthers({ form }: Description, mentions: Mention[]): boolean {
  if (!form) return false;
  return (
    form.size !== undefined ||
    form.traits.includes('concerto') ||
    (form.traits.includes('sung') && !mentions.some(isVoice))
  );
}

/** Any group or section of players may stand for an orchestra, and any singer for a voice. */
function isAmong(own: Performer[], { sekoUri, itemIsGroup, itemIsVocal }: Performer): boolean {
  const isAlike = (each: Performer): boolean =>
    itemIsVocal ? each.itemIsVocal === true : itemIsGroup === true && (each.itemIsGroup ?? !each.itemCount);
  return own.some((each) => each.sekoUri === sekoUri || isAlike(each));
}

export class SectionMedium {
  private heading: string | undefined;
  private mentions: Mention[] | undefined;

  constructor(private readonly vocabulary: Vocabulary) {}

  /** For each work, in the list's order. */
  give({ item, entry, log }: ListedItem<WorkEntry>, description: Description): void {
    if (item.itemType !== 'work' || entry.heading === undefined) return;
    if (entry.heading !== this.heading) {
      this.heading = entry.heading;
      this.mentions = mediumOfHeading(entry.heading, this.vocabulary);
    }
    if (!this.mentions) return;
    const own = item.mediumOfPerformance?.flatMap(({ items = [] }) => items);
    if (own && !performersOf(this.mentions, this.vocabulary).every((performer) => isAmong(own, performer))) {
      // The row names only what it adds, or the section has ended unnoticed.
      log.warning(msg.mediumLeavesHeading({ heading: entry.heading }));
      this.mentions = undefined;
    } else if (!own && !needsOthers(description, this.mentions)) {
      const medium = mediumOf(
        performersOf(description.looseRemarks.reduce(noting, this.mentions), this.vocabulary),
      );
      item.mediumOfPerformance = [medium];
      log.notice(msg.mediumFromHeading({ heading: entry.heading, medium: textOf(medium.label) ?? '' }));
    }
  }
}
