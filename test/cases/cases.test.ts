/**
 * Each .txt file here is a transcript: what is right, small inputs, and commands with all that they print.
 * To add one, write it without the output, run `npx vitest run test/cases -u`, and read what it gave.
 */
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { ROOT, scratch, shell } from '../support/helpers.js';

const CASES = `${ROOT}/test/cases`;
/** `fields '100|4..' FILE` prints those fields of MarcEdit's text, with short ids. */
const FIELDS = String.raw`fields() { grep -E "^=($1)" "$2" | sed -E 's/(-[0-9a-f]{4})[-0-9a-f]{32}/\1/g; s/http:[^$]*[:/]//g'; }`;
const transcripts = readdirSync(CASES, { recursive: true, encoding: 'utf8' }).filter((name) =>
  name.endsWith('.txt'),
);

it.each(transcripts)('%s', async (name) => {
  const path = scratch();
  cpSync(`${CASES}/files`, path(), { recursive: true });
  const [purpose, ...sections] = readFileSync(`${CASES}/${name}`, 'utf8').split(/^--- /m);
  let transcript = purpose;
  for (const section of sections) {
    const [, heading, content] = /^(.*)\n?([^]*)$/.exec(section);
    if (heading.startsWith('$ ')) {
      const { stdout, status } = shell(`exec 2>&1; ${FIELDS}; ${heading.slice(2)}`, path());
      transcript += `--- ${heading}\n${stdout.trimEnd()}${status === 0 ? '' : `\n[exit ${status}]`}\n`;
    } else {
      path(heading, content);
      transcript += `--- ${section}`;
    }
  }
  expect(transcript).toContain('--- $ teos ');
  await expect(transcript).toMatchFileSnapshot(`${CASES}/${name}`);
});
