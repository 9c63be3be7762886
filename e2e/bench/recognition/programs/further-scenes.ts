// More programs and pages, with every kind of secret, and labels in all of the app's languages.
import { styled } from './browser-scenes.ts';
import { fileOf, gtk, pictureOf, qt } from './desktop-scenes.ts';
import type { Made, Scene } from './scene.ts';

type Rows = string[][];

export const table = (attributes: string, [head, ...rows]: Rows): string =>
  `<table ${attributes}><thead><tr><th>${head!.join('<th>')}<tbody>${rows.map((row) => `<tr><td>${row.join('<td>')}`).join('')}</table>`;

export const fields = (rows: Rows, label: string, input: string): string =>
  `<div style="display:grid;grid-template-columns:1fr 1fr;gap:10px 28px">${rows
    .map(
      ([name, value]) =>
        `<div><label class="${label}" style="display:block">${name}</label><input class="${input}" style="width:100%" value="${value}"></div>`,
    )
    .join('')}</div>`;

const compose = (made: Made): string[] => [
  'services:',
  '  db:',
  '    image: mariadb:11.4',
  '    environment:',
  `      - MARIADB_ROOT_PASSWORD=${made.password()}`,
  '      - TZ=Europe/Berlin',
  '  api:',
  '    environment:',
  `      REDIS_URL: redis://default:${made.key('', 10)}@cache:6379`,
  '      LOG_LEVEL: warn',
  `      SENTRY_AUTH_TOKEN: ${made.hexKey(64)}`,
  '      WORKERS: 4',
  `      MAIL_FROM: ${made.email()}`,
  '    dns:',
  `      - ${made.ip()}`,
];

const script = (made: Made): string[] => [
  'import requests',
  '',
  `client_secret = "${made.key('', 32)}"`,
  'RETRIES = 3',
  `SLACK = "${made.key('xoxb-2384719023-', 24)}"`,
  'TIMEOUT = 30  # seconds',
  '',
  'def notify(text):',
  `    to = "${made.email()}"`,
  '    text = text.strip()',
  `    headers = {"X-Api-Key": "${made.shortKey()}"}`,
  '    return requests.post(URL, headers=headers)',
];

