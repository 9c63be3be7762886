import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { judge, typeset } from '../../../e2e/support/pictures/phrases.ts';
import { intersect, sameRect } from '../../pixels/geometry.ts';
import { secretsIn } from './find.ts';

const SIZE = { width: 4000, height: 400 };

/** Made here, so that nothing like a real key is written down. */
function scrambled(length, alphabet = 'aB3dE7gH1jK9mN5pQ2sT8vW4yZ6cFxLrU0') {
  return Array.from({ length }, (_, i) => alphabet[(i * 7 + length) % alphabet.length]).join('');
}

const SECRETS = {
  email: [
    'Write to «ada.lane+news@mail.example.co.uk» today',
    'From: Ada <«ada@example.org»>',
    'Ask «ada.lane @example.com» first',
    'Ask «ada.lane©example.com» first',
    'Ask «ada.laneGexample.com» first',
    'Ask «ada@example,com» first',
    'Ask «ada@example. com» first',
    'Ask «ada@examplecom» first',
    'Ada   «ada.lane@example....»   admin',
    'Ada   «ada@icloud.c...»   admin',
    'Ada   «ada.lane@...»   admin',
    'Email\n«ada.lanesboro...»',
    '«ada@firm.org»\n«christopher@fi»',
    'Ask «jürgen@bücher.example» first',
    'Please send all of it to «ada.lane@»\n«example.com» and wait',
    'Please send all of it to «ada@my-»\n«firm.example» and wait',
  ],
  phone: [
    'Ring «+44 (0)20 7946 0123» now',
    'Ring «(212) 555-0147» now',
    'Ring «212.555.0147» now',
    'Ring «2l2-555-O147» now',
    'Ring «01 99 00 12 34» now',
    'Ring «030/1234567» now',
    'Phone   «2125550147»',
    'Tel: «555-0147»',
    '"phone_number": "«5550147»",',
    'Name   Phone\nAda    «2125550147»\nBob\nEva    «55501»',
    'Phone   «212»   «555»   «0147»',
    'Ada   «+1 212 55...»   admin',
    'On 2024-05-06 «+1 212 555 0147» rang',
    'You can always reach the desk on «+44 20»\n«7946 0123» after nine',
    'You can always reach us on «+44 20 7946»\n«0123» after nine',
  ],
  card: [
    'Paid «4111 1111 1111 1111» 12/27',
    'Paid «4111 1111 1711 1111» today',
    'Paid «4111111117111111» today',
    'Paid «9111111111111111» today',
    'Paid «4l11-1111-11I1-1111» today',
    'Paid «41111111 1111 11 11» today',
    'Paid «3782 822463 10005» today',
    'Paid «5555 55A5 5555 4444» today',
    '«4111»   «1111»   «1111»   «1111»',
    'The whole sum was charged to «4111 1111»\n«1111 1111» last week',
  ],
  iban: [
    'Pay «DE89 3704 0044 0532 0130 00» BIC COBADEFF',
    'Pay «DE89 3704 0044 0582 0130 00» now',
    'Pay «GB82WEST12345698765432» now',
    'Pay «FRI4 2004 1010 0505 0001 3M02 606» now',
    'IBAN «NL91 ABNA 0417 1643 00» now',
    'Pay «NO93 8601 1117 947» now',
    'Please pay the rent into «DE89 3704 0044 0532»\n«0130 00» by Monday',
  ],
  ip: [
    'From «203.0.113.7» port 22',
    'From «203.0,113.7» port',
    'From «203.O.113.7» port',
    'From «192.168. 1.20» port',
    'From «192.1681.20» port',
    'Session ab-7@«10.0.2.20» now',
    'Listening on «127.0.01» now',
    'Open http://«203.0.1137»/admin',
    'DNS «203 . 0 . 113 . 70»',
    '«192»   «168»   «10»   «70»',
    'Default gateway:   «203»   «0»   «113»   «1»',
    '«203 .»   «0 .»   «113 .»   «1»',
    'Peer   «192.168.1...»   idle',
    'Open http://«10.0.0.12»:8080/admin',
    'inet6 «fe80::1c2d:3e4f:5a6b:7c8d» scope link',
    'Host: «2001:db8:0:0:8:800:200c:417a» answers',
    'Host [«2001:db8::1»]:443',
  ],
  token: [
    `Use «${'ghp'}_${scrambled(36)}» here`,
    `Use «${'AKIA'}${scrambled(16, 'ABCDEFGHJKLMNPQRS')}» here`,
    `Use «${scrambled(32, '0a1b2c3d4e5f67890')}» here`,
    `Use «${scrambled(20)} ${scrambled(9)}» here`,
    `Authorization: Bearer «${scrambled(12)}»`,
    `STRIPE_KEY=«${scrambled(9)}»`,
    `Get https://example.com/feed?api_key=«${scrambled(14)}»`,
    `Hook https://example.com/services/«${scrambled(24)}»`,
    `jwt «eyJ${scrambled(40)}»\n«${scrambled(47)}»\n«x7Q» expires soon`,
    './tunnel -vkey=«9berehiorsuszqdv»',
    `./client -vkey=«${scrambled(16, 'abcdefghkmpqrtwxz247')}»`,
    `{ "key": "«${scrambled(12)}»", "name": "primary" }`,
    `Name    Key\nbuild   «${scrambled(10)}...»\nlocal\nlive    «${scrambled(24, '0a1b2c3d4e5f67890')}»`,
    `Copy your new token now.\n«${scrambled(40, '0a1b2c3d4e5f67890')}»`,
    `Default   «${'sk'}-a1B2...9zY8»   never used`,
    'LicenseKey   REG_SZ   «WUGHXG7PBWSGVQRT»',
    'Product key:   «7QK2M»   «X9W4T»   «B3HV8»',
    `API key\n«${scrambled(10)}»`,
  ],
  password: [
    'DB_PASSWORD=«sunshine»',
    'export DB_PASSW0RD="«correct horse battery»" && run',
    '"password": "«sunshine»", "user": "ada"',
    'Password: «sunshine»',
    'Password   «Sunsh1ne!»',
    'Password\n«Sunsh1ne!»',
    'Your password is «Sunsh1ne!» for now',
    'login --password «sunshine» --verbose',
    'Server=one;Pwd=«sunshine;»',
    'postgres://admin:«sun@shine»@localhost/shop',
    'mysql -u root -p«sunshine» shop',
    'curl -u admin:«sunshine» localhost',
  ],
  'private-key': [
    `«-----BEGIN RSA ${'PRIVATE'} KEY-----»\n«${scrambled(64)}»\n«ab==»\n«-----END RSA PRIVATE KEY-----»\nall done`,
  ],
};

