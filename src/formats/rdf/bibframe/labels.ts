/** Labels, and the overrides that hold what a catalogue says beyond a derived value. */
import { msg } from '../../../messages/index.js';
import { formatDetail, parseDetail, type Detail } from '../../../model/departures.js';
import type { Label } from '../../../model/types.js';
import type { Log } from '../../../support/diagnostics.js';
import { isDefined, nonEmpty, same } from '../../../support/values.js';
import { byCodeUnits } from '../../../support/words.js';
import { isLanguageTag } from '../namespaces.js';
import { Node, type Iri, type Value } from '../node.js';
import type { Resource } from '../resource.js';

const FIRST_LOCALES = ['fi', 'sv', 'en'];
/** The locale of a label that has no language tag. */
const UNDETERMINED = 'und';

const sortKey = (locale: string): string =>
  `${FIRST_LOCALES.includes(locale) ? FIRST_LOCALES.indexOf(locale) : 9}${locale}`;
const survivesAsTag = (locale: string): boolean => isLanguageTag(locale) && locale === locale.toLowerCase();

/** Whether plain rdfs:labels give the label back: one text a language, in the usual order. */
export function isPlain(label: Label): boolean {
  return label.every(
    ({ locale }, index) =>
      survivesAsTag(locale) && (index === 0 || sortKey(label[index - 1]?.locale ?? '') < sortKey(locale)),
  );
}

export function addPlainLabel(node: Node, label: Label | undefined): Node {
  for (const { locale, literal } of label ?? []) node.add('rdfs:label', { text: literal, language: locale });
  return node;
}

/** One text for each language. A bare literal is its own label. */
export function plainLabelOf(resource: Resource): Label | undefined {
  const texts = resource.literal === undefined ? resource.all('rdfs:label', 'skos:prefLabel') : [resource];
  const entries = texts.flatMap(({ literal, language }) =>
    literal === undefined ? [] : [{ locale: language || UNDETERMINED, literal }],
  );
  const byLocale = new Map(entries.reverse().map((entry) => [entry.locale, entry]));
  return nonEmpty([...byLocale.values()].sort((a, b) => byCodeUnits(sortKey(a.locale), sortKey(b.locale))));
}

function labelList(label: Label | undefined, log: Log): Value[] {
  return (label ?? []).map(({ locale, literal }) => {
    if (survivesAsTag(locale)) return { text: literal, language: locale };
    if (!isLanguageTag(locale)) {
      log.warning(msg.notLanguageTag({ locale }));
    }
    return new Node().add('rdf:value', literal).add('teos:locale', locale);
  });
}

/** An override names the `basis` that it is for, so that it lapses when that is edited. */
export function overrideLabel(
  owner: Node,
  basis: Iri | string | undefined,
  label: Label | undefined,
  log: Log,
): void {
  owner.add('teos:override', new Node().add('teos:of', basis).add('teos:label', labelList(label, log)));
}

export function addLabel(
  owner: Node,
  basis: Iri | string | undefined,
  label: Label | undefined,
  derived: Label | undefined,
  log: Log,
): Node {
  if (!same(label, derived)) overrideLabel(owner, basis, label, log);
  return owner;
}

export function addDepartures(owner: Node, basis: string | undefined, departures: Detail[]): Node {
  const override = new Node().add('teos:of', basis);
  for (const departure of departures) override.add('teos:departure', formatDetail(departure));
  return departures.length > 0 ? owner.add('teos:override', override) : owner;
}

function overridesFor(owner: Resource | undefined, basis: string | undefined): Resource[] {
  return owner?.all('teos:override').filter((override) => override.text('teos:of') === basis) ?? [];
}

export function labelOf(
  owner: Resource | undefined,
  basis: string | undefined,
  derived: Label | undefined,
): Label | undefined {
  const texts = overridesFor(owner, basis)
    .map((override) => override.list('teos:label'))
    .find(isDefined);
  if (!texts) return derived;
  return nonEmpty(
    texts.map((text) => ({
      locale: text.language ?? text.text('teos:locale') ?? UNDETERMINED,
      literal: text.literal ?? text.text('rdf:value') ?? '',
    })),
  );
}

export function departuresOf(owner: Resource | undefined, basis: string | undefined): Detail[] {
  return overridesFor(owner, basis).flatMap((override) =>
    override
      .all('teos:departure')
      .map(({ literal = '' }) => parseDetail(literal))
      .filter(isDefined),
  );
}

/** The label of a node that belongs to one statement. */
export function addOwnLabel(node: Node, label: Label | undefined, log: Log): Node {
  return isPlain(label ?? []) ? addPlainLabel(node, label) : addLabel(node, undefined, label, undefined, log);
}

export function ownLabelOf(node: Resource): Label | undefined {
  return labelOf(node, undefined, plainLabelOf(node));
}
