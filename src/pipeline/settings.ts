import type { Format, FormatOptions } from '../formats/format.js';
import { msg } from '../messages/index.js';
import { MESSAGE_LOCALES, type MessageLocale } from '../messages/locales.js';
import type { Choices } from '../model/choices.js';
import type { Meta } from '../model/types.js';
import { UsageError } from '../support/errors.js';
import type { FintoSettings } from '../vocab/finto.js';
import type { Source } from './source.js';

export interface Settings {
  /** The input's format, if it is not to be told from the content. */
  from?: string;
  /** The output's format; JSON by default. */
  to?: string;
  /** The formats' own options, such as `{ agency: 'FI-NL' }`. */
  options?: FormatOptions;
  /** More formats. */
  plugins?: readonly Format[];
  /** Makes warnings errors. */
  strict?: boolean;
  /** Goes on with the sound items in spite of errors. */
  keepGoing?: boolean;
  /** In a comparison, leaves out the works of composers whom only one of the sources has. */
  sharedComposers?: boolean;
  /** Takes the place of these keys in the input's meta. */
  meta?: Pick<Meta, 'createdBy' | 'createdAt' | 'license'>;
  /** SKOS dumps of KANTO, SEKO, SLM or YSO places, to link terms with. */
  vocabularies?: readonly Source[];
  /** Asks Finto about terms in spreadsheets that are still unknown. Nothing else uses the network. */
  finto?: boolean | FintoSettings;
  /** What a user has decided about columns, words, names and titles: the object, or the content of its file. */
  choices?: Choices | Uint8Array | string;
  /** An earlier edition in any format. The works of a list keep the ids that they have there. */
  idsFrom?: Source;
  /** The language of messages and advice; English by default. */
  locale?: MessageLocale;
}

const NAMES: Record<keyof Settings, true> = {
  from: true,
  to: true,
  options: true,
  plugins: true,
  strict: true,
  keepGoing: true,
  sharedComposers: true,
  meta: true,
  vocabularies: true,
  finto: true,
  locale: true,
  choices: true,
  idsFrom: true,
};

export function checkSettings(settings: Settings): void {
  const unknown = Object.keys(settings).find((name) => !(name in NAMES));
  if (unknown) {
    throw new UsageError(msg.noSuchSetting({ name: unknown, names: Object.keys(NAMES) }));
  }
  if (settings.keepGoing && settings.options?.since !== undefined) {
    throw new UsageError(msg.updateKeepsGoing());
  }
  if (!MESSAGE_LOCALES.includes(settings.locale ?? 'en')) {
    throw new UsageError(msg.flagTakes({ flag: 'locale', choices: MESSAGE_LOCALES }));
  }
}