const HARMLESS = [
  'On 2024-03-15 14:22:07 and 03/04/2025 10:30, or 01.02.2024 09:15',
  'At 2024-06-14T08:15:37.123Z, 1718352937123 or 1718352937123456',
  'Version 1.2.3.4, v10.4.2.1, Chrome/120.0.0.0 and 120.0.6099.109',
  'It costs $1,234,567.89 or 1.234.567,89 EUR or 1 234 567 890',
  'Growth was +12.5% or +1234567.89 in 2021 2022 2023 2024',
  '/usr/lib/x86_64-linux-gnu/libstdc++.so.6 C:\\Users\\Public\\Report2024Final.docx',
  'https://example.com:8080/docs/getting-started?page=2 and logo@2x.png',
  'npm install typescript@5.4.2 @types/node user@host:~$',
  'getElementsByTagNameNS XMLHttpRequestUpload convertUtf8ToBase64String internationalisation',
  'NODE_ENV=production MAX_TOKENS=4096 PASSWORD_MIN_LENGTH=12 USE_AUTH=true',
  'Forgot your password? Reset the password now. The secret: patience is all.',
  'const token = getToken(); password: string; PASSWORD=${DB_PASSWORD}',
  `commit ${scrambled(40, '0a1b2c3d4e5f67890')}`,
  'Request 123e4567-e89b-12d3-a456-426614174000 took 00:01:23 via std::vector',
  'Order 112-555-0147 and ISBN 978-3-16-148410-0',
  '--- PASS: TestUpload (0.02s)',
  'Basic information about Token management',
  'Screenshot_2024-05-06_at_10.15.32.png x86_64-unknown-linux-gnu python3.11-venv',
  '1024   2048   4096   8192',
  'Password\nForgotten',
  'Password:   Show',
  'password = request.form.password; token: token,',
  'SHA-1\n3fa91c07\nb7d20e4a\n91ce55f2\n0d4ab8e3',
  `ID\n${scrambled(20)}\n${scrambled(21)}`,
  `"requestId": "${scrambled(20)}", "_id": "${scrambled(24, '0a1b2c3d4e5f67890')}"`,
  `${scrambled(40, '0a1b2c3d4e5f67890')} Mend the build`,
  `web-7d9f8c6b5d-x2k4q   Running   cus_${scrambled(14)}`,
  'Key                Value\nCMAKE_BUILD_TYPE   Debug\nutf8.enabled       yes',
  'Version\n1.2.3.4\n10.0.1.7',
  'Python 3.11.72 and macOS 10.15.7 took   12   4   0   97',
  'git@example.org:team/app.git getty@tty1.service',
];

describe('secretsIn', () => {
  describe.each(Object.entries(SECRETS))('%s', (kind, cases) => {
    it.each(cases)('%j', (marked) => expect(judge(marked)).toEqual({ kinds: [kind], wrong: [] }));
  });

  it.each(HARMLESS)('leaves %j', (text) => expect(judge(text)).toEqual({ kinds: [], wrong: [] }));

  it('follows a secret that a terminal breaks anywhere', () => {
    const ruler = 'a line that fills the whole terminal';
    expect(judge(`${ruler}\nthe last connection came in from «203»\n«.0.113.7» today`).wrong).toEqual([]);
    expect(judge(`${ruler}\nthe invitation has been sent out to «e»\n«va@example.com» today`).wrong).toEqual(
      [],
    );
    expect(judge(`${ruler}\nstarting the job with PASSWORD=«sunsh»\n«ine» today`).wrong).toEqual([]);
  });

  it('hides what either of two readings shows, with one box', () => {
    const [garbled, clear] = [typeset(['Ask adafexample,com now']), typeset(['Ask ada@example.com now'])];
    expect(secretsIn([garbled], SIZE)).toEqual([]);
    expect(secretsIn([garbled, clear, clear], SIZE)).toMatchObject([{ kind: 'email' }]);
  });

  it('does not take the line under a token for its rest', () => {
    expect(judge(`API_KEY=«${scrambled(30)}»\nNODE_ENV=production`).wrong).toEqual([]);
    expect(judge(`warning: unused 'count'\n«${scrambled(22)}»\n2024-06-14 done`).wrong).toEqual([]);
  });

  it('gives whole pixels inside the picture, whatever the text', () => {
    const line = fc.string({
      unit: fc.constantFrom(...'  014aZ@.:=-+/"(', 'password=', 'DE89'),
      maxLength: 80,
    });
    const limits = { x: 0, y: 0, width: 300, height: 60 };
    const property = fc.property(fc.array(line, { maxLength: 4 }), (lines) =>
      secretsIn([typeset(lines)], limits).every(
        ({ box }) => Object.values(box).every(Number.isInteger) && sameRect(intersect(box, limits), box),
      ),
    );
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
