// Pages with the controls that Bootstrap's examples lack. Those that are held out share no styles with the others.

const PATHS = [
  'M3 6h18M8 6V3h8v3M6 6l1 15h10l1-15',
  'M12 4v16M4 12h16',
  'M3 5h18v14H3zM3 5l9 8 9-8',
  'M10 3a7 7 0 1 0 .1 0M15 15l6 6',
  'M3 5h7l2 3h9v12H3z',
  'M4 20l1-5L16 4l4 4L9 19z',
  'M12 3v13M6 10l6 6 6-6M4 21h16',
  'M12 3l3 6 6 1-4 5 1 6-6-3-6 3 1-6-4-5 6-1z',
];

const icon = (index: number, size = 18): string =>
  `<svg width=${size} height=${size} viewBox="0 0 24 24" fill=none stroke=currentColor stroke-width=2 stroke-linejoin=round
    style="flex:none;vertical-align:middle"><path d="${PATHS[index % PATHS.length]}"/></svg>`;

const each = (list: string, html: (text: string, index: number, rest: string) => string): string =>
  list
    .split('|')
    .map((entry, index) => html(entry.split('=')[0]!, index, entry.split('=')[1] ?? ''))
    .join('');

const WORDS = {
  en: {
    menus: 'File|Edit|View|Go to|Window|Help',
    items: 'New window=Ctrl+N|Open recent|Save a copy=Ctrl+Shift+S|Page setup|Print=Ctrl+P',
    tabs: 'Overview|Pull requests|Team access|Billing',
    tree: 'Inbox|Drafts|Sent items|Travel plans|Receipts|Archive',
    buttons: 'Create project|Upload files|Share|Cancel',
    fields: 'Display name|Company|Postal code|Job title',
    hints: 'Search messages|Add a comment',
    ticks:
      'Remember this device|Every weekday|Send me a summary of what changed in the projects that I follow',
    switches:
      'Dark theme=Easier on the eyes at night|Automatic updates|Show previews=Pictures load on any network',
    choices: 'Time zone=Central European|Sort by=Newest first',
    rows: 'Annual report=Approved|Holiday rota=In review|Price list=Draft',
    icons: 'Recycle Bin|Documents|Mail|Holiday photos from June',
    text: 'Before you go on, please read our <a href=#>terms of service</a> and the <a href=#>privacy notice</a>. You can <a href=#>export your data</a> at any time, or ask <a href=#>support</a> to close the account.',
  },
  de: {
    menus: 'Datei|Bearbeiten|Ansicht|Einfügen|Hilfe',
    items: 'Neues Fenster=Strg+N|Zuletzt geöffnet|Speichern unter=Strg+S|Schließen=Strg+W',
    tabs: 'Übersicht|Mitglieder|Offene Aufträge',
    tree: 'Posteingang|Entwürfe|Gelöschte Elemente|Rechnungen',
    buttons: 'Änderungen speichern|Datei wählen|Zurück|Abbrechen',
    fields: 'Vorname|Straße|Postleitzahl|Abteilung',
    hints: 'Aufträge durchsuchen|Notiz hinzufügen',
    ticks:
      'Angemeldet bleiben|Wöchentlich|Ich möchte über neue Angebote und Änderungen der Preise informiert werden',
    switches: 'Benachrichtigungen=Auch auf dem Sperrbildschirm|Standort freigeben',
    choices: 'Sprache=Deutsch|Größe=Mittel',
    rows: 'Jahresbericht=Geprüft|Urlaubsplan=Offen',
    icons: 'Papierkorb|Eigene Bilder|Netzwerk',
    text: 'Es gelten unsere <a href=#>Bedingungen</a>. Mehr dazu steht in der <a href=#>Hilfe für Kunden</a> und im Vertrag.',
  },
  ru: {
    menus: 'Файл|Правка|Вид|Справка',
    items: 'Новое окно=Ctrl+N|Сохранить как=Ctrl+S|Печать',
    tabs: 'Обзор|Участники|История заказов',
    tree: 'Входящие|Черновики|Отправленные|Архив',
    buttons: 'Создать проект|Загрузить|Назад|Отмена',
    fields: 'Фамилия|Город|Почтовый индекс|Должность',
    hints: 'Поиск по письмам|Добавить заметку',
    ticks:
      'Запомнить меня|Каждый день|Присылать мне сводку изменений во всех проектах, на которые я подписан',
    switches: 'Тёмная тема=Удобнее вечером|Обновлять автоматически',
    choices: 'Язык=Русский|Порядок=Сначала новые',
    rows: 'Годовой отчёт=Принят|График отпусков=Черновик',
    icons: 'Корзина|Мои документы|Почта',
    text: 'Прочитайте <a href=#>условия использования</a> или напишите в <a href=#>поддержку</a> в любое время.',
  },
  ja: {
    menus: 'ファイル|編集|表示|ヘルプ',
    items: '新しいウィンドウ=Ctrl+N|名前を付けて保存=Ctrl+S|印刷',
    tabs: '概要|メンバー|注文履歴',
    tree: '受信トレイ|下書き|送信済み|アーカイブ',
    buttons: '変更を保存|アップロード|戻る|キャンセル',
    fields: '名前|会社名|郵便番号|部署',
    hints: 'メールを検索|コメントを追加',
    ticks: 'ログイン状態を保持|毎日|新しい機能やサービスについてのお知らせをメールで受け取る',
    switches: '通知=ロック画面にも表示します|自動更新',
    choices: '言語=日本語|並べ替え=新しい順',
    rows: '年次報告書=承認済み|価格表=下書き',
    icons: 'ごみ箱|ドキュメント|写真',
    text: '続ける前に<a href=#>利用規約</a>と<a href=#>プライバシーポリシー</a>をお読みください。',
  },
  zh: {
    menus: '文件|编辑|查看|帮助',
    items: '新建窗口=Ctrl+N|另存为=Ctrl+S|打印',
    tabs: '概览|成员|订单记录',
    tree: '收件箱|草稿|已发送|归档',
    buttons: '保存更改|上传文件|返回|取消',
    fields: '姓名|公司|邮政编码|部门',
    hints: '搜索邮件|添加评论',
    ticks: '记住此设备|每天|当我关注的项目发生变化时通过电子邮件向我发送摘要',
    switches: '深色主题=夜间更舒适|自动更新',
    choices: '语言=简体中文|排序方式=最新优先',
    rows: '年度报告=已批准|价格表=草稿',
    icons: '回收站|我的文档|图片',
    text: '继续之前请阅读<a href=#>服务条款</a>和<a href=#>隐私政策</a>了解详情。',
  },
};

