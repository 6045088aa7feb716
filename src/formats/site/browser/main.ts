/** The site's one script. Every page can be read without it. */
import type { Listed } from '../search.js';
import { Finder } from './finder.js';

declare global {
  interface Window {
    teosWorks?: Listed[];
  }
}

function offerCopying(button: HTMLButtonElement): void {
  button.hidden = false;
  button.addEventListener('click', () => {
    const text = button.previousElementSibling?.textContent ?? '';
    void navigator.clipboard.writeText(text).then(() => (button.textContent = button.dataset.copied ?? ''));
  });
}

// A page that is served without TLS has no clipboard.
if ('clipboard' in navigator) {
  document.querySelectorAll<HTMLButtonElement>('.to-copy button').forEach(offerCopying);
}
if (window.teosWorks) new Finder(window.teosWorks).start();
