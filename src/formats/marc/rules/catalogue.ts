/** The catalogue's meta, in 980-983 of the first record. A record of its own would load as a work. */
import { msg } from '../../../messages/index.js';
import { nameTypeOf } from '../../../model/code-lists.js';
import { labelDetails, labelTexts } from '../../../model/departures.js';
import { licenseOf } from '../../../model/meta.js';
import type { CatalogueComposer, Meta } from '../../../model/types.js';
import { defined, nonEmpty } from '../../../support/values.js';
import { detailOf, detailsOf, Field } from '../fields/field.js';
import type { RecordReading } from '../fields/reading.js';
import { valueOf, type DataField, type Subfield } from '../record.js';

/** The version of the local fields. A change that old records cannot be read by needs a new one. */
const VERSION = '1';
const NAME = 'teosluettelo';

export const CATALOGUE_LEAD: Subfield[] = [
  ['i', NAME],
  ['v', VERSION],
];

export function catalogueFields({ createdBy, createdAt, license, composer, apiVersion }: Meta): Field[] {
  const catalogue = new Field('980').addAll(CATALOGUE_LEAD).add('a', createdBy).add('d', createdAt);
  catalogue.add('l', license?.name).add('u', license?.url).add('x', apiVersion);
  if (!composer) return [catalogue];
  return [
    catalogue,
    new Field('981')
      .add('a', composer.name)
      .add('w', composer.id)
      .add('0', composer.kantoUri)
      .add('u', composer.url)
      .detail('kind', composer.nameType),
    ...(composer.introduction ?? []).map(({ locale, text, author, url }) =>
      new Field('982').add('l', locale).add('a', text).add('b', author).add('u', url),
    ),
    ...(composer.workCategories ?? []).map(({ code, label }) =>
      new Field('983').add('a', code).details(label ? labelDetails(label) : []),
    ),
  ];
}

function readComposer(field: DataField, reading: RecordReading): CatalogueComposer {
  const introduction = reading.take(['982']).map((each) =>
    defined({
      locale: valueOf(each, 'l'),
      text: valueOf(each, 'a'),
      author: valueOf(each, 'b'),
      url: valueOf(each, 'u'),
    }),
  );
  const workCategories = reading
    .take(['983'])
    .map((each) => defined({ code: valueOf(each, 'a') ?? '', label: nonEmpty(labelTexts(detailsOf(each))) }));
  return defined({
    name: valueOf(field, 'a') ?? '',
    id: valueOf(field, 'w'),
    kantoUri: valueOf(field, '0'),
    nameType: nameTypeOf(detailOf(field, 'kind')),
    url: valueOf(field, 'u'),
    introduction: nonEmpty(introduction),
    workCategories: nonEmpty(workCategories),
  });
}

export function readCatalogueFields(reading: RecordReading): Meta | undefined {
  const [catalogue] = reading.take(['980'], (field) => valueOf(field, 'i') === NAME);
  if (!catalogue) return undefined;
  if (valueOf(catalogue, 'v') !== VERSION) {
    reading.log.warning(msg.laterRelease());
  }
  const license = licenseOf(valueOf(catalogue, 'l'), valueOf(catalogue, 'u'));
  const [composer] = reading.take(['981']);
  return defined({
    createdBy: valueOf(catalogue, 'a'),
    createdAt: valueOf(catalogue, 'd'),
    license,
    composer: composer && readComposer(composer, reading),
    apiVersion: valueOf(catalogue, 'x'),
  });
}