type Words = (typeof WORDS)['en'];

function mail(words: Words, isDark: boolean): string {
  const [paper, ink, faint, line, hover] = isDark
    ? ['#1e1f22', '#e3e5e8', '#949ba4', '#45474d', '#35373c']
    : ['#fff', '#1f2328', '#6b7280', '#d0d7de', '#eaeef2'];
  return `<style>body{margin:0;font:14px/1.45 'Liberation Sans','Noto Sans CJK JP';background:${paper};color:${ink}}
    *{box-sizing:border-box} input,select,button{font:inherit;color:inherit;background:none} a{color:#2f81f7;text-decoration:none}
    a:hover{text-decoration:underline} [role]:hover,tr:hover,.flat:hover{background:${hover}} small,::placeholder{color:${faint}}
    .row{display:flex;align-items:center;gap:8px} .row>*{flex:none} main{display:grid;grid-template-columns:200px 420px 440px;gap:36px;padding:16px}
    section>*{margin-bottom:14px} [role=menubar]{display:flex;border-bottom:1px solid ${line};background:none!important} [role=menubar]>*{padding:4px 9px}
    [role=treeitem],.menu>*{padding:5px 10px;border-radius:5px} .menu{border:1px solid ${line};padding:4px;box-shadow:0 4px 12px #0003;border-radius:8px}
    [role=tab]{padding:8px 12px} button{padding:6px 12px;border:1px solid ${line};border-radius:6px} .flat{border:0;padding:6px}
    .main{background:#1f883d;color:#fff;border:0} .main:hover{background:#1a7f37} .box{border:1px solid ${line};border-radius:6px;padding:6px 10px;width:260px}
    td{padding:7px 10px;border-bottom:1px solid ${line}} table{border-collapse:collapse;width:100%}
    [role=switch]{appearance:none;width:38px;height:20px;border-radius:10px;margin-left:auto;background:radial-gradient(circle at 28px,#fff 7px,#2f81f7 8px)!important}
    </style><div role=menubar>${each(words.menus, (text) => `<div role=menuitem>${text}</div>`)}</div><main><section>
    <div>${each(words.tree, (text, at) => `<div role=treeitem class=row style="padding-left:${at > 2 ? 30 : 10}px">${icon(at, 16)}${text}</div>`)}</div>
    <div class=menu>${each(words.items, (text, _, keys) => `<div role=menuitem class=row>${text}<small aria-hidden style="margin-left:auto">${keys}</small></div>`)}</div>
    </section><section><div class=row style="border-bottom:1px solid ${line}">${each(words.tabs, (text) => `<div role=tab>${text}</div>`)}</div>
    <div class=row>${each('|||', (_, at) => `<button class=flat>${icon(at + 4)}</button>`)}<input class=box placeholder="${words.hints.split('|')[0]}"></div>
    ${each(words.fields, (text, at) => `<label ${at < 2 ? '' : 'class=row'} style="display:${at < 2 ? 'block' : 'flex'};margin-bottom:12px"><div style="width:130px;margin-bottom:4px">${text}</div><input class=box></label>`)}
    ${each(words.choices, (text, _, value) => `<label class=row><div style="width:130px">${text}</div><select class=box><option>${value}</select></label>`)}
    ${each(words.ticks, (text, at) => `<label class=row style="align-items:start"><input type=${at === 1 ? 'radio' : 'checkbox'}><span style="max-width:260px">${text}</span></label>`)}
    <div class=row>${each(words.buttons, (text, at) => `<button class=${at ? 'plain' : 'main'}>${at < 2 ? icon(at + 1, 16) : ''} ${text}</button>`)}</div>
    </section><section><p>${words.text}</p>
    ${each(words.switches, (text, _, more) => `<label class=row><div><div>${text}</div><small aria-hidden>${more}</small></div><input type=checkbox role=switch></label>`)}
    <table>${each(words.rows, (text, at, state) => `<tr><td>${text}<td>${state}<td>${12 + at} KB`)}</table>
    <div class=row style="align-items:start">${each(words.icons, (text, at) => `<div role=button style="width:96px;padding:6px;text-align:center;font-size:12px">${icon(at, 40)}<div>${text}</div></div>`)}</div>
    </section></main>`;
}

