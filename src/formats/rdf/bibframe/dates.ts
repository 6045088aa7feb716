/** The date of creation, and the dates and places of occasions. */
import {
  creationEdtf,
  creationOf,
  occasionEdtf,
  occasionOf,
  performanceLabel,
} from '../../../model/dated.js';
import { dateDepartures, withDepartures } from '../../../model/departures.js';
import { finnish, textOf } from '../../../model/labels.js';
import { readStoredDate } from '../../../model/stored-date.js';
import type { CreationDate, FirstPublication, Occasion, Performance } from '../../../model/types.js';
import { defined } from '../../../support/values.js';
import type { Resource } from '../resource.js';
import { Node, type TypedText } from '../node.js';
import { addDepartures, addLabel, addOwnLabel, departuresOf, labelOf, ownLabelOf } from './labels.js';
import { nodeRule, valueRule } from './rule.js';
import type { ReadScope, WriteScope } from './scope.js';
import { readTerm, termValue } from './terms.js';

const edtfLiteral = (edtf: string): TypedText => ({ text: edtf, datatype: 'datatype:edtf' });

export const creationYear = valueRule<CreationDate>({
  plain: ['bf:originDate'],
  qualified: 'teos:creation',
  write(date, node, { log }) {
    const stated = creationEdtf(date);
    if (stated === undefined) {
      return void addDepartures(addOwnLabel(node, date.label, log), undefined, dateDepartures(date, {}));
    }
    const derived = creationOf(stated);
    const edtf = creationEdtf(derived) ?? stated;
    addDepartures(addLabel(node, edtf, date.label, derived.label, log), edtf, dateDepartures(date, derived));
    return edtfLiteral(edtf);
  },
  read(value, node, scope) {
    const text = value?.literal ?? value?.text('rdfs:label');
    if (text === undefined) {
      return node && withDepartures({ label: ownLabelOf(node) }, departuresOf(node, undefined));
    }
    const edtf = readStoredDate(text, text, 'bf:originDate', scope.log);
    if (edtf === undefined) return { label: finnish(text) };
    const derived = withDepartures(creationOf(edtf), departuresOf(node, edtf));
    return { ...derived, label: labelOf(node, edtf, derived.label) };
  },
});

export function addOccasion(node: Node, occasion: Occasion, scope: WriteScope): Node {
  const stated = occasionEdtf(occasion);
  if (stated !== undefined) {
    const derived = occasionOf(stated);
    const edtf = occasionEdtf(derived) ?? stated;
    addDepartures(node.add('bf:date', edtfLiteral(edtf)), edtf, dateDepartures(occasion, derived));
  }
  const { place } = occasion;
  return node.add('bf:place', place && termValue(node, 'bf:Place', place.label, place.ysoUri, scope));
}

export function readOccasion(node: Resource, scope: ReadScope): Occasion & { note?: string } {
  const [text, place] = [node.text('bf:date'), node.one('bf:place')];
  const edtf = text === undefined ? undefined : readStoredDate(text, text, 'bf:date', scope.log);
  const { label, uri } = place ? readTerm(node, place, 'yso', scope) : {};
  const date =
    edtf === undefined ? { note: text } : withDepartures(occasionOf(edtf), departuresOf(node, edtf));
  return { ...date, place: place && defined({ label, ysoUri: uri }) };
}

export const firstPerformed = nodeRule<Performance>({
  predicates: ['teos:firstPerformance'],
  write(performance, scope) {
    const derived = performanceLabel(performance);
    return addLabel(
      addOccasion(new Node(['bf:Event']), performance, scope),
      textOf(derived),
      performance.label,
      derived,
      scope.log,
    );
  },
  read(node, scope) {
    const occasion = readOccasion(node, scope);
    const derived = performanceLabel(occasion);
    return { label: labelOf(node, textOf(derived), derived), ...occasion };
  },
});

export const firstPublication = nodeRule<FirstPublication>({
  predicates: ['teos:firstPublication'],
  write: ({ label }, { log }) => addOwnLabel(new Node(['bf:Publication']), label, log),
  read: (node) => ({ label: ownLabelOf(node) }),
});
