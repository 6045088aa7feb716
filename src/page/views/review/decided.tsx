/** The decisions so far, each of which can be taken back. */
import type { VNode } from 'preact';
import { msg } from '../../../messages/index.js';
import type { Message } from '../../../messages/message.js';
import type { DecidedPart } from '../../../messages/page-review.js';
import type { Choices, NameChoice } from '../../../model/choices.js';
import { isDefined } from '../../../support/values.js';
import { Button } from '../../parts/controls.js';
import { usePaged } from '../../parts/paged.js';
import { useSession } from '../../state/session.js';
import { useSay } from '../../state/words.js';

interface Decided {
  path: [part: DecidedPart, ...keys: string[]];
  before: string;
  after: (Message | string | undefined)[];
}

const nameKindOf = ({ nameType }: NameChoice): Message | string | undefined =>
  nameType === 'person' || nameType === 'body' ? msg.nameKind({ body: nameType === 'body' }) : nameType;

export function decidedIn(choices: Choices, columnName: (id: string) => string): Decided[] {
  const { columns = {}, terms = {}, names = {}, cells = {}, titles = {}, roles = {}, rows = {} } = choices;
  const { ids = {}, works = {}, headings = {} } = choices;
  return [
    ...Object.entries(cells).map(([address, { was, now }]): Decided => ({
      path: ['cells', address],
      before: `${address}: ${was}`,
      after: [now || msg.decidedOut()],
    })),
    ...Object.entries(roles).map(([words, role]): Decided => ({
      path: ['roles', words],
      before: words,
      after: [columnName(role)],
    })),
    ...Object.entries(rows).flatMap(([text, own]) =>
      Object.entries(own).map(([words, role]): Decided => ({
        path: ['rows', text, words],
        before: words,
        after: [columnName(role)],
      })),
    ),
    ...Object.entries(terms).flatMap(([scheme, words]) =>
      Object.entries(words).map(([word, term]): Decided => ({
        path: ['terms', scheme, word],
        before: word,
        after: [typeof term === 'string' ? term : (term?.label ?? msg.decidedAsText())],
      })),
    ),
    ...Object.entries(names).map(([word, choice]): Decided => ({
      path: ['names', word],
      before: word,
      after: [choice.name, nameKindOf(choice)],
    })),
    ...Object.entries(columns).map(([header, id]): Decided => ({
      path: ['columns', header],
      before: header,
      after: [id ? columnName(id) : msg.decidedOut()],
    })),
    ...Object.entries(titles).map(([id, title]): Decided => ({
      path: ['titles', id],
      before: '',
      after: [typeof title === 'string' ? title : title.title],
    })),
    ...Object.entries(headings).map(([heading, id]): Decided => ({
      path: ['headings', heading],
      before: heading,
      after: [id ?? msg.leaveHeadingButton()],
    })),
    ...Object.entries(ids).map(([id, chosen]): Decided => ({
      path: ['ids', id],
      before: '',
      after: [chosen === null ? msg.newWorkButton() : (works[chosen]?.titles[0] ?? chosen)],
    })),
  ];
}

export function DecidedList({ decided }: { decided: Decided[] }): VNode {
  const { decide } = useSession();
  const say = useSay();
  const [shown, more] = usePaged(decided, 20);
  return (
    <div class="card">
      <ul class="places decided">
        {shown.map(({ path, before, after }) => (
          <li key={path.join('\n')}>
            <span class="hint">{say(msg.decisionAbout({ part: path[0] }))}</span>
            <span>{[before, after.filter(isDefined).map(say).join(', ')].filter(Boolean).join(' → ')}</span>
            <Button look="plain" label={msg.takeBack()} onClick={() => decide([[path, undefined]])} />
          </li>
        ))}
      </ul>
      {more}
    </div>
  );
}