function admin(words: Words, isDark: boolean): string {
  const [paper, card, ink, line, accent] = isDark
    ? ['#0f172a', '#1e293b', '#f1f5f9', '#475569', '#a78bfa']
    : ['#f1f3f4', '#fff', '#202124', '#bdc1c6', '#6d28d9'];
  return `<style>body{margin:0;font:13px/1.5 'DejaVu Sans','Noto Sans CJK SC';background:${paper};color:${ink};display:flex;flex-wrap:wrap;gap:14px;align-content:start}
    header{width:100%;display:flex;align-items:center;background:#312e81;color:#fff;padding:4px 12px;gap:4px} header>*{padding:6px 11px;border-radius:4px}
    header>:hover{background:#ffffff30} article{background:${card};border-radius:10px;padding:16px;width:350px;margin-left:14px}
    input,select,button{font:inherit;color:inherit} a{color:${accent}} p{margin:12px 0} label{display:flex;gap:10px;align-items:center;margin:9px 0}
    button{border:0;border-radius:18px;padding:8px 16px;margin:3px;background:#6d28d9;color:#fff} button:hover{filter:brightness(1.15)}
    button.line{background:none;color:${accent};outline:1px solid ${line}} .entry{background:${paper};border:0;border-bottom:1px solid ${line};padding:8px;width:200px}
    li{display:flex;gap:14px;padding:7px 12px;align-items:center} li:hover,tr:hover,figure:hover{background:#8883} ul{padding:0;margin:8px 0}
    [role=tab]{display:inline-block;padding:7px 9px;font-size:12px} [role=tab]:first-child{box-shadow:0 2px ${accent};color:${accent}}
    figure{margin:0;padding:6px;width:74px;text-align:center;font-size:11px} td{padding:5px 26px 5px 6px} tr:nth-child(odd){background:#8881}
    [role=switch]{appearance:none;width:44px;height:24px;border-radius:12px;border:2px solid ${line};background:radial-gradient(circle at 11px,${line} 7px,#0000 8px)}
    </style><header role=menubar>${each(words.menus, (text) => `<div role=menuitem>${text}</div>`)}<i style="flex:1"></i>${each('||', (_, at) => `<div role=button>${icon(at + 1, 20)}</div>`)}</header>
    <article><nav>${each(words.tabs, (text) => `<span role=tab>${text}</span>`)}</nav>
    <ul>${each(words.tree, (text, at) => `<li role=option>${icon(at + 2, 20)}${text}`)}</ul>
    ${each(words.switches, (text) => `<label style="justify-content:space-between">${text}<input type=checkbox role=switch></label>`)}
    <table style="border-spacing:0">${each(words.rows, (text, at, state) => `<tr><td>${2041 + at}<td>${text}<td>${state}`)}</table></article>
    <article>${each(words.fields, (text, at) => `<label style="${at % 2 ? '' : 'display:block'}"><div style="${at % 2 ? 'width:120px;text-align:right' : 'font-weight:bold'}">${text}${at % 2 ? ':' : ''}</div><input class=entry></label>`)}
    ${each(words.hints, (text) => `<p><input class=entry placeholder="${text}" style="border:1px solid ${line};border-radius:16px;width:300px"></p>`)}
    ${each(words.choices, (text, _, value) => `<label style="display:block"><div>${text}</div><select class=entry><option>${value}</select></label>`)}
    <p>${each(words.buttons, (text, at) => `<button class=${at % 2 ? 'line' : 'full'}>${text} ${at === 1 ? icon(6, 15) : ''}</button>`)}</article>
    <article><p>${words.text}</p>${each(words.ticks, (text, at) => `<label><input style="flex:none;width:17px;height:17px" ${at ? '' : 'checked'} type=${at ? 'checkbox' : 'radio'}>${text}</label>`)}
    <div style="display:flex;align-items:start">${each(words.icons, (text, at) => `<figure role=button>${icon(at + 3, 32)}<div>${text}</div></figure>`)}</div>
    <ul style="box-shadow:0 2px 8px #0006;width:270px">${each(words.items, (text, _, keys) => `<li role=menuitem style="justify-content:space-between">${text}<span aria-hidden>${keys}</span>`)}</ul></article>`;
}

