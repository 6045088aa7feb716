/** Reading a file of choices, and applying those that hold for any input. */
import type { CatalogueStream, FormatOptions } from '../formats/format.js';
import { msg } from '../messages/index.js';
import {
  checkedChoices,
  flagChoices,
  TERM_SCHEMES,
  type Choices,
  type NameChoice,
} from '../model/choices.js';
import { nameId } from '../model/ids.js';
import { namesIn } from '../model/item.js';
import type { Item, Name } from '../model/types.js';
import type { Log } from '../support/diagnostics.js';
import { wholeText } from '../support/encoding.js';
import { causeOf, UsageError } from '../support/errors.js';
import { defined } from '../support/values.js';
import { fold } from '../support/words.js';
import { canonicalUri, SCHEMES, type Scheme } from '../vocab/schemes.js';
import type { Concept } from '../vocab/term-index.js';
import { Vocabulary } from '../vocab/vocabulary.js';
import type { Settings } from './settings.js';

export async function loadChoices(given: Settings['choices'], log: Log): Promise<Choices> {
  if (typeof given !== 'string' && !(given instanceof Uint8Array)) return checkedChoices(given ?? {});
  try {
    return checkedChoices(JSON.parse(await wholeText(given, log.at({ file: '--choices' }))));
  } catch (error) {
    throw error instanceof UsageError
      ? error
      : new UsageError(msg.optionFileUnreadable({ flag: '--choices', cause: causeOf(error) }));
  }
}

/** The readers' options, with those that the choices hold where no flag says otherwise. */
export function chosenOptions(choices: Choices, given: FormatOptions): FormatOptions {
  return { ...defined(flagChoices(choices)), ...defined(given) };
}

function conceptOf(
  scheme: Scheme,
  term: string | { label: string; uri: string },
  vocabulary: Vocabulary,
): Concept {
  const words = typeof term === 'string' ? term : term.uri;
  const uri = canonicalUri(scheme, words);
  const known = uri ? vocabulary.byUri(scheme, uri) : vocabulary.sure(scheme, words);
  if (known) return known;
  if (uri && typeof term !== 'string') return { uri, label: term.label };
  throw new UsageError(msg.unknownChosenTerm({ term: words, scheme: SCHEMES[scheme].name }));
}

export function settleTerms({ terms = {}, names = {} }: Choices, vocabulary: Vocabulary): void {
  const settled = TERM_SCHEMES.flatMap((scheme) =>
    Object.entries(terms[scheme] ?? {}).map(
      ([word, term]) => [scheme, word, term === null ? null : conceptOf(scheme, term, vocabulary)] as const,
    ),
  );
  for (const [scheme, word, concept] of settled) vocabulary.choose(scheme, word, concept);
  for (const [word, { name = word, kantoUri }] of Object.entries(names)) {
    vocabulary.choose(
      'kanto',
      word,
      kantoUri ? (vocabulary.byUri('kanto', kantoUri) ?? { uri: kantoUri, label: name }) : null,
    );
  }
}

/** A name whose id follows from its words gets a new one with them; any other id stays. */
function settleName(name: Name, chosen: Map<string, NameChoice>): void {
  const choice = chosen.get(fold(name.name));
  if (!choice) return;
  if (choice.name !== undefined && name.id === nameId(name.name)) name.id = nameId(choice.name);
  Object.assign(name, defined(choice));
}

const namesByWord = ({ names = {} }: Choices): Map<string, NameChoice> =>
  new Map(Object.entries(names).map(([word, choice]) => [fold(word), choice]));

/** Shows an item as it will be with the chosen names, and leaves it as it is. */
export function chosenNames(choices: Choices): (item: Item) => Item {
  const chosen = namesByWord(choices);
  return (item) => {
    const copy = chosen.size > 0 ? structuredClone(item) : item;
    for (const name of namesIn(copy)) settleName(name, chosen);
    return copy;
  };
}

export function withChosenNames(catalogue: CatalogueStream, choices: Choices): CatalogueStream {
  const chosen = namesByWord(choices);
  if (chosen.size === 0) return catalogue;
  if (catalogue.meta.composer) settleName(catalogue.meta.composer, chosen);
  async function* items(): AsyncGenerator<Item> {
    for await (const item of catalogue.items) {
      for (const name of namesIn(item)) settleName(name, chosen);
      yield item;
    }
  }
  return { ...catalogue, items: items() };
}
