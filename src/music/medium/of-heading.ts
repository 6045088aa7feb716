/** The medium that a section's heading gives: `Pianoteokset`, `Works for violin and piano`, `Mieskuorolaulut`. */
import { PERFORMER_PARTS } from '../../model/medium.js';
import { isListed, wordPattern } from '../../support/word-lists.js';
import { fold } from '../../support/words.js';
import type { Vocabulary } from '../../vocab/vocabulary.js';
import { mentionOf, termOf, type Mention } from './mentions.js';
import { familyOf } from './performer-words.js';
import { MediumReader } from './recognise.js';

const WORKS = wordPattern('^<any-music> (?:<for> )?|[ -]?<any-music>$');
const SONGS = wordPattern('^<any-songs> |[ -]?<any-songs>$');
const SOLO_SONGS = wordPattern('^<solo-songs> ');
const [isOrchestral, playsAlone] = [isListed('orchestral'), isListed('plays-alone')];

export const hasVoice = (mentions: Mention[]): boolean =>
  mentions.some((each) => familyOf(termOf(each)) === 'voice');

/** `Violin works` and `Kuoroteokset` leave out whoever accompanies, and `Piano and organ` may be for either. */
function isWhole(mentions: Mention[]): boolean {
  const terms = mentions.map(termOf);
  const last = terms.pop() ?? '';
  return playsAlone(last) && (last.endsWith('orkesteri') || !terms.some(playsAlone));
}

const isClear = ({ known, terms, count, notes }: Mention): boolean =>
  known && terms.length < 2 && count !== undefined && !notes.includes(PERFORMER_PARTS.alternative);

function performersIn(heading: string, reader: MediumReader): Mention[] {
  const words = heading.replace(WORKS(), '');
  if (isOrchestral(words)) return [mentionOf('orkesteri')];
  const ofSongs = SOLO_SONGS().test(words)
    ? words.replace(SOLO_SONGS(), 'lauluääni, ')
    : words.replace(SONGS(), '');
  const mentions = reader.whole(ofSongs);
  return ofSongs === words || hasVoice(mentions) ? mentions : [];
}

/** Nothing unless the heading names all the performers, and says no more than that. */
export function mediumOfHeading(heading: string, vocabulary: Vocabulary): Mention[] | undefined {
  const mentions = performersIn(fold(heading), new MediumReader(vocabulary));
  return mentions.every(isClear) && isWhole(mentions) ? mentions : undefined;
}
