/** Files into the page and out of it. */
import { CHOICE_KEYS } from '../model/choices.js';
import { isTooLarge } from './worker/sources.js';

const START_BYTES = 1024;
/** A catalogue starts with `meta` or `items`, and no other format with one of these. */
const STARTS_AS_CHOICES = new RegExp(
  String.raw`^\s*\{\s*"(?:${CHOICE_KEYS.join('|')})"(?![^]*"(?:meta|items)"\s*:)`,
);

/** A browser refuses to read a file that has been saved again since it was chosen, so the page keeps a copy. */
export async function copyOf(file: File): Promise<File> {
  if (isTooLarge(file)) return file;
  // A folder cannot be read, and is then named as an empty input.
  const content = await file.arrayBuffer().catch(() => '');
  return new File([content], file.name);
}

/** Tells a file of choices from the inputs that came with it. */
export async function sortFiles(given: File[]): Promise<{ inputs: File[]; choicesFile: File | undefined }> {
  const files = await Promise.all(given.map(copyOf));
  const starts = await Promise.all(files.map((file) => file.slice(0, START_BYTES).text()));
  const choicesFile = files[starts.findIndex((start) => STARTS_AS_CHOICES.test(start))];
  return { inputs: files.filter((file) => file !== choicesFile), choicesFile };
}

const TIME_TO_SAVE_MS = 60_000;

export function saveFile(name: string, content: Uint8Array | string): void {
  // With any other type, some browsers add an extension of their own.
  const href = URL.createObjectURL(new Blob([content as BlobPart], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), TIME_TO_SAVE_MS);
}
