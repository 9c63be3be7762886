// Programs and pages that neither the reading nor the rules for secrets were worked on with. Keep it so.
import { styled } from './browser-scenes.ts';
import { fileOf, gtk, pictureOf, qt } from './desktop-scenes.ts';
import { fields, table } from './further-scenes.ts';
import type { Scene } from './scene.ts';

export const HELD_OUT_SCENES: readonly Scene[] = [
  styled(
    'Foundation table',
    ['foundation-sites@6.9.0', 'dist/css/foundation.min.css'],
    (made) => [
      'Order\tContact\tCard\tLast seen from',
      ...[4471, 4472, 4475].map((order) => [`#${order}`, made.email(), made.card(), made.ip()].join('\t')),
    ],
    'Recent payments',
    (rows) => `<h4>Recent payments</h4>${table('style="font-size:14px"', rows)}`,
  ),
  styled(
    'Semantic UI form, Portuguese',
    ['semantic-ui-css@2.5.0', 'semantic.min.css'],
    (made) => [
      'Empresa\tPadaria São João',
      `Endereço de e-mail\t${made.email()}`,
      `Senha do administrador\t${made.password()}`,
      `Celular\t${made.digits(11)}`,
      `Chave de API\t${made.key('', 26)}`,
      `Servidor DNS\t${made.ip()}`,
    ],
    'Configurações',
    (rows) => `<h3>Configurações</h3><div class="ui form">${fields(rows, '', '')}</div>`,
  ),
  styled(
    'Materialize list, Russian',
    ['materialize-css@1.0.0', 'dist/css/materialize.min.css'],
    (made) => [
      'Доступ к панели управления готов.',
      `Логин: ${made.email()}`,
      `Временный пароль: ${made.password()}`,
      `Адрес сервера: ${made.ip()}`,
      `Токен доступа: ${made.hexKey(32)}`,
    ],
    '',
    (rows) =>
      `<ul class=collection>${rows.map(([line]) => `<li class=collection-item>${line}`).join('')}</ul>`,
  ),
  styled(
    'Pure table, Chinese',
    ['purecss@3.1.0', 'build/pure-min.css'],
    (made) => [
      '应用\t访问密钥\t手机号\t状态',
      ...['订单服务', '数据同步', '测试环境'].map((name) =>
        [name, made.key('', 18), made.digits(11), '已启用'].join('\t'),
      ),
    ],
    '',
    (rows) => table('lang=zh class="pure-table pure-table-striped"', rows),
  ),
  styled(
    'PatternFly, backup codes in German',
    ['@patternfly/patternfly@6.7.0', 'patternfly.min.css'],
    (made) => [
      'Ihre Wiederherstellungscodes',
      'Jeder Code lässt sich nur einmal verwenden.',
      ...Array.from({ length: 2 }, () => `${made.recoveryCode()}\t${made.recoveryCode()}`),
    ],
    '',
    ([title, note, ...codes]) =>
      `<h2 class="pf-v6-c-title pf-m-xl">${title![0]}</h2><p>${note![0]}</p>
      <table style="width:400px;line-height:2.2;margin-top:12px">${codes.map((row) => `<tr><td>${row.join('<td>')}`).join('')}</table>`,
  ),
  {
    name: 'Tk form, Japanese',
    lines: (made) => [
      'ユーザー名\ttanaka',
      `新しいパスワード\t${made.password()}`,
      `連絡先\t${made.email()}`,
      `ライセンスキー\t${made.productKey()}`,
    ],
    show(lines, { scale }, desktop) {
      const rows = lines.map((line, i) => {
        const [name, value] = line.split('\t');
        return `grid [ttk::label .l${i} -text {${name}}] [ttk::entry .e${i} -width 40] -sticky w -padx 8 -pady 6; .e${i} insert 0 {${value}}`;
      });
      const start = [
        'wm title . scene',
        `foreach font {TkDefaultFont TkTextFont} {font configure $font -size ${-Math.round(13 * scale)}}`,
      ];
      return pictureOf(desktop, '^scene$', ['wish', fileOf(desktop, 'form.tcl', [...start, ...rows])]);
    },
  },
  {
    name: 'QTerminal',
    lines: (made) => [
      'ops@edge:~$ kubectl config view --raw',
      `    server: https://${made.ip()}:6443`,
      '  name: staging',
      `    token: ${made.key('', 40)}`,
      'ops@edge:~$ cat ~/.aws/credentials',
      `aws_access_key_id = ${made.upperKey('AKIA')}`,
      'region = us-east-2',
      `aws_secret_access_key = ${made.key('', 30)}`,
      `ops@edge:~$ git rev-parse HEAD`,
      made.hash(40),
    ],
    labels: 'File Actions Edit View Help',
    show: (lines, look, desktop) =>
      pictureOf(
        desktop,
        '^Shell',
        ['qterminal', '-e', 'tail', '-n', '99', '-f', fileOf(desktop, 'session', lines)],
        qt(look),
      ),
  },
  {
    name: 'L3afpad, a note in French',
    lines: (made) => [
      'Bonjour, voici les accès demandés.',
      '',
      `Identifiant : ${made.email()}`,
      '',
      `Mot de passe provisoire : ${made.password()}`,
      '',
      `Virement sur le compte ${made.iban()}`,
      '',
      `Appelez-moi au ${made.phone()}`,
    ],
    labels: 'File Edit Search Options Help',
    show: (lines, look, desktop) =>
      pictureOf(desktop, 'note.txt', ['l3afpad', fileOf(desktop, 'note.txt', lines)], gtk(look)),
  },
];
