/** Marking a name as a person or a body, correcting its form, or choosing among KANTO's namesakes. */
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { msg } from '../../../messages/index.js';
import type { NameChoice } from '../../../model/choices.js';
import type { Remedy } from '../../../pipeline/remedies.js';
import { defined } from '../../../support/values.js';
import { Button, TextField } from '../../parts/controls.js';
import { useSession } from '../../state/session.js';

type Props = Extract<Remedy, { choice: 'names' }> & {
  /** The form that the name was given, where that is not the typed one. */
  inverted: string | undefined;
};

export function NameRemedy({ word, candidates, inverted }: Props): VNode {
  const { choices, decide } = useSession();
  const [typed, setTyped] = useState<string | undefined>(undefined);
  const settle = (choice: NameChoice): void =>
    decide([[['names', word], defined({ ...choices.names?.[word], ...choice })]]);

  function mark(nameType: 'person' | 'body'): void {
    // Only a person's name is inverted.
    const name = typed?.trim() || (nameType === 'person' ? inverted : undefined);
    settle({ name: name === word ? undefined : name, nameType });
  }

  return (
    <div class="actions name">
      {candidates.map(({ label, uri }) => (
        <Button key={uri} label={label} onClick={() => settle({ name: label, kantoUri: uri })} />
      ))}
      <TextField label={msg.nameForm()} value={typed ?? inverted ?? word} onChange={setTyped} />
      {(['person', 'body'] as const).map((type) => (
        <Button key={type} label={msg.markName({ body: type === 'body' })} onClick={() => mark(type)} />
      ))}
    </div>
  );
}
