// E-mail addresses, passwords, keys and tokens.
import { count, lead, matchesOf, type Match } from './match.ts';
import { isPlainWord, looksRandom } from './randomness.ts';

const COMMON_ENDING = '(?:c[o0](?:m|rn)|[o0]rg|net|edu|gov|io)';
const EMAIL_FORMS = [
  String.raw`[\p{L}\d][\p{L}\d._%+'|-]* ?[@©®][\p{L}\d|@-]+(?:\.[\p{L}\d|-]+)*\.\p{L}[\p{L}\d]+`,
  String.raw`[\p{L}\d][\p{L}\d._%+-]* ?[@©®] ?[\p{L}\d.-]*[\p{L}\d](?: ?[.,:] ?| )?${COMMON_ENDING}\b`,
  // The @ read as a capital or another sign.
  String.raw`[a-z\d][a-z\d._+-]+(?:[GQ&€]|\(a\)?|\))[a-z][a-z\d.-]+\.${COMMON_ENDING}\b(?!/)`,
].map((form) => new RegExp(String.raw`(?<![\p{L}\d])${form}`, 'gu'));
const LABELLED_EMAIL = /\be-?mail(?: address)?:?[ \t](?<secret>(?:\S+@\S+|\S{5,}\.[a-z]{2,})\b)/dgi;

