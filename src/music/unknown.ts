import { isListed } from '../support/word-lists.js';

const isListedAsUnknown = isListed('nothing-known');

/** Whether the words only say that nothing is known: a dash, `?`, `[s.a.]`, `ei tiedossa`. */
export function isUnknown(text: string): boolean {
  return (
    /^[-–—]+$/.test(text) || (text.length < 40 && isListedAsUnknown(text.replace(/^[([](.+)[)\]]$/, '$1')))
  );
}
