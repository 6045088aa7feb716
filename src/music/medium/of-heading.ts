/** The medium that a section's heading gives: `Pianoteokset`, `Works for violin and piano`, `Mieskuorolaulut`. */
import { PERFORMER_PARTS } from '../../model/medium.js';
import { isListed, wordPattern } from '../../support/word-lists.js';
import { fold } from '../../support/words.js';
import type { Vocabulary } from '../../vocab/vocabulary.js';
import { isVoice, mentionOf, termOf, type Mention } from './mentions.js';
import { MediumReader } from './recognise.js';

const WORKS = wordPattern('^<any-music> |[ -]?<any-music>$');
const SONGS = wordPattern('^<any-songs> |[ -]?<any-songs>$');
/** `Songs with piano`, `Yksinlaulut pianon säestyksellä`. */
const ACCOMPANIED_SONGS = wordPattern(
  '^(?:<any-songs>|<solo-songs>) <with> |^<solo-songs> (?=.* <accompaniment>$)',
);
const FOR = wordPattern('^<for> ');
/** `Yksinlaulut (lauluääni ja piano)`. One word, as in `Songs (piano)`, may be only the accompaniment. */
const IN_BRACKETS = /\(([^()\d ]+ [^()\d]+)\)$/;
const [isOrchestral, playsAlone] = [isListed('orchestral'), isListed('plays-alone')];

/** `Violin works` and `Kuoroteokset` leave out whoever accompanies, and `Piano and organ` may be for either. */
function isWhole(mentions: Mention[]): boolean {
  const terms = mentions.map(termOf);
  const last = terms.pop() ?? '';
  return playsAlone(last) && (last.endsWith('orkesteri') || !terms.some(playsAlone));
}

const isClear = ({ known, terms, count, notes }: Mention): boolean =>
  known && terms.length < 2 && count !== undefined && !notes.includes(PERFORMER_PARTS.alternative);

function performersIn(heading: string, reader: MediumReader): Mention[] {
  const words = heading.replace(WORKS(), '').replace(FOR(), '');
  if (isOrchestral(words)) return [mentionOf('orkesteri')];
  if (ACCOMPANIED_SONGS().test(words)) return reader.whole(words.replace(ACCOMPANIED_SONGS(), 'lauluääni, '));
  const ofSongs = words.replace(SONGS(), '').replace(FOR(), '');
  const mentions = reader.whole(ofSongs);
  return ofSongs === words || mentions.some(isVoice) ? mentions : [];
}

/** Nothing unless the heading names all the performers, and says no more than that. */
export function mediumOfHeading(heading: string, vocabulary: Vocabulary): Mention[] | undefined {
  const words = fold(IN_BRACKETS.exec(heading)?.[1] ?? heading);
  const mentions = performersIn(words, new MediumReader(vocabulary));
  return mentions.every(isClear) && isWhole(mentions) ? mentions : undefined;
}
