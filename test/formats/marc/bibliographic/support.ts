import { link } from '../../../../src/index.js';
import { catalogueOf, fi, uuid, work } from '../../../support/helpers.js';

const composer = { name: 'Malli, Eero, 1870-1940', kantoUri: 'http://urn.fi/URN:NBN:fi:au:finaf:000000001' };
const year = (value) => ({ creationYear: [{ years: [{ year: value }] }] });
const opus = (number) => ({ workNumber: [{ number }] });
const former = (title) => ({ authorizedTitleHistory: [{ authorizedTitle: { title } }] });
const variant = (title) => ({ alternativeTitle: [{ title }] });
const medium = (label) => ({ mediumOfPerformance: [{ label: fi(label) }] });
const item = (number, title, ...more) => work(title, Object.assign({ composer }, ...more), number);
const under = (number, itemType, parent) => ({
  itemType,
  id: `${itemType}-${uuid(number)}`,
  parent: `work-${uuid(parent)}`,
});
const titled = (title, offset) => ({ authorizedTitle: { title, offset } });

export const CATALOGUE = JSON.stringify(
  catalogueOf(
    item(1, 'Sarjat, orkesteri (1895)', former('Sarjat, kamariork.'), year(1895)),
    item(
      2,
      'Sarjat, orkesteri (1895). Nro 1, Preludi',
      under(2, 'part', 1),
      former('Sarjat. kamariork. Nro 1, Preludi'),
    ),
    item(
      3,
      'Sarjat, orkesteri (1895); sovitettu, piano',
      under(3, 'arrangement', 1),
      former('Sarjat, kamariork.; sov., piano'),
    ),
    item(4, '', titled('Le rêve, op7', 3), opus('op7'), year(1917), variant('Unelma')),
    item(5, 'Tanssi, op10', opus('op10'), year(1918), medium('orkesteri'), variant('Laulelma')),
    item(6, 'Tanssi, op10 (1933)', opus('op10'), year(1933), variant('Laulelma')),
    item(7, '', titled('Yö merellä', 1)),
    item(8, '', { authorizedTitle: undefined, nonAuthorizedTitle: { title: 'Luonnos' } }),
    item(9, 'Laulut, lauluääni, piano, op11', opus('op11')),
    item(10, '', titled('En sommardag', 3), { composer: undefined }, variant('Kesäpäivä')),
    item(12, 'Laulut, lauluääni, piano, op11. Nro 1, Ilta', under(12, 'part', 9), variant('Romanssi')),
    item(13, 'Tähti', under(13, 'part', 9), opus('op11 nro 2')),
    item(14, 'Ilta'),
    item(15, 'Romanssi, viulu, piano'),
    item(11, 'Aamu', { composer: { name: 'Esimerkki, Aino' } }),
  ),
);

export const LEADER = '=LDR  00000ncm a2200000 i 4500';
export const MALLI = '100  1\\$aMalli, Eero,$d1870-1940.';
export const recordOf = (...fields) => [LEADER, ...fields.map((field) => `=${field}`), '\n'].join('\n');

/** `#3` for the id of the third item. */
export const withShortIds = (text) =>
  text
    .replace(/(?:\(teosluettelo\))?[a-z]+-00000000-0000-4000-8000-0*/g, '#')
    .replace(/00000000-0000-4000-8000-0*/g, '');

/** The record's fields after linking, and its warnings. A second run must change nothing. */
export async function linked(fields, settings = {}) {
  const { output, diagnostics } = await link(CATALOGUE, recordOf(...fields), settings);
  const again = await link(CATALOGUE, output, settings);
  if (String(again.output) !== String(output)) throw new Error(`a second run gave ${again.output}`);
  const warnings = diagnostics.filter(({ code }) => code === 'doubtful-heading');
  return {
    fields: withShortIds(String(output))
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => line.slice(1)),
    warnings: warnings.map(({ message }) => withShortIds(message)),
  };
}
