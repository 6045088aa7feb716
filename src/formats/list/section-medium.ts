/** Gives the medium in a section's heading to the works below it that name none. */
import { msg } from '../../messages/index.js';
import { textOf } from '../../model/labels.js';
import { mediumOf } from '../../model/medium.js';
import type { Description } from '../../music/description/describe.js';
import type { Mention } from '../../music/medium/mentions.js';
import { hasVoice, mediumOfHeading } from '../../music/medium/of-heading.js';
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
    (form.traits.includes('sung') && !hasVoice(mentions))
  );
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
    const performers = performersOf(this.mentions, this.vocabulary);
    const own = item.mediumOfPerformance?.flatMap(({ items = [] }) => items);
    if (own) {
      // A work for quite other performers shows that the section has ended, or is not what its heading says.
      const fits = own.some(({ sekoUri, itemIsGroup }) =>
        performers.some((each) => each.sekoUri === sekoUri || (each.itemIsGroup && itemIsGroup)),
      );
      if (!fits) this.mentions = undefined;
    } else if (!needsOthers(description, this.mentions)) {
      const medium = mediumOf(performers);
      item.mediumOfPerformance = [medium];
      log.notice(msg.mediumFromHeading({ heading: entry.heading, medium: textOf(medium.label) ?? '' }));
    }
  }
}
