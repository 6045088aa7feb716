/** Labels, codes and dates in the reader's language, where the catalogue or our tables have it. */
import { dateLabel, parseEdtf } from '../../../dates/index.js';
import { pathInWords } from '../../../messages/properties.js';
import type { CodeList } from '../../../model/code-lists.js';
import { MAIN_LOCALE, textOf } from '../../../model/labels.js';
import type { Coded, Label } from '../../../model/types.js';
import { capitalize, type Locale } from '../../../support/words.js';
import type { Scheme } from '../../../vocab/schemes.js';
import { builtInLabel } from '../../../vocab/tables.js';

export class Terms {
  constructor(readonly locale: Locale) {}

  /** The name of a key of the model, as a caption. */
  property(key: string): string {
    return capitalize(pathInWords(key, this.locale));
  }

  label(label: Label | undefined, translation?: string): string | undefined {
    const own = label?.find(({ locale }) => locale === this.locale)?.literal;
    return own ?? translation ?? textOf(label);
  }

  coded({ code, label }: Partial<Coded>, list: CodeList): string | undefined {
    return this.label(label, list.entry(code)?.[this.locale]) ?? code;
  }

  concept(scheme: Scheme, label: Label | undefined, uri: string | undefined): string | undefined {
    return this.label(label, builtInLabel(scheme, uri, this.locale)) ?? uri;
  }

  date(edtf: string): string {
    return dateLabel(parseEdtf(edtf), this.locale);
  }

  /** The cataloguer's own words, if the label is more than what follows from the other keys. */
  ownWords(label: Label | undefined, derived: string | undefined): string | undefined {
    const isDerived = label?.every(({ locale, literal }) => locale === MAIN_LOCALE && literal === derived);
    return isDerived ? undefined : this.label(label);
  }
}
