import { expect, it, vi } from 'vitest';
import { read, write } from '../../src/index.js';
import { ScratchFile } from '../../src/support/platform.js';
import { catalogueOf, work } from './helpers.js';

// A heap that seems full sends every spool to its file.
vi.mock('node:v8', () => ({ getHeapStatistics: () => ({ used_heap_size: Infinity }) }));

it.each(['marc', 'csv'])('%s returns whole when its items wait on disk', async (to) => {
  const [appended, closed] = [
    vi.spyOn(ScratchFile.prototype, 'append'),
    vi.spyOn(ScratchFile.prototype, 'close'),
  ];
  const many = catalogueOf(...Array.from({ length: 450 }, (_, index) => work(`Teos ä ${index}`, {}, index)));
  expect((await read((await write(many, { to })).output)).catalogue).toStrictEqual(many);
  expect(appended).toHaveBeenCalled();
  expect(closed).toHaveBeenCalledTimes(2);
  vi.restoreAllMocks();
});
