/** An item in one line, with all that it can be found by. */
import { LANGUAGES } from '../../model/code-lists.js';
import { mainTitle, titlesOf, yearsOf } from '../../model/item.js';
import type { Item } from '../../model/types.js';
import { KEYS } from '../../music/keys.js';
import { withoutDates } from '../../music/names.js';
import { defined, distinct } from '../../support/values.js';
import { creationInWords, mediumInWords, plainText } from './entry/statements.js';
import { searchWords, type Listed } from './search.js';
import type { Site } from './site.js';

/** The facts that tell it from its neighbours, apart from those that its title says. */
export function aboutOf(item: Item, site: Site): string {
  const { workNumber = [], mediumOfPerformance: [medium] = [], creationYear: [date] = [] } = item;
  const { title } = mainTitle(item);
  const composer = site.otherComposerOf(item);
  const facts = [
    composer && withoutDates(composer.name),
    ...workNumber.map(({ number }) => number).filter((number) => !title.includes(number)),
    medium && plainText(mediumInWords(medium, site.terms)),
    date && plainText(creationInWords(date, site.terms)),
  ];
  return facts.filter(Boolean).join(' · ');
}

/** A title such as Allegro says nothing without its parent's. */
export function fullTitle(item: Item, site: Site, title = mainTitle(item).title): string {
  const above = item.parent === undefined ? undefined : site.item(item.parent);
  const start = above && mainTitle(above).title;
  return start === undefined || title.startsWith(start) ? title : `${title} (${start})`;
}

export function listedOf(item: Item, site: Site): Listed {
  const { terms } = site;
  const { workNumber = [], incipitText = [], secondaryAuthor = [] } = item;
  const title = fullTitle(item, site);
  const texts = [
    title,
    ...titlesOf(item),
    ...workNumber.map(({ number }) => number),
    ...incipitText.map(({ text }) => text),
    ...[...secondaryAuthor, site.otherComposerOf(item)].map((agent) => withoutDates(agent?.name ?? '')),
  ];
  const performers = item.mediumOfPerformance?.flatMap(
    ({ label, items }) => items ?? [{ label, sekoUri: undefined }],
  );
  return defined({
    href: site.folders.href(item.id),
    title,
    about: aboutOf(item, site),
    words: ` ${[...new Set(searchWords(texts.join(' ')))].join(' ')} `,
    years: distinct(yearsOf(item)),
    genre: distinct(item.genre?.map(({ label, slmUri }) => terms.concept('slm', label, slmUri))),
    medium: distinct(performers?.map(({ label, sekoUri }) => terms.concept('seko', label, sekoUri))),
    language: distinct(item.language?.map((language) => terms.coded(language, LANGUAGES))),
    key: distinct(item.musicKey?.map((key) => terms.coded(key, KEYS))),
  });
}
