import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { link } from '../../../../src/index.js';
import { DATA } from '../../../support/helpers.js';
import { recordOf } from './support.js';

it.skipIf(!DATA).each(['armasjarnefelt', 'ernestpingoud'])(
  'every current and former title of %s leads to its item',
  async (name) => {
    const catalogue = readFileSync(`${DATA}/data/catalogues/${name}.json`);
    const headings = JSON.parse(String(catalogue)).items.flatMap((item) =>
      [item, ...(item.authorizedTitleHistory ?? [])]
        .filter(() => item.authorizedTitle)
        .map(({ authorizedTitle: { title } }) => ({
          item: item.id,
          field: `700  12$a${item.composer.name}.$t${title}`,
        })),
    );
    const { output, changes } = await link(catalogue, headings.map(({ field }) => recordOf(field)).join(''));
    expect(headings.filter(({ item }, index) => changes[index].item !== item)).toEqual([]);
    expect((await link(catalogue, output)).changes).toEqual([]);
  },
);