export function findEmails(text: string): Match[] {
  const isAddress = (address: string): boolean => !/@\dx\.\w+$|^\S+ @\w+\.(?!com|org|net)/.test(address);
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

const PASSWORD_NAME = String.raw`pa[s5]{2}(?:[ _-]?(?:w{1,2}[o0]{1,2}r?[dt]|wd|phrase|code))?|pwd|(?<![a-z])(?:pw|pin|cv[vc])|[s5]ecret`;
const TOKEN_NAME = String.raw`t[o0]{1,2}ken|(?:ap[il1]|access|secret|private|licen[cs]e|product|auth|account|signing|encryption|master|app)[ _.-]?key|[_-]key|credentials?|(?<![a-z])(?:auth|sig|salt|session_?id|cookie)`;
const NAME = String.raw`(?<!\b(?:by|com|sur))(?:(?<password>${PASSWORD_NAME})|${TOKEN_NAME})(?:[_-](?:\d+|base|prod|dev|test|live|value|hash|id))?`;
const QUOTED = String.raw`["'\x60]{1,2}(?<secret>(?:[^\s"']+ ){0,5}?\S+?(?=["'\x60™]{1,2}(?:[\s,;.)}\]]|$))|\S+)`;
const ASSIGNED = String.raw`${NAME}["'\]®™*]{0,2}[ \t]?(?<sign>=>|:=|=(?!=)|:(?!:))[ \t]?`;
const QUOTED_VALUE = new RegExp(ASSIGNED + QUOTED, 'dgi');
const BARE_VALUE = new RegExp(String.raw`${ASSIGNED}(?<secret>[^\s"'\x60=]\S*)`, 'dgi');
const NAMED_VALUE = new RegExp(String.raw`${NAME}(?:\t| is:? | to | )(?<secret>\S{4,})`, 'dgi');
const QUERY_KEY = /(?:[?&]|^)(?:key|KEY)=(?<secret>[^\s&]{6,})/dg;
const NO_VALUE =
  /^(?:(?:true|false|null|none|nil|undefined|yes|no|required|optional|string|str|bearer|basic)\W*$|[*•.·]+$|\$[{(]|\$[A-Z_]+$|[<{[(]|(?:process\.env|os\.environ|this|self)\b|[a-z_.]+\()/i;

export const SECRET_LABEL = new RegExp(String.raw`^(?:\w+ ){0,2}\w*${NAME} ?[:*]?$`, 'i');

/** Something that a person or a program made up, not a word, a date or an amount. */
export function looksChosen(value: string): boolean {
  const isWords = /^[\p{L}/-]+[.,:;?]?$/u.test(value) && count(value, /\p{Ll}\p{Lu}/gu) < 2;
  return (
    value.length >= 6 &&
    /\p{L}.*\p{L}/u.test(value) &&
    !isWords &&
    !isPlainWord(value) &&
    !/=|^\W*\p{L}+\W*$|^[\d.-]+\p{L}+$/u.test(value) &&
    !NO_VALUE.test(value)
  );
}

export function findNamedValues(text: string): Match[] {
  const find = (form: RegExp, accept: (value: string, found: RegExpExecArray) => boolean): Match[] =>
    (['password', 'token'] as const).flatMap((kind) =>
      matchesOf(kind, text, form, (value, found) => {
        const isOfKind = (found.groups?.password !== undefined) === (kind === 'password');
        return isOfKind && !NO_VALUE.test(value) && accept(value, found);
      }),
    );
  const isBareValue = (value: string, found: RegExpExecArray): boolean => {
    // A test runner's verdict.
    if (found[0].startsWith('PASS: ') && !/\w$/.test(lead(found))) return false;
    const rest = text.slice(found.index + found[0].length);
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
  ];
}

const KNOWN_START = new RegExp(
  String.raw`(?<![a-z\d])(?:gh[pousr][_ ](?=\S{20})|github_pat_|g[l1I]pat-|x[o0]x[abprs]-|[spr]k[_ ](?:[l1]ive|test)[_ ]|sk-(?=\S{20})|whsec_|npm_(?=[^\s_]{20})|hf_(?=[^\s_]{20})|pypi-Ag|d[o0]p_v1_|shpat_|SG\.|ya29\.|A[KS][I1lT]{1,2}A(?=\S{14})|A[Il1]{1,2}za|ey[Jj)\]](?=\S{12}))\S{8,}`,
  'g',
);
const BEARER = /\b(?:Bearer|Basic|Token)[ \t](?<secret>\S{8,})/dg;
const DIGEST_LABEL =
  /\b(?:commit|merge|sha-?\d*|md5|digest|checksum|hash|revision|etag|integrity)\b(?: is)?\W*$/i;
const UUID = /^\W*\w{7,9}(?:-\w{3,5}){3}-\w{11,13}\W*$/;

export function findTokens(text: string): Match[] {
  const words =
    /(?<!\S)(?:["']?[A-Za-z_-][\w.-]{1,40}["']?(?:=(?!=|\W?(?:\s|$))|:(?!\/\/)))?(?<secret>\S+)/dg;
  const isPath = (word: string): boolean =>
    /:\/\/|^\W?(?:~|\.{0,2})\/[a-z.]{2,}\/|^\w:\\|^[a-z.-]{3,}\/[a-z.-]{3,}\//.test(word);
  const isToken = (word: string, found: RegExpExecArray): boolean => {
    const label = lead(found) + found[0].slice(0, -word.length);
    return (
      looksRandom(word) &&
      !UUID.test(word) &&
      !DIGEST_LABEL.test(label) &&
      !/^\W?sha\d+-|\.(?:png|jpe?g|js|css|pdf|zip|gz|log|txt)\W?$/.test(word)
    );
  };
  const paths = matchesOf('token', text, /\S+/g, isPath);
  const inPaths = matchesOf('token', text, /(?<=[/=#])[\w%+-]{20,}(?![\w.])/g, isToken);
  return [
    ...matchesOf('token', text, KNOWN_START),
    ...matchesOf(
      'token',
      text,
      BEARER,
      (value, found) => looksChosen(value) || /Authorization/i.test(lead(found)),
    ),
    ...matchesOf(
      'token',
      text,
      words,
      (word, found) => !isPath(found[0]) && !isPath(word) && isToken(word, found),
    ),
    ...inPaths.filter(({ from }) => paths.some((path) => path.from <= from && from < path.to)),
  ];
}
