import { defined } from '../support/values.js';
import type { Coded, Label, Role } from './types.js';

/** Catalogues are in Finnish, so every derived label is. */
export const MAIN_LOCALE = 'fi';

export function finnish(literal: string): Label;
export function finnish(literal: string | undefined): Label | undefined;
export function finnish(literal: string | undefined): Label | undefined {
  return literal === undefined ? undefined : [{ locale: MAIN_LOCALE, literal }];
}

/** A label's first text, which stands for it where only one fits. */
export function textOf(label: Label | undefined): string | undefined {
  return label?.[0]?.literal;
}

export function roleAsCoded({ code, label }: Role): Coded {
  return { code, label: label?.map((entry) => ({ locale: entry.locale, literal: entry.label })) };
}

export function codedAsRole({ code, label }: Coded): Role {
  return defined({ code, label: label?.map(({ locale, literal }) => ({ locale, label: literal })) });
}
