import { describe, expect, it } from 'vitest';
import { teos } from '../support/helpers.js';

describe('teos date', () => {
  it('prints one object a line, whatever the time zone and the locale', () => {
    const env = { ...process.env, TZ: 'Pacific/Kiritimati', LC_ALL: 'tr_TR.UTF-8' };
    const { status, stdout } = teos(['date', '--json'], { input: '198u\r\n\r\njoskus\r\n', env });
    expect(status).toBe(1);
    expect(
      stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toEqual([
      {
        input: '198u',
        edtf: '198X',
        marc: '198u',
        earliest: 1980,
        latest: 1989,
        level: 1,
        label: { fi: '1980-luku', sv: '1980-talet', en: '1980s' },
      },
      { input: 'joskus', error: expect.stringContaining('no known form') },
    ]);
  });

  it('takes negative years and numbers as they are written', () => {
    const { status, stdout } = teos(['date', '-12J', '0450']);
    expect(status).toBe(0);
    expect(stdout).toContain('EDTF     -12J (level 2)');
    expect(stdout).toContain('EDTF     0450 (level 0)');
  });
});