export const FURTHER_SCENES: readonly Scene[] = [
  styled(
    'Primer, two-factor set-up',
    ['@primer/css@22.3.2', 'dist/primer.css'],
    (made) => [
      'Enable two-factor authentication',
      `Unable to scan? Enter this setup key instead:\t${made.setUpKey()}`,
      'Save your recovery codes',
      ...Array.from({ length: 3 }, () => `${made.recoveryCode()}\t${made.recoveryCode()}`),
    ],
    'Download Continue',
    ([title, key, heading, ...codes]) =>
      `<h2>${title![0]}</h2><p>${key![0]}</p><p><code class=f4 style="white-space:pre">${key![1]}</code></p><h3 class=mt-3>${heading![0]}</h3>
      <table class="text-mono my-2" style="width:420px">${codes.map((row) => `<tr><td>${row.join('<td>')}`).join('')}</table>
      <button class=btn>Download</button> <button class="btn btn-primary">Continue</button>`,
  ),
  styled(
    'UIkit form, German',
    ['uikit@3.25.29', 'dist/css/uikit.min.css'],
    (made) => [
      'Anzeigename\tBüro München',
      `E-Mail-Adresse\t${made.email()}`,
      `Neues Passwort\t${made.password()}`,
      `Mobilnummer\t${made.digits(11)}`,
      `IBAN\t${made.iban()}`,
      `Zugangsschlüssel\t${made.key('', 20)}`,
    ],
    'Änderungen übernehmen',
    (rows) => `${fields(rows, 'uk-form-label', 'uk-input')}<p><a>Änderungen übernehmen</a>`,
  ),
  styled(
    'Tabler table, Russian',
    ['@tabler/core@1.7.4', 'dist/css/tabler.min.css'],
    (made) => [
      'СОТРУДНИК\tТЕЛЕФОН\tПАРОЛЬ\tСОЗДАН',
      ...['Анна Орлова', 'Пётр Ильин', 'Юлия Шах'].map((name, i) =>
        [name, made.digits(11), made.password(), `1${i}.03.2026`].join('\t'),
      ),
    ],
    'Учётные записи',
    (rows) => `<h2>Учётные записи</h2><div class=card>${table('class="table card-table"', rows)}</div>`,
  ),
  styled(
    'Spectre form, Japanese',
    ['spectre.css@0.5.9', 'dist/spectre.min.css'],
    (made) => [
      '表示名\t営業部の共有端末',
      `メールアドレス\t${made.email()}`,
      `パスワード\t${made.password()}`,
      `電話番号\t${made.digits(10)}`,
      `アクセストークン\t${made.shortKey()}`,
      `カード番号\t${made.card()}`,
    ],
    'アカウントの設定',
    (rows) => `<h4>アカウントの設定</h4>${fields(rows, 'form-label', 'form-input')}`,
  ),
  styled(
    'Water, a message in Chinese',
    ['water.css@2.1.1', 'out/light.min.css'],
    (made) => [
      '您的服务器已经创建完成。',
      `公网地址：${made.ip()}`,
      '登录用户：root',
      `初始密码：${made.password()}`,
      `如有问题请联系${made.email()}`,
      `客服电话：${made.digits(11)}`,
    ],
    '',
    (rows) => `<div lang=zh>${rows.map(([line]) => `<p style="white-space:pre">${line}`).join('')}</div>`,
  ),
  styled(
    '7.css dialog, French',
    ['7.css@0.21.1', 'dist/7.css'],
    (made) => [
      'Nom du réseau\tBureau-Étage2',
      `Clé de sécurité\t${made.password()}`,
      `Passerelle par défaut\t${made.ip()}`,
      `Clé de produit\t${made.productKey()}`,
    ],
    'Propriétés',
    (rows) =>
      `<div class="window active" style="width:520px"><div class=title-bar><div class=title-bar-text>Propriétés</div></div>
      <div class="window-body has-space"><table>${rows.map(([name, value]) => `<tr><td style="width:150px;padding:5px">${name} :<td><input type=text style="width:300px" value="${value}">`).join('')}</table></div></div>`,
  ),
  {
    name: 'Geany (GTK)',
    lines: script,
    labels: 'File Edit Search View Document Project Build Tools Help',
    show: (lines, look, desktop) =>
      pictureOf(
        desktop,
        'notify.py',
        ['geany', '-i', '-m', '-p', '-t', '-s', fileOf(desktop, 'notify.py', lines)],
        gtk(look),
      ),
  },
  {
    name: 'FeatherPad (Qt)',
    lines: compose,
    labels: 'File Edit Options Search Help',
    show: (lines, look, desktop) =>
      pictureOf(
        desktop,
        'compose.yml',
        ['featherpad', '--standalone', fileOf(desktop, 'compose.yml', lines)],
        qt(look),
      ),
  },
  {
    name: 'Yad form, Spanish (GTK)',
    lines: (made) => [
      'Servidor:\tcorreo saliente',
      `Correo electrónico:\t${made.email()}`,
      `Contraseña:\t${made.password()}`,
      `Teléfono móvil:\t${made.digits(9)}`,
      `Número de tarjeta:\t${made.card()}`,
    ],
    show(lines, look, desktop) {
      const rows = lines.map((line) => line.split('\t'));
      const form = [...rows.map(([name]) => `--field=${name}`), ...rows.map(([, value]) => value!)];
      return pictureOf(
        desktop,
        '^scene$',
        ['yad', '--title=scene', '--form', '--width=520', ...form],
        gtk(look),
      );
    },
  },
  {
    name: 'Nano in Sakura, Portuguese',
    lines: (made) => [
      '# Configuração do roteador',
      '[rede]',
      `endereco = ${made.ip()}`,
      `senha = ${made.password()}`,
      'canal = 11',
      '[wireguard]',
      `PrivateKey = ${made.key('', 43, '=')}`,
      `contato = ${made.email()}`,
    ],
    labels: 'Help Write Out Where Is Exit Read File Replace',
    show: (lines, look, desktop) =>
      pictureOf(
        desktop,
        '^scene$',
        ['sakura', '-t', 'scene', '-c', '80', '-r', '16', '-x', `nano ${fileOf(desktop, 'rede.ini', lines)}`],
        gtk(look),
      ),
  },
];
