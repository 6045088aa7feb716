import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import { msg } from '../../messages/index.js';
import type { Slot } from '../../messages/page-output.js';
import { copyOf } from '../files.js';
import { Button } from './controls.js';
import { DropZone, FileButton } from './file-picker.js';
import { useSay } from '../state/words.js';

interface Props {
  slot: Slot;
  file: File | undefined;
  /** A file that is at hand already. */
  offer?: File;
  onFile: (file: File | undefined) => void;
}

export function FileSlot({ slot, file, offer, onFile }: Props): VNode {
  const [say, id] = [useSay(), useId()];
  const take = ([given]: File[]): void => void (given && copyOf(given).then(onFile));
  return (
    <div role="group" aria-labelledby={id}>
      <DropZone size="small" onFiles={take}>
        <strong id={id}>{say(msg.compareSlot({ slot }))}</strong>
        <p class={file ? '' : 'hint'}>{file?.name ?? say(msg.noFileYet())}</p>
        <div class="actions">
          <FileButton label={msg.chooseFile()} onFiles={take} />
          {file && <Button look="plain" label={msg.removeFile()} onClick={() => onFile(undefined)} />}
          {!file && offer && (
            <Button
              look="plain"
              label={msg.useOpenFile({ name: offer.name })}
              onClick={() => onFile(offer)}
            />
          )}
        </div>
      </DropZone>
    </div>
  );
}
