/** The titles by which a heading may name an item. */
import type { Item, Title } from '../../model/types.js';

/** The surest first. */
export const FORM_KINDS = ['current', 'former', 'variant'] as const;

export interface Form {
  text: string;
  kind: (typeof FORM_KINDS)[number];
}

const ARTICLE = /^\p{L}{1,5}[ ’']$/u;

/** What an offset skips, if that can be an article. */
export function articleIn({ title, offset = 0 }: Pick<Title, 'title' | 'offset'>): string | undefined {
  const start = title.slice(0, offset);
  return ARTICLE.test(start) && title.length > offset ? start : undefined;
}

/** The article of an item's title. A part's starts as its parent's does, whatever its own offset says. */
export function articleOf(item: Item, itemWith: (id: string) => Item | undefined): string | undefined {
  const title = item.authorizedTitle ?? item.nonAuthorizedTitle;
  const parent = item.parent === undefined ? undefined : itemWith(item.parent);
  const article = (title && articleIn(title)) ?? (parent && articleOf(parent, itemWith));
  return article !== undefined && title?.title.startsWith(article) ? article : undefined;
}

/** Each also without its article. A title that nobody has authorised counts as a variant. */
export function formsOf(item: Item, mainArticle: string | undefined): Form[] {
  const { authorizedTitle, nonAuthorizedTitle, authorizedTitleHistory = [], alternativeTitle = [] } = item;
  const titles: Record<Form['kind'], (Title | undefined)[]> = {
    current: [authorizedTitle],
    former: authorizedTitleHistory.map((revision) => revision.authorizedTitle),
    variant: [nonAuthorizedTitle, ...alternativeTitle],
  };
  function textsOf(title: Title | undefined): string[] {
    if (!title) return [];
    const article = articleIn(title) ?? mainArticle;
    return article && title.title.startsWith(article)
      ? [title.title, title.title.slice(article.length)]
      : [title.title];
  }
  return FORM_KINDS.flatMap((kind) => titles[kind].flatMap(textsOf).map((text) => ({ text, kind })));
}
