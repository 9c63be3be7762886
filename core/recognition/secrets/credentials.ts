// E-mail addresses, and passwords and keys that a name marks.
import { KEY_WORDS, PASSWORD_WORDS, TOKEN_WORDS } from './labels.ts';
import { count, lead, matchesOf, type Match } from './match.ts';
import { isPlainWord, looksLikeFragment, looksRandom } from './randomness.ts';

const COMMON_ENDING = '(?:c[o0](?:m|rn)|[o0]rg|net|edu|gov|io)';
const EMAIL_FORMS = [
  String.raw`[\p{L}\d][\p{L}\d._%+'|-]* ?[@©®][\p{L}\d|@-]+(?:\.[\p{L}\d|-]+)*\.\p{L}[\p{L}\d]+`,
  String.raw`[\p{L}\d][\p{L}\d._%+!\x60-]* ?[@©®] ?[\p{L}\d.-]*[\p{L}\d](?: ?[.,:] ?| )?${COMMON_ENDING}\b`,
  // Cut short by an ellipsis, or by the end of its field.
  String.raw`[\p{L}\d][\p{L}\d._%+-]+@(?:\p{L}[\p{L}\d.-]*)?\.{2,}`,
  String.raw`\p{L}+[._]\p{L}[\p{L}\d]*@\p{L}[\p{L}\d-]*\.?\p{L}?(?=\t|$)`,
  String.raw`[\p{L}\d][\p{L}\d._+-]+@(?:gmail|outlook|hotmail|yahoo|icloud|example)\b\S*`,
  // The @ read as a capital or another sign.
  String.raw`[a-z\d][a-z\d._+-]+(?:[GQ&€ß]|\(a\)?|\))[a-z][a-z\d.-]+\.${COMMON_ENDING}\b(?!/)`,
].map((form) => new RegExp(String.raw`(?<![\p{L}\d])${form}`, 'gu'));
const LABELLED_EMAIL = /\be-?mail(?: address)?:?[ \t](?<secret>(?:\S+@\S+|\S{5,}\.[a-z]{2,})\b)/dgi;

export function findEmails(text: string): Match[] {
  const isAddress = (address: string): boolean =>
    !/@\dx\.\w+$|^\S+ @\w+\.(?!com|org|net)|^git@|\.(?:service|socket|target|slice)$|@v?\d+\.\d+\.\w+$/.test(
      address,
    );
  return [...EMAIL_FORMS, LABELLED_EMAIL].flatMap((form) => matchesOf('email', text, form, isAddress));
}

