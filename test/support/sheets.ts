import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { itemsIn } from './helpers.js';

export const csv = (...rows) => stringify(rows);
export const cell = async (column, text) => (await itemsIn(csv(['Title', column], ['A', text])))[0];
export const rowsOf = (text) => parse(text, { bom: true, columns: true });
