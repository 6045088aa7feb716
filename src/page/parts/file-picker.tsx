import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Message } from '../../messages/message.js';
import { useSay } from '../state/words.js';

type OnFiles = (files: File[]) => void;

export function FileButton({
  label,
  look,
  multiple,
  onFiles,
}: {
  label: Message;
  look?: 'primary';
  multiple?: boolean;
  onFiles: OnFiles;
}): VNode {
  const say = useSay();
  return (
    <label class={`button ${look ?? ''}`}>
      {say(label)}
      <input
        type="file"
        class="unseen"
        multiple={multiple}
        onChange={({ currentTarget }) => {
          const files = [...(currentTarget.files ?? [])];
          // The same file may be chosen again after an edit.
          currentTarget.value = '';
          if (files.length > 0) onFiles(files);
        }}
      />
    </label>
  );
}

/** Handles a drop of files, which the browser would otherwise open in the page's place. */
export function takeDrop(event: DragEvent, onFiles: OnFiles | undefined): void {
  if (!event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  event.stopPropagation();
  if (event.type === 'drop') onFiles?.([...event.dataTransfer.files]);
}

export function DropZone({
  size,
  onFiles,
  children,
}: {
  size: 'large' | 'small';
  onFiles: OnFiles;
  children: ComponentChildren;
}): VNode {
  const [isOver, setOver] = useState(false);
  const handle = (event: DragEvent): void => {
    setOver(event.type === 'dragover');
    takeDrop(event, onFiles);
  };
  return (
    <div
      class={`drop-zone ${size} ${isOver ? 'over' : ''}`}
      onDragOver={handle}
      onDragLeave={handle}
      onDrop={handle}
    >
      {children}
    </div>
  );
}