export function findUrlPasswords(text: string): Match[] {
  return [
    /(?::|\b[a-z]{3,}) ?[/lI|] ?\/ ?[^\s:/@]*[:;] ?(?<secret>(?!\d+\/)\S+(?: \S+)??) ?[@©®](?=[\w[]|$)/dg,
    /(?:^|\s)(?:-u|--user) [^\s:]+:(?<secret>\S+)/dg,
  ].flatMap((form) =>
    matchesOf('password', text, form, (secret) => !secret.includes(' ') || !/^\d+\W? /.test(secret)),
  );
}

const PASSWORD_NAME = String.raw`pa[s5]{2}(?:[ _-]?(?:w{1,2}[o0]{1,2}r?[dt]|wd|phrase|code))?|pwd|(?<![a-z])(?:pw|pin|cv[vc])|[s5]ecret|(?:security|network|wi-?fi|wpa2?|pre-?shared)[ _-]?key|${PASSWORD_WORDS}`;
const TOKEN_NAME = String.raw`t[o0]{1,2}ken|(?:ap[il1]|access|secret|private|licen[cs]e|product|auth|account|signing|encryption|master|app|client|consumer|shared|stream|recovery|activation|subscription|server|site)[ _.-]?key|credentials?|(?<![a-z])(?:auth|authorization|sig|salt|session_?id|cookie|jwt|psk|otp)|${TOKEN_WORDS}`;
const NAME = String.raw`(?<!\b(?:by|com|sur))(?:(?<password>${PASSWORD_NAME})|${TOKEN_NAME})(?:[_-](?:\d+|base|prod|dev|test|live|value|hash|id))?`;
const QUOTED = String.raw`["'\x60]{1,2}(?<secret>(?:[^\s"']+ ){0,5}?\S+?(?=["'\x60™]{1,2}(?:[\s,;.)}\]]|$))|\S+)`;
const ASSIGNED = String.raw`${NAME}["'\]®™*]{0,2}[ \t]?(?<sign>=>|:=|=(?!=)|:(?!:))[ \t]?`;
const QUOTED_VALUE = new RegExp(ASSIGNED + QUOTED, 'dgi');
const BARE_VALUE = new RegExp(String.raw`${ASSIGNED}(?<secret>[^\s"'\x60=]\S*)`, 'dgi');
const NAMED_VALUE = new RegExp(
  String.raw`${NAME}(?:(?: ?\*| \(\w+\))?:?\t| is:? | to | )(?<secret>\S{4,})`,
  'dgi',
);
/** Most things called a key are names, so here the value has to look made up. */
const KEY_NAME = String.raw`(?<!(?:hot|mon|tur|primary|foreign|sort|partition|cache|public|pub)[ _-]?)(?:key|session|csrf\w*|${KEY_WORDS})`;
const KEY_VALUE = new RegExp(
  String.raw`${KEY_NAME}["'\]]?(?:[ \t]?(?:=>|:=|=|:)[ \t]?|\t| is | )["'\x60]?(?<secret>[^\s"'\x60&]{6,})`,
  'dgi',
);
/** A table with a column or two between the name and the value. */
const FURTHER_VALUE = new RegExp(
  String.raw`${NAME}:?(?:\t[^\t]+){1,2}?\t(?<secret>[^\s]*\d[^\s]*)(?=\t|$)`,
  'dgi',
);
const SETTING_KEY = /[A-Z]_KEY[ \t]?[=:][ \t]?["']?(?<secret>[^\s"']{4,})/dg;
const KEY_IN_FIELDS =
  /(?:[Kk]ey|KEY|[Ss]erial(?: [Nn]umber)?|[Cc]ode):?[ \t](?<secret>(?=.*\d)[A-Z\d]{4,6}(?:[ \t-]{1,3}[A-Z\d]{4,6}){2,})(?!\w)/dg;
const PASSWORD_FLAG =
  /\b(?:(?:mysql\w*|mariadb)\b.* -p|(?:sshpass|login|mongo\w*|mosquitto\w*)\b.* -[pP] ?|redis-cli\b.* -a |IDENTIFIED BY |PASSWORD (?='))["']?(?<secret>[^\s"'$-][^\s"']{2,})/dg;
const QUERY_KEY = /(?:[?&]|^)(?:key|KEY)=(?<secret>[^\s&]{6,})/dg;
const NO_VALUE =
  /^(?:(?:true|false|null|none|nil|undefined|yes|no|required|optional|string|str|bearer|basic)\W*$|[*•.·]+$|\$[{(]|\$[A-Z_]+$|[<{[(]|(?:process\.env|os\.environ|this|self)\b|[a-z_.]+[([]|[a-z_]+(?:\.[a-z_]+)+[,;)]*$|your[_-]|(?:await|new|function|async|boolean|number|any|text)\W*$)/i;

const LETTER = String.raw`[\w\u00c0-\u1fff\u3040-\u9fff]`;

export const SECRET_LABEL = new RegExp(
  String.raw`^(?:${LETTER}+ ){0,3}${LETTER}*${NAME}s?(?: \(\w+\))?[ :*]*$`,
  'i',
);
export const KEY_LABEL = new RegExp(String.raw`^(?:\w+ ){0,2}\w*${KEY_NAME}s?[ :*]*$`, 'i');

/** Letters and digits mixed as no name mixes them. */
export function looksLikeKey(value: string): boolean {
  const text = value.replace(/\.{2,}|\*{2,}/g, '').replace(/^\W+|\W+$/g, '');
  if (text.length < 6 || /^[A-Z]+-\d+$|[:(\\]|@|\.[a-z]{2,4}$|^0x/.test(text) || NO_VALUE.test(text))
    return false;
  return (
    looksRandom(text) ||
    ((/\d/.test(text) || text.length >= 10) && looksLikeFragment(text)) ||
    /^(?=.*\d[a-z])(?=.*[a-z]\d)[a-z\d]{10,}$/i.test(text) ||
    /^(?=.*\d)[A-Z\d]{14,}$/.test(text) ||
    (/^\d?[a-z]{14,}\d?$/.test(text) && !isPlainWord(text.replace(/\d/g, '')))
  );
}

/** Something that a person or a program made up, not a word, a date or an amount. */
export function looksChosen(value: string): boolean {
  const isWords = /^[\p{L}/-]+[.,:;?]?$/u.test(value) && count(value, /\p{Ll}\p{Lu}/gu) < 2;
  return (
    value.length >= 6 &&
    /\p{L}.*\p{L}/u.test(value) &&
    !isWords &&
    !isPlainWord(value) &&
    !/=|^[A-Z]+(?:_[A-Z]+)+$|^\W*\p{L}+\W*$|^[\d.-]+\p{L}+$/u.test(value) &&
    !NO_VALUE.test(value)
  );
}

export function findNamedValues(text: string): Match[] {
  const find = (form: RegExp, accept: (value: string, found: RegExpExecArray) => boolean): Match[] =>
    matchesOf(
      (found) => (found.groups?.password === undefined ? 'token' : 'password'),
      text,
      form,
      (value, found) => !NO_VALUE.test(value) && accept(value, found),
    );
  const isBareValue = (value: string, found: RegExpExecArray): boolean => {
    // A test runner's verdict.
    if (found[0].startsWith('PASS: ') && !/\w$/.test(lead(found))) return false;
    const rest = text.slice(found.index + found[0].length);
    // The next label or a button, where the field itself is empty. Or a variable of the same name.
    if (/\t\p{Lu}\p{Ll}+\W*$|\w:$/u.test(found[0]) || /^(\w+)\W+\1\W+$/.test(found[0])) return false;
    // After a colon, a plain word that a sentence goes on from is only prose.
    return found.groups!.sign !== ':' || !isPlainWord(value) || !/^ \p{Ll}/u.test(rest);
  };
  return [
    ...find(QUOTED_VALUE, () => true),
    ...find(BARE_VALUE, isBareValue),
    ...find(
      NAMED_VALUE,
      (value, found) =>
        looksChosen(value) ||
        (/^(?:pin|cv|passcode)/i.test(found[0]) && /^\d+\W?$/.test(value)) ||
        /--$/.test(lead(found)),
    ),
    ...find(QUERY_KEY, () => true),
    ...find(KEY_VALUE, looksLikeKey),
    ...find(FURTHER_VALUE, (value) => value.length >= 10 && looksLikeKey(value)),
    ...find(SETTING_KEY, () => true),
    ...find(KEY_IN_FIELDS, () => true),
    ...matchesOf('password', text, PASSWORD_FLAG),
  ];
}