function shop(words: Words, isDark: boolean): string {
  const [paper, ink, line, hover] = isDark
    ? ['#292524', '#fafaf9', '#78716c', '#44403c']
    : ['#fffbf5', '#292524', '#a8a29e', '#fde8cf'];
  return `<style>body{margin:0;font:15px/1.35 'Nimbus Sans','Noto Sans CJK SC';background:${paper};color:${ink}}
    input,select,button{font:inherit;color:inherit;background:none} a{color:#ea580c} main{display:flex;gap:44px;padding:18px 24px;align-items:start}
    [role=menubar]{display:flex;gap:22px;padding:12px 24px;align-items:center;box-shadow:0 1px 4px #0005} [role=menubar]>div:hover{color:#ea580c}
    aside{width:210px} aside>div{padding:6px 0 6px 12px} [role=option]:hover,tr:hover,ol>:hover,.tile:hover,.bare:hover{background:${hover}}
    .grid{display:grid;grid-template-columns:150px 230px;gap:12px;align-items:center;margin:16px 0} .edge{border:1px solid ${line};padding:5px 8px}
    button{border:2px solid #c2410c;padding:7px 12px;margin-right:8px;font-weight:bold} button:hover,.filled{background:#c2410c;color:#fff} .bare{border:0;padding:5px;margin:0}
    [role=tab]{display:inline-block;border:1px solid ${line};padding:5px 12px;margin-right:-1px} label{display:flex;gap:8px;margin:8px 0;align-items:center}
    ol{padding:3px 0;border:1px solid ${line};margin:14px 0} ol>*{display:flex;justify-content:space-between;padding:4px 12px;font-size:13px}
    td{border:1px solid ${line};padding:4px 10px} .tile{display:inline-block;vertical-align:top;padding:8px;width:66px;font-size:12px;text-align:center}
    [role=switch]{appearance:none;width:46px;height:24px;border-radius:12px;margin-left:auto;background:radial-gradient(circle at 12px,#fff 9px,${line} 10px)}
    </style><div role=menubar>${each(words.menus, (text) => `<div role=menuitem>${text}</div>`)}
    <input class=edge style="margin-left:auto" placeholder="${words.hints.split('|')[0]}">${each('|', (_, at) => `<button class=bare>${icon(at + 6, 22)}</button>`)}</div>
    <main><aside>${each(words.tree, (text) => `<div role=option>${text}</div>`)}
    <ol>${each(words.items, (text, _, keys) => `<li role=menuitem>${text}<span aria-hidden>${keys}</span>`)}</ol></aside>
    <section style="width:470px">${each(words.tabs, (text) => `<span role=tab>${text}</span>`)}<div class=grid>
    ${each(words.fields, (text, at) => `<label for=f${at}>${text}</label><input id=f${at} class=edge>`)}
    ${each(words.choices, (text, at, value) => `<label for=c${at}>${text}</label><select id=c${at} class=edge><option>${value}</select>`)}</div>
    ${each(words.ticks, (text, at) => `<label style="width:300px"><input type=${at === 1 ? 'radio' : 'checkbox'}>${text}</label>`)}
    <p>${each(words.buttons, (text, at) => `<button class=${at ? 'open' : 'filled'} style="margin-bottom:8px">${at === 1 ? icon(4) : ''} ${text}</button>`)}</p></section>
    <section style="width:380px">${each(words.switches, (text) => `<label>${text}<input type=checkbox role=switch></label>`)}<p>${words.text}</p>
    <table style="border-collapse:collapse">${each(words.rows, (text, _, state) => `<tr><td>${text}<td>${state}`)}</table><br>
    ${each(words.icons, (text, at) => `<div class=tile role=button>${icon(at + 1, 28)}<br>${text}</div>`)}</section></main>`;
}

/** As in `mail/de/dark`. */
export function writtenPage(name: string): string {
  const [layout, language, look] = name.split('/') as [
    'mail' | 'admin' | 'shop',
    keyof typeof WORDS,
    string?,
  ];
  const body = { mail, admin, shop }[layout](WORDS[language], look === 'dark');
  return `<!doctype html><html lang=${language} style="color-scheme:${look ?? 'light'}">${body}`;
}
