const ESCAPE = '\x1b';

/** The escape sequences of Compound Text that programs use, and the encodings that they switch to. */
const ENCODINGS: Record<string, string> = {
  '%G': 'utf-8',
  '$(A': 'gbk',
  '$(B': 'euc-jp',
  '$(C': 'euc-kr',
  '-A': 'iso-8859-1',
  '-B': 'iso-8859-2',
  '-C': 'iso-8859-3',
  '-D': 'iso-8859-4',
  '-F': 'iso-8859-7',
  '-G': 'iso-8859-6',
  '-H': 'iso-8859-8',
  '-L': 'iso-8859-5',
  '-M': 'iso-8859-9',
  '-T': 'iso-8859-11',
  '-Y': 'iso-8859-13',
  '-_': 'iso-8859-14',
  '-b': 'iso-8859-15',
};

/** Decodes Compound Text, in which older programs give a title that Latin-1 cannot hold. */
export function decodeCompoundText(bytes: Buffer): string {
  const [start = '', ...runs] = bytes.toString('latin1').split(ESCAPE);
  let upperHalf = 'iso-8859-1';
  const decoded = runs.map((run) => {
    const sequence = /^[ -/]*[0-~]/.exec(run)?.[0] ?? '';
    if (sequence.startsWith('-')) upperHalf = ENCODINGS[sequence] ?? upperHalf;
    const text = Buffer.from(run.slice(sequence.length), 'latin1');
    // Two-byte sets come without the top bits that their usual encodings have.
    const whole = sequence.startsWith('$(') ? text.map((byte) => byte | 0x80) : text;
    return new TextDecoder(ENCODINGS[sequence] ?? upperHalf).decode(whole);
  });
  return start + decoded.join('');
}
