/** Settling a word once for all rows. */
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { msg } from '../../../messages/index.js';
import type { Remedy } from '../../../pipeline/remedies.js';
import type { TermOption } from '../../../pipeline/terms.js';
import { SCHEMES } from '../../../vocab/schemes.js';
import { Button } from '../../parts/controls.js';
import { useJob } from '../../state/job.js';
import { useSession } from '../../state/session.js';
import { useSay } from '../../state/words.js';

/** Finto may be asked about each search, so a search waits for the typing to pause. */
const PAUSE_MS = 200;

export function TermRemedy({ scheme, word, candidates }: Extract<Remedy, { choice: 'terms' }>): VNode {
  const { settings, decide } = useSession();
  const say = useSay();
  const [text, setText] = useState('');
  const search = useJob('findTerms');
  useEffect(() => {
    if (text.trim() === '') return search.clear();
    const timer = setTimeout(
      () => search.start({ scheme, text, settings: { ...settings, choices: {} } }),
      PAUSE_MS,
    );
    return () => clearTimeout(timer);
  }, [text]);

  const choose = (term: TermOption | null): void => decide([[['terms', scheme, word], term]]);
  const buttons = (terms: TermOption[]): VNode[] =>
    terms.map((term) => <Button key={term.uri} label={term.label} onClick={() => choose(term)} />);
  const label = say(msg.searchScheme({ scheme: SCHEMES[scheme].name }));
  return (
    <fieldset>
      <legend>{say(msg.whatIsMeant({ word }))}</legend>
      <div class="actions">
        {buttons(candidates)}
        <Button look="plain" label={msg.keepAsText()} onClick={() => choose(null)} />
        <input
          type="search"
          value={text}
          aria-label={label}
          placeholder={label}
          onInput={({ currentTarget }) => setText(currentTarget.value)}
        />
      </div>
      <div class="actions found" role="status">
        {buttons(search.result?.terms ?? [])}
        {search.result?.terms.length === 0 && <span class="hint">{say(msg.noTermFound())}</span>}
        {search.result?.diagnostics.map(({ message }) => (
          <span key={message} class="hint">
            {message}
          </span>
        ))}
      </div>
    </fieldset>
  );
}
