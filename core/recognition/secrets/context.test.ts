// Secrets that only their surroundings give away.
import { describe, expect, it } from 'vitest';
import { cellsBox, judge, typeset } from '../../../e2e/support/pictures/phrases.ts';
import { secretsIn } from './find.ts';
import { secretKindOf } from './in-codes.ts';
import { SECRET_KINDS } from './kinds.ts';

const ALL = { kinds: SECRET_KINDS };
const bare = (marked) => marked.replace(/[«»]/g, '');

const SECRETS = {
  token: [
    'or type this instead\n«MZXW 6YTB OJQX G5DF»',
    'Enter «mzxw 6ytb ojqx g5df nfxh iid3 lpqv r2wc» there',
    'Type «bora gnf3 kyse 57zm» there',
    'Type «MZXW-6YTB-OJQX-G5DF» by hand',
    'Type «MZXW»  «6YTB»  «OJQX»  «G5DF»',
    'Then enter «GEZDGNBVGY3TQOJQ» there',
    'Recovery codes\nKeep them where others cannot look.\n«a81kd-93mfz»     «quite-amber»\n«7hd2p-x0c4n»     «55120-98431»\nDownload   Print',
    'Your backup codes\n1. «4820 1937»    2. «7710 0452»\n3. «9034 5568»    4. «1287 6649»',
    'Your emergency scratch codes are:\n  «48201937»\n  «77100452»',
    'Recovery code: «k2m9x7q4pd»',
    '«a81kd-93mfz»\n«7hd2p-x0c4n»\n«m3b7v-2k9sd»\n«0q8wn-c5r1t»\n«zzkrp-44710»\n«u6y2e-8j3hf»',
    'Wiederherstellungscodes\n«a81kd-93mfz»',
    'Codigos de recuperacion\n«a81kd-93mfz»',
    'Резервные коды\n«4820 1937»',
    'バック アップ コード\n«4820 1937»',
    'Clé API : «tilleul4821x»',
    'API-Schlussel: «linde4821x»',
    'Токен доступа: «lipa4821x»',
    '访问令牌：  «duan4821x»',
  ],
  password: [
    'Kennwort:   «Linde!47»',
    'Administratorkennwort: «Linde!47»',
    'Mot de passe :   «Tilleul!47»',
    'Mot de passe actuel\n«Tilleul!47»',
    'Contrasena del administrador: «Tilo!4712»',
    'Senha: «Tilia!47»',
    'Новый пароль\n«Lipa!4712»',
    'パス ワード: «Shina!47»',
    '密码： «Duan!4712»',
    'Welcome to «otter-2210»\nPassword: «otter-2210»\nssh root@«0tter-2210» (as «otter-2Z10»)',
  ],
  phone: [
    'Phone\n«+1 415»\n«555»\n«0132»',
    'Telefon: «030 901820»',
    'Teléfono\n«912 345 678»',
    'Телефон: «495 1234567»',
    '電話番号: «03 1234 5678»',
  ],
};

const PEOPLE = {
  name: [
    'Name: «Ada Lane»',
    'Full name    «Ada van Lane»\nRole         Editor',
    'Name    «Ada»\nRole    Editor',
    'Name           Role\n«Ada Lane»       Editor\n«Tom O’Neill»    Viewer',
    'Last name\n«Müller»\nDepartment\nSales',
    'Signed in as «Ada Lane»',
    'Welcome back, «Ada Lane»\nCustomer:   «Ada Lane»',
    '"name": "«Ada Lane»",',
    'Фамилия:   «Иванова»',
    '氏名   «山田 太郎»',
  ],
  address: [
    'Address: «12 Market St, Leeds»',
    'Shipping address\n«12 Market St»\n«Leeds LS1 4DT»',
    'Plan    Anschrift              Seats\nTeam    «Hauptstraße 5, Bonn»    12',
    'Plan    Address\nTeam    «12 Market St, San»\nPlus    «Francisco»',
    '地址：   «北京市朝阳区»',
  ],
};

describe('secretsIn', () => {
  describe.each(Object.entries(SECRETS))('%s', (kind, cases) => {
    it.each(cases)('%j', (marked) => expect(judge(marked)).toEqual({ kinds: [kind], wrong: [] }));
  });

  describe.each(Object.entries(PEOPLE))('%s', (kind, cases) => {
    it.each(cases)('%j, once that kind is chosen', (marked) => {
      expect(judge(marked, ALL)).toEqual({ kinds: [kind], wrong: [] });
      expect(judge(bare(marked)).kinds).toEqual([]);
    });
  });

  it.each([
    'this will have been done when they come back',
    'THIS WILL HAVE BEEN DONE',
    '00000000: 4865 6c6c 6f2c 2077 6f72 6c64',
    'INTERNATIONALIZATION ACKNOWLEDGEMENTS',
    'Generate new recovery codes\nYour old codes stop working at once.\nCancel   Generate',
    'Recovery codes   Viewed on 2024-06-14',
    'Contraseña olvidada: pulse aquí para continuar',
    'Mot de passe :   Afficher',
    'Name          Size\nreport.pdf    12 kB\nnode_modules  4 MB',
    'File name: Quarterly Report',
    'Address   0x7ffe3a20',
    'MAC address: unknown device',
  ])('leaves %j', (text) => expect(judge(text, ALL)).toEqual({ kinds: [], wrong: [] }));

  it('leaves the kinds that are not chosen', () => {
    expect(judge('Ask ada@example.com\nPassword: «otter-2210»', { kinds: ['password'] }).wrong).toEqual([]);
  });

  it('takes a label that it cannot read for that of a password, where the value looks like one', () => {
    const found = (value, unread) =>
      secretsIn([typeset([`          ${value}`])], { width: 400, height: 40 }, {}, unread).length;
    const label = [cellsBox(0, 0, 6)];
    expect([
      found('Klen!74sin', label),
      found('Klen!74sin', []),
      found('Windows11', label),
      found('report-2024.pdf', label),
    ]).toEqual([1, 0, 0, 0]);
  });
});

it.each([
  ['otpauth://totp/Site?secret=MZXW6YTB', 'token'],
  ['otpauth-migration://offline?data=CjEK', 'token'],
  ['WIFI:T:WPA;S:Home;P:otter2210;;', 'password'],
  ['https://example.org/reset?token=otter2210x', 'token'],
  ['https://example.org/hello?to=ada%40example.com', 'email'],
  ['BEGIN:VCARD\nFN:Ada Lane\nTEL:5550132\nEND:VCARD', 'phone'],
  ['WIFI:T:nopass;S:Guests;P:;;', undefined],
  ['BEGIN:VCARD\nFN:Ada Lane\nEND:VCARD', undefined],
  ['https://example.org/docs/getting-started?page=2', undefined],
])('a QR code of %j holds %s', (text, kind) =>
  expect(secretKindOf({ format: 'QRCode', text }, {})).toBe(kind),
);

it("a product's bar code is no card", () => {
  expect(['EAN13', 'Code128'].map((format) => secretKindOf({ format, text: '4111111111119' }, {}))).toEqual([
    undefined,
    'card',
  ]);
});
