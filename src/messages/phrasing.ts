/** The pieces of grammar that wordings share. */

const LONGEST_QUOTE = 120;

/** A user's text inside a message: on one line, and short. */
export function quote(text: string): string {
  const line = text.replace(/[\p{Cc}\s]+/gu, ' ');
  return `"${line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE - 3)}...` : line}"`;
}

export function quotes(texts: readonly string[], separator = ', '): string {
  return texts.map(quote).join(separator);
}

/** `2 items`; in Finnish, `many` is the partitive: `2 kohdetta`. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

/** The corrections that a message offers, nearest first. */
export interface Suggesting {
  candidates: readonly string[];
}

export function didYouMean(candidates: readonly string[]): string {
  return candidates.length > 0 ? `; did you mean ${quotes(candidates, ' or ')}?` : '';
}

export function tarkoititko(candidates: readonly string[]): string {
  return candidates.length > 0 ? `; tarkoititko ${quotes(candidates, ' tai ')}?` : '';
}

export function menadeDu(candidates: readonly string[]): string {
  return candidates.length > 0 ? `; menade du ${quotes(candidates, ' eller ')}?` : '';
}
