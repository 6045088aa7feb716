/** `--uniform-titles`: a uniform title for each work, from its typed title and its columns. */
import { msg } from '../../messages/index.js';
import { tidyText } from '../../model/conform.js';
import { mainTitle, ordered } from '../../model/item.js';
import { mediumOf } from '../../model/medium.js';
import type { Item } from '../../model/types.js';
import { wordsOf, type Description } from '../../music/description/describe.js';
import { performersOf } from '../../music/medium/read.js';
import { mediumInHeading, uniformTitle } from '../../music/titles/build.js';
import { contenderOf, qualified, type Contender } from '../../music/titles/qualify.js';
import { append, nonEmpty, sole } from '../../support/values.js';
import { fold } from '../../support/words.js';
import type { Vocabulary } from '../../vocab/vocabulary.js';
import type { ReadContext } from '../format.js';
import type { ListedItem } from '../sheet/read.js';
import { ConfirmedTitles } from './confirmed-titles.js';

export interface DescribedItem extends ListedItem {
  /** Absent where the title stays as it is. */
  description: Description | undefined;
}

/** The title's own medium stands in where the column's is unknown, or names only a section or the soloist. */
function forHeading(
  item: Item,
  { mentions, form, hasImpliedPerformer }: Description,
  vocabulary: Vocabulary,
): Item {
  const named = (): Item['mediumOfPerformance'] =>
    nonEmpty(mentions) && [mediumOf(performersOf(mentions, vocabulary))];
  // An arrangement's heading starts with the original's.
  if (item.itemType === 'arrangement') return { ...item, mediumOfPerformance: named() };
  const only = sole(item.mediumOfPerformance?.[0]?.items ?? []);
  const isSoloist = hasImpliedPerformer && form?.traits.includes('concerto') && !only?.itemIsGroup;
  const isVague = !mediumInHeading(item) || (only && (only.itemCount === undefined || isSoloist));
  return isVague && mentions.length > 0 ? { ...item, mediumOfPerformance: named() } : item;
}

/** What tells a movement or an arrangement from the whole work: `. Osa 1`, `; sovitettu, orkesteri`. */
function additionOf(item: Item, { text, spans }: Description): string {
  const parts = spans
    .filter(({ role }) => role === 'movement')
    .map((span) => `. ${span.value ?? wordsOf(text, span)}`);
  const isArranged = spans.some(({ role }) => role === 'arrangement');
  return (
    parts.join('') + (isArranged ? ['; sovitettu', mediumInHeading(item)].filter(Boolean).join(', ') : '')
  );
}

/** A sonata in a set of sonatas is a work, but a minuet in a sonata goes under its heading. */
function takesHeading(item: Item, description: Description, whole: Description | undefined): boolean {
  if (item.parent === undefined) return item.itemType === 'work' || additionOf(item, description) !== '';
  const { isGeneric, form } = description;
  if (item.itemType !== 'part' || !isGeneric || !form) return item.itemType === 'work';
  const hasNumber = item.workNumber?.some(({ type }) => type && type.code !== 'orderNumber') ?? false;
  return (
    hasNumber &&
    (form.title === whole?.form?.title || form.size !== undefined || form.traits.includes('cyclic'))
  );
}

/** The typed title stays as an alternative one, with what was said of it. */
function retitle(item: Item, title: string, authorized: boolean, nickname?: string): void {
  const typed = mainTitle(item);
  const keepsWords = title.startsWith(typed.title);
  const variants = [
    ...(title === typed.title ? [] : [keepsWords ? { title: typed.title } : typed]),
    ...(item.alternativeTitle ?? []),
    ...(nickname ? [{ title: nickname }] : []),
  ];
  item.alternativeTitle = nonEmpty(
    variants.filter((each, index) => variants.findIndex((other) => other.title === each.title) === index),
  );
  [item.authorizedTitle, item.nonAuthorizedTitle] = [undefined, undefined];
  item[authorized ? 'authorizedTitle' : 'nonAuthorizedTitle'] = keepsWords ? { ...typed, title } : { title };
}

interface Candidate {
  contender: Contender;
  /** Absent for a title that is taken already. */
  work?: DescribedItem;
  /** For a movement or an arrangement, the heading that its whole would have. */
  wholeTitle?: string;
}

function candidatesByComposer(listed: DescribedItem[], { vocabulary, earlier }: ReadContext): Candidate[][] {
  const descriptions = new Map(listed.map(({ item, description }) => [item.id, description]));
  const byComposer = new Map<string, Candidate[]>();
  for (const work of listed) {
    const { item, description } = work;
    const composer = item.composer?.name;
    const enter = (candidate: Candidate): void => append(byComposer, fold(composer ?? ''), candidate);
    if (!description) {
      if (item.itemType === 'work') enter({ contender: { title: mainTitle(item).title, additions: [] } });
    } else if (takesHeading(item, description, descriptions.get(item.parent ?? ''))) {
      const described = forHeading(item, description, vocabulary);
      const [own, addition] = [uniformTitle(description, described), additionOf(item, description)];
      const title = own + addition;
      enter({ work, wholeTitle: addition && own, contender: contenderOf(title, described, description) });
      const isTaken = earlier
        ?.withTitle(title)
        .some((known) => known.id !== item.id && known.composer === composer);
      if (isTaken) enter({ contender: { title, additions: [] } });
    }
  }
  return [...byComposer.values()];
}

/** A movement or an arrangement belongs to the work that has just the heading which its own starts with. */
function linkToWholes(candidates: Candidate[]): void {
  const works = new Map(
    candidates.flatMap(({ work }) => (work ? [[mainTitle(work.item).title, work.item]] : [])),
  );
  for (const { work, wholeTitle } of candidates) {
    const whole = wholeTitle ? works.get(wholeTitle) : undefined;
    if (!work || !whole || work.item.parent !== undefined || work.item.itemType === 'work') continue;
    work.item.parent = whole.id;
    (whole.children ??= []).push(work.item.id);
  }
}

export function buildUniformTitles(listed: DescribedItem[], context: ReadContext): Item[] {
  const confirmedTitles = new ConfirmedTitles(context.choices.titles ?? {}, listed);
  for (const candidates of candidatesByComposer(listed, context)) {
    const titles = qualified(candidates.map(({ contender }) => contender));
    for (const [index, { work, contender }] of candidates.entries()) {
      const { title = '', counted } = titles[index] ?? {};
      if (!work) continue;
      const confirmed = confirmedTitles.of(work, contender, title);
      if (counted && confirmed === undefined) work.log.warning(msg.titleCounted({ title }));
      if (confirmed === undefined) work.log.notice(msg.titlesBuilt(), { item: work.item.id });
      retitle(work.item, confirmed ?? tidyText(title), confirmed !== undefined, work.description?.nickname);
    }
    linkToWholes(candidates);
  }
  return listed.map(({ item }) => ordered(item));
}
