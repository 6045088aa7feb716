/** Several values in one cell: `a | b`. A bar in a value is written `\|`. */

/** Says that a value is absent on purpose, where an empty cell would get a default. */
export const NOTHING = '(ei mitään)';

export function meansNothing(text: string): boolean {
  return /^\((?:ei mitään|inget|none)\)$/i.test(text);
}

/** Empty values keep their places, so that a column of notes lines up with its column of values. */
export function joinList(values: readonly (string | undefined)[]): string {
  // Only backslashes before a bar are special, so typed ones need no care.
  const escaped = values.map((value = '') =>
    value.includes('|') ? value.replace(/(\\*)\|/g, '$1$1\\|') : value,
  );
  return escaped.join(' | ').trim();
}

export function splitList(cell: string): string[] {
  if (!cell.includes('|')) return [cell];
  const values = [''];
  for (const [token, slashes = ''] of cell.matchAll(/(\\*)\||\\+|[^\\|]+/g)) {
    const isBar = token.endsWith('|');
    const isEscaped = slashes.length % 2 === 1;
    values.push(
      `${values.pop() ?? ''}${isBar ? slashes.slice(0, slashes.length >> 1) + (isEscaped ? '|' : '') : token}`,
    );
    if (isBar && !isEscaped) values.push('');
  }
  return values.map((value) => value.trim());
}
