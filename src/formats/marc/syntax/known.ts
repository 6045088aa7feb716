/** The syntaxes of MARC: how each is told from the others, and where its code is. */
import { msg } from '../../../messages/index.js';
import type { Message } from '../../../messages/message.js';
import { streamOf } from '../../../support/bytes.js';
import type { Log } from '../../../support/diagnostics.js';
import { sampleText } from '../../../support/encoding.js';
import { bytesOf } from '../../../support/platform.js';
import { SAMPLE_BYTES } from '../../format.js';
import type { PlacedRecord, Syntax } from './syntax.js';

export interface KnownSyntax {
  name: string;
  extensions: string[];
  description: Message;
  looksLike(text: string): boolean;
  load(): Promise<{ syntax: Syntax }>;
}

export const SYNTAXES: KnownSyntax[] = [
  {
    name: 'marc',
    extensions: ['.mrc', '.marc'],
    description: msg.aboutMarc(),
    looksLike: (text) => /^\s*[\d ]{4,5}[a-z]{2}[^\x1e]*\x1e/.test(text),
    load: () => import('./iso2709.js'),
  },
  {
    name: 'marcxml',
    extensions: ['.xml'],
    description: msg.aboutMarcXml(),
    looksLike: (text) =>
      /^\s*</.test(text) && /<(?:\w+:)?(?:record|collection|OAI-PMH|searchRetrieveResponse)[\s>/]/.test(text),
    load: () => import('./marcxml.js'),
  },
  {
    name: 'mrk',
    extensions: ['.mrk'],
    description: msg.aboutMrk(),
    looksLike: (text) => /^\s*=(?:LDR|\d{3}) /.test(text),
    load: () => import('./mrk.js'),
  },
  {
    name: 'aleph',
    extensions: ['.seq'],
    description: msg.aboutAleph(),
    looksLike: (text) => /^\s*\d{9} \w{3}.. L /.test(text),
    load: () => import('./aleph.js'),
  },
  {
    name: 'marcjson',
    extensions: ['.ndjson'],
    description: msg.aboutMarcJson(),
    looksLike: (text) =>
      /^\s*(?:\[\s*)?\{\s*"(?:leader|fields)"\s*:/.test(text) ||
      /^\s*[[{][^]*"leader"\s*:[^]*"subfields"\s*:/.test(text),
    load: () => import('./marc-json.js'),
  },
];

/** The records of a file in any of the syntaxes. */
export async function* recordsIn(content: Uint8Array | string, log: Log): AsyncGenerator<PlacedRecord> {
  const text = sampleText(bytesOf(content).subarray(0, SAMPLE_BYTES));
  const known = SYNTAXES.find((each) => each.looksLike(text));
  if (known) yield* (await known.load()).syntax.read(streamOf(content), log);
}
