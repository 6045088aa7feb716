import type { Format } from '../format.js';
export const rdfFormats: Format[] = [];
