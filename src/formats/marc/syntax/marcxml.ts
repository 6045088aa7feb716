import { msg } from '../../../messages/index.js';
import type { Bytes } from '../../../support/bytes.js';
import type { Log } from '../../../support/diagnostics.js';
import { utf8Chunks } from '../../../support/encoding.js';
import { InputError } from '../../../support/errors.js';
import type { Place } from '../../../support/places.js';
import { bytesOf } from '../../../support/platform.js';
import { createXmlParser, escapeAttribute, escapeXml, type XmlTag } from '../../../support/xml.js';
import type { DataField, MarcRecord, Subfield } from '../record.js';
import {
  buildRecord,
  replacedIn,
  type Piece,
  type PlacedRecord,
  type RecordBuilder,
  type Replacement,
  type Syntax,
} from './syntax.js';
import { cutXml } from './xml-cutter.js';

type Step = (builder: RecordBuilder) => void;

const attribute = (tag: XmlTag, name: string): string => tag.attributes[name]?.value ?? '';

/** Goes by local names, since files come with any namespace or none. A reply's own `record` has no fields. */
class RecordCollector {
  readonly finished: { place: Place; steps: Step[] }[] = [];
  count = 0;
  private line = 0;
  /** By the latest header of an OAI-PMH reply. Some servers send the record all the same. */
  private isDeleted = false;
  private content = '';
  private subfields: Subfield[] = [];
  private steps: Step[] = [];

  constructor(private readonly log: Log) {}

  open(tag: XmlTag, line: number): void {
    if (tag.local === 'record') this.line = line;
    if (tag.local === 'datafield') this.subfields = [];
    if (tag.local === 'header') this.isDeleted = attribute(tag, 'status') === 'deleted';
    if (tag.local === 'header' && this.isDeleted) {
      this.log.notice(msg.recordsSkipped({ recordKind: 'deleted' }), { line });
    }
    this.content = '';
  }

  text(text: string): void {
    this.content += text;
  }

  close(tag: XmlTag): void {
    const { content, subfields } = this;
    const indicators = (): string => ['ind1', 'ind2'].map((name) => attribute(tag, name).padEnd(1)).join('');
    if (tag.local === 'subfield') subfields.push([attribute(tag, 'code'), content]);
    else if (tag.local === 'datafield') {
      this.steps.push((builder) => builder.field(attribute(tag, 'tag'), indicators(), subfields));
    } else if (tag.local === 'controlfield') {
      this.steps.push((builder) => builder.control(attribute(tag, 'tag'), content));
    } else if (tag.local === 'leader') this.steps.push((builder) => builder.leader(content));
    else if (tag.local === 'record' && this.steps.length > 0) this.finish();
    else this.checkReply(tag, content.trim());
  }

  private finish(): void {
    const steps = this.steps.splice(0);
    const place = { record: ++this.count, line: this.line };
    if (!this.isDeleted) this.finished.push({ place, steps });
  }

  private checkReply({ local }: XmlTag, text: string): void {
    if (text === '') return;
    if (local === 'error' || local === 'message') {
      this.log.warning(msg.serverSays({ text }));
    }
    if (local === 'resumptionToken' || local === 'nextRecordPosition') {
      this.log.warning(msg.onePageOfReply());
    }
    if (local === 'recordData' && text.startsWith('<')) {
      throw new InputError(msg.escapedSruRecords());
    }
  }
}

async function* read(input: Bytes, log: Log): AsyncGenerator<PlacedRecord> {
  const collector = new RecordCollector(log);
  const parser = await createXmlParser(collector);
  const built = (): PlacedRecord[] =>
    collector.finished
      .splice(0)
      .flatMap(({ place, steps }) =>
        buildRecord(place, log, (builder) => steps.forEach((step) => step(builder))),
      );
  try {
    for await (const chunk of utf8Chunks(input, log)) {
      parser.write(chunk);
      yield* built();
    }
    parser.end();
  } catch (error) {
    // The records before a fault are sound.
    yield* built();
    if (!(error instanceof InputError) || error.code !== 'bad-syntax') throw error;
    throw new InputError(msg.restUnread({ cause: error.said }), {
      record: collector.count + 1,
      ...error.place,
    });
  }
}

/** A fault in one record's XML is thrown when it is parsed, and costs no other record. */
async function stepsOf(xml: string, log: Log): Promise<Step[]> {
  const collector = new RecordCollector(log);
  const parser = await createXmlParser(collector, true);
  try {
    parser.write(bytesOf(xml));
    parser.end();
    return collector.finished.flatMap(({ steps }) => steps);
  } catch (error) {
    return [
      () => {
        throw error;
      },
    ];
  }
}

/** `space` stands before the field's own tags, and `prefix` is that of its namespace. */
function fieldXml({ tag, indicators, subfields }: DataField, space: string, prefix = ''): string {
  const [ind1, ind2] = [escapeAttribute(indicators.charAt(0)), escapeAttribute(indicators.charAt(1))];
  let xml = `${space}<${prefix}datafield tag="${tag}" ind1="${ind1}" ind2="${ind2}">`;
  for (const [code, value] of subfields) {
    xml += `${space && `${space}  `}<${prefix}subfield code="${escapeAttribute(code)}">${escapeXml(value)}</${prefix}subfield>`;
  }
  return `${xml}${space}</${prefix}datafield>`;
}

/** A comment is matched too, so that a field inside one is not taken for a field. */
const DATA_FIELD =
  /(<!--.*?-->|(?<!\s)\s*<(?:[\w.-]+:)?datafield\b[^>]*?(?:\/>|>.*?<\/(?:[\w.-]+:)?datafield\s*>))/s;
const FIELD_START = /^(\s*)<([\w.-]+:)?datafield\b[^>]*?\stag\s*=\s*["'](\w+)/;

function withFields(xml: string, replacements: Replacement[]): string {
  function inPlaceOf(field: DataField, old: string): string {
    const [, space = '', prefix] = FIELD_START.exec(old) ?? [];
    return fieldXml(field, space, prefix);
  }
  const parts = replacements.length > 0 ? xml.split(DATA_FIELD) : [xml];
  return replacedIn(parts, replacements, (part) => FIELD_START.exec(part)?.[3], inPlaceOf).join('');
}

async function* pieces(input: Bytes, log: Log): AsyncGenerator<Piece[]> {
  let record = 0;
  for await (const [xml, isRecord] of cutXml(input, log)) {
    const steps = isRecord ? await stepsOf(xml, log) : [];
    const parse: Step = (builder) => steps.forEach((step) => step(builder));
    const copy = (replacements: Replacement[]): string => withFields(xml, replacements);
    yield [steps.length > 0 ? { place: { record: ++record }, parse, copy } : { filler: xml }];
  }
}

function format({ leader, controls, fields }: MarcRecord): string {
  const type = leader.charAt(6) === 'z' ? ' type="Authority"' : '';
  let xml = `  <record${type}>\n    <leader>${escapeXml(leader)}</leader>`;
  for (const [tag, value] of controls) {
    xml += `\n    <controlfield tag="${tag}">${escapeXml(value)}</controlfield>`;
  }
  for (const field of fields) xml += fieldXml(field, '\n    ');
  return `${xml}\n  </record>\n`;
}

export const syntax: Syntax = {
  read,
  pieces,
  format,
  header: '<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="http://www.loc.gov/MARC21/slim">\n',
  footer: '</collection>\n',
};
