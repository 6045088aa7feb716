import { msg } from '../messages/index.js';
import { peek } from '../support/bytes.js';
import type { Log } from '../support/diagnostics.js';
import { sampleText } from '../support/encoding.js';
import { logInputError } from '../support/errors.js';
import { Vocabulary } from '../vocab/vocabulary.js';
import type { Settings } from './settings.js';
import { openSource, type Source } from './source.js';

async function addDump(source: Source, vocabulary: Vocabulary, log: Log): Promise<void> {
  const { addSkos, readSkos } = await import('../vocab/skos.js');
  const { name, bytes: all } = openSource(source);
  const fileLog = log.at({ file: name });
  try {
    const { head, bytes } = await peek(all, 1024);
    const concepts = await readSkos(bytes, /^\s*<(?:\?xml|!--|\w+:RDF)/.test(sampleText(head)), fileLog);
    if (addSkos(concepts, vocabulary) === 0) {
      fileLog.warning(msg.emptyDump());
    }
  } catch (error) {
    logInputError(error, fileLog);
  }
}

export async function loadVocabulary({ vocabularies = [], finto }: Settings, log: Log): Promise<Vocabulary> {
  const source = finto
    ? (await import('../vocab/finto.js')).fintoSource(finto === true ? {} : finto)
    : undefined;
  const vocabulary = new Vocabulary(source);
  for (const dump of vocabularies) await addDump(dump, vocabulary, log);
  return vocabulary;
}
