import { chromium } from 'playwright-core';
import { run } from './helpers.js';

export function launchChromium() {
  return chromium.launch({
    executablePath: run('sh', ['-c', 'command -v chromium']).stdout.trim(),
    args: ['--disable-gpu', '--disable-quic'],
  });
}
