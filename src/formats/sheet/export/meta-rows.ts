/** The catalogue's meta as glossary rows of the type `luettelo`. */
import { licenseOf } from '../../../model/meta.js';
import type { CatalogueComposer, Meta } from '../../../model/types.js';
import { defined, nonEmpty } from '../../../support/values.js';
import type { Locale } from '../../../support/words.js';
import type { Cells } from '../row.js';
import { definitionIn, definitionRow } from './glossary.js';
import { detailIn, optionalDetail, type Definition } from './kinds/kind.js';
import { CATEGORY, NAME } from './kinds/terms.js';

export const META_ROW = 'catalogue';
/** Marks an export, whose meta is complete. Version 2 adds the column `order`, which only a workbook has. */
const FORMATS = { text: 'teosluettelo 1', workbook: 'teosluettelo 2' };

export function metaRows(
  { createdBy, createdAt, license, composer, apiVersion }: Meta,
  locale: Locale,
  isWorkbook: boolean,
): Cells[] {
  const row = (key: string, definition: Definition): Cells =>
    definitionRow(META_ROW, key, definition, locale);
  const plain = {
    format: isWorkbook ? FORMATS.workbook : FORMATS.text,
    createdBy,
    createdAt,
    license: license?.name,
    licenseUrl: license?.url,
    apiVersion,
    composerUrl: composer?.url,
  };
  const introductions = (composer?.introduction ?? []).map(({ locale: language, text, author, url }) => ({
    text,
    uri: url,
    details: [...optionalDetail('locale', language), ...optionalDetail('author', author)],
  }));
  return [
    ...Object.entries(plain).flatMap(([key, text]) =>
      text === undefined ? [] : [row(key, { text, details: [] })],
    ),
    ...(composer ? [row('composer', NAME.define(composer))] : []),
    // The numbers keep the order when the rows are sorted.
    ...introductions.map((definition, index) => row(`introduction ${index + 1}`, definition)),
    ...(composer?.workCategories ?? []).map((category, index) =>
      row(`workCategory ${index + 1}`, CATEGORY.define(category)),
    ),
  ];
}

export function isExport(rows: Cells[]): boolean {
  return rows.some(({ key }) => key === 'format');
}

export function metaIn(rows: Cells[]): Meta {
  const text = (name: string): string | undefined => rows.find(({ key }) => key === name)?.title;
  const all = (name: string): Definition[] =>
    rows
      .filter(({ key = '' }) => key.replace(/ \d+$/, '') === name)
      .sort((a, b) => (a.key ?? '').localeCompare(b.key ?? '', 'en', { numeric: true }))
      .map(definitionIn);
  const introduction = all('introduction').map(({ text: words, uri, details }) =>
    defined({
      locale: detailIn(details, 'locale'),
      text: words,
      author: detailIn(details, 'author'),
      url: uri,
    }),
  );
  const [composer] = all('composer').map((definition): CatalogueComposer => {
    const workCategories = nonEmpty(all('workCategory').map((each) => CATEGORY.restore(each)));
    return defined({
      ...NAME.restore(definition),
      url: text('composerUrl'),
      introduction: nonEmpty(introduction),
      workCategories,
    });
  });
  const license = licenseOf(text('license'), text('licenseUrl'));
  return defined({
    createdBy: text('createdBy'),
    createdAt: text('createdAt'),
    license,
    composer,
    apiVersion: text('apiVersion'),
  });
}
