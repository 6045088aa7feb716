/** A medium in people's words as performers with their SEKO terms. */
import { msg } from '../../messages/index.js';
import { finnish } from '../../model/labels.js';
import { mediumLabel, mediumOf, PERFORMER_PARTS, performerOf } from '../../model/medium.js';
import type { Medium, Performer } from '../../model/types.js';
import { SILENT_LOG, type Log } from '../../support/diagnostics.js';
import { defined, nonEmpty } from '../../support/values.js';
import { Vocabulary } from '../../vocab/vocabulary.js';
import { MediumGrammar, termOf, type Mention } from './grammar.js';
import { familyOf } from './performer-words.js';

/** `altto` is a viola among strings, and a voice among voices. */
function termAmong(mention: Mention, all: Mention[], log: Log): string | undefined {
  const { terms, word } = mention;
  if (terms.length < 2) return terms[0];
  const index = all.indexOf(mention);
  const neighbours = all
    .map((each, at) => ({
      family: each.terms.length < 2 ? familyOf(termOf(each)) : undefined,
      distance: Math.abs(at - index + 0.1),
    }))
    .filter(({ family }) => family === 'voice' || family === 'string' || family === 'woodwind')
    .sort((a, b) => a.distance - b.distance);
  const nearest = neighbours[0]?.family;
  // Only a player follows a player, but in "altto, huilu" the first may well be a singer.
  const isClear = nearest !== undefined && (nearest !== 'woodwind' || index > 0);
  const term =
    (isClear ? terms.find((each) => (familyOf(each) === 'voice') === (nearest === 'voice')) : undefined) ??
    terms[0];
  if (!isClear && term !== word) {
    log.warning(msg.performerGuessed({ word, scheme: 'SEKO', term: term ?? '', candidates: terms }));
  }
  return term;
}

/** `vl 1, vl 2` are two violins. */
function withRepeatsCounted(performers: Performer[]): Performer[] {
  const merged: Performer[] = [];
  for (const performer of performers) {
    const last = merged.at(-1);
    const repeats =
      last?.sekoUri !== undefined && last.sekoUri === performer.sekoUri && last.note === performer.note;
    if (repeats && last.itemCount && performer.itemCount) last.itemCount += performer.itemCount;
    else merged.push(performer);
  }
  return merged;
}

/** Without a log, only what is sure is linked, and nothing is said or asked about the rest. */
export function performersOf(mentions: Mention[], vocabulary: Vocabulary, log?: Log): Performer[] {
  const performers = mentions.map((mention): Performer => {
    const term = termAmong(mention, mentions, log ?? SILENT_LOG) ?? mention.word;
    const concept = log ? vocabulary.link('seko', term, log) : vocabulary.sure('seko', term);
    // To play alone is not to be a soloist.
    const notes = mention.notes.filter((note) => mentions.length > 1 || note !== PERFORMER_PARTS.soloist);
    const performer = concept ? performerOf(concept) : { label: finnish(term) };
    return defined({
      label: performer.label,
      itemCount: concept && mention.count,
      ...performer,
      note: notes.join('; ') || undefined,
    });
  });
  return withRepeatsCounted(performers);
}

export function readMedium(text: string, vocabulary: Vocabulary, log: Log): Medium {
  return mediumOf(performersOf(new MediumGrammar(vocabulary).medium(text), vocabulary, log), text);
}

/** A medium from a library's words. `size` is that of the title's trio or quartet. An unsure term stays as text in `locale`. */
export function surelyLinkedMedium(
  text: string,
  locale: string,
  vocabulary: Vocabulary,
  size?: number,
): Medium {
  const grammar = new MediumGrammar(vocabulary);
  const mentions = (size ? grammar.ensemble(text, size) : undefined) ?? grammar.medium(text);
  const items = performersOf(mentions, vocabulary).map((performer) =>
    performer.sekoUri
      ? performer
      : { ...performer, label: performer.label?.map(({ literal }) => ({ locale, literal })) },
  );
  return defined({ label: mediumLabel(items), items: nonEmpty(items) });
}
