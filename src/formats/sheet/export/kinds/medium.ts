import type { Detail } from '../../../../model/departures.js';
import { finnish, textOf } from '../../../../model/labels.js';
import {
  flagDetails,
  mediumLabel,
  mediumOf,
  performerOf,
  storedFlags,
  withFlags,
} from '../../../../model/medium.js';
import type { Medium, Performer } from '../../../../model/types.js';
import { parseMedium } from './medium-words.js';
import { defined, nonEmpty } from '../../../../support/values.js';
import { BUILT_IN, detailIn, optionalDetail, type Kind } from './kind.js';
import { defineLabel, restoreLabel } from './terms.js';

const PERFORMER = 'performer';

function definePerformer(performer: Performer): Detail[] {
  const { text = '', details } = defineLabel(performer.label);
  return [
    [PERFORMER, text],
    ...details,
    ...optionalDetail('uri', performer.sekoUri),
    ...optionalDetail('count', performer.itemCount),
    ...flagDetails(performer),
    ...optionalDetail('note', performer.note),
  ];
}

function restorePerformer(details: Detail[]): Performer {
  const flags = storedFlags((flag) => detailIn(details, flag) || undefined);
  const count = detailIn(details, 'count');
  const label = restoreLabel({ text: detailIn(details, PERFORMER) || undefined, details });
  return withFlags(
    {
      label,
      itemCount: count === undefined ? undefined : Number(count),
      sekoUri: detailIn(details, 'uri'),
      note: detailIn(details, 'note'),
    },
    flags,
  );
}

export const MEDIUM: Kind<Medium> = {
  rowType: 'medium',
  words: ({ label, items }) => textOf(label ?? mediumLabel(items)),
  derive(words) {
    const named = parseMedium(words, BUILT_IN);
    const items = named.flatMap(({ term, count, note }) => {
      const concept = BUILT_IN.sure('seko', term);
      return concept
        ? [defined({ label: finnish(concept.label), itemCount: count, ...performerOf(concept), note })]
        : [];
    });
    return items.length === named.length ? mediumOf(items, words) : undefined;
  },
  define({ label, items = [] }) {
    const { text, details } = defineLabel(label);
    return { text, details: [...details, ...items.flatMap(definePerformer)] };
  },
  restore({ text, details }) {
    // Each performer's details follow its name.
    const groups: Detail[][] = [[]];
    for (const detail of details) {
      if (detail[0] === PERFORMER) groups.push([]);
      groups.at(-1)?.push(detail);
    }
    const [own = [], ...performers] = groups;
    return defined({
      label: restoreLabel({ text, details: own }),
      items: nonEmpty(performers.map(restorePerformer)),
    });
  },
};
