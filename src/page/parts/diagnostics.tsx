import type { VNode } from 'preact';
import { msg } from '../../messages/index.js';
import type { Diagnostic } from '../../support/diagnostics.js';
import { describePlace } from '../../support/places.js';
import { adviceOf } from '../doubts.js';
import { useLocale, useSay } from '../state/words.js';
import { usePaged } from './paged.js';

const PLACES_NAMED = 3;

function Entry({ diagnostic }: { diagnostic: Diagnostic }): VNode {
  const { severity, message, count, places } = diagnostic;
  const [say, locale] = [useSay(), useLocale()];
  const named = places.slice(0, PLACES_NAMED).map((place) => describePlace(place, locale));
  return (
    <li>
      <span class={`tag ${severity}`}>{say(msg.severity({ severity }))}</span> {message}
      {count > 1 && ` (${say(msg.times({ count }))})`}
      <p class="hint">{[...new Set(named)].join('; ')}</p>
      <p>{adviceOf(diagnostic)}</p>
    </li>
  );
}

/** Diagnostics to read, where nothing can be decided. */
export function DiagnosticList({ diagnostics }: { diagnostics: Diagnostic[] }): VNode {
  const [shown, more] = usePaged(diagnostics, 10);
  return (
    <>
      <ul class="diagnostics">
        {shown.map((diagnostic) => (
          <Entry key={diagnostic.message} diagnostic={diagnostic} />
        ))}
      </ul>
      {more}
    </>
  );
}
