import { msg } from '../../messages/index.js';
import type { Format } from '../format.js';
import { readJson } from './read.js';
import { writeJson } from './write.js';

export const json: Format = {
  name: 'json',
  description: msg.aboutJson(),
  extensions: ['.json'],
  verbatim: true,
  detect: ({ text }) =>
    /^\s*\{/.test(text) && /"(?:meta|items)"\s*:/.test(text) && !/"(?:@context|leader)"\s*:/.test(text),
  read: readJson,
  write: writeJson,
};
