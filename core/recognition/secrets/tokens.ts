// Keys and tokens that no name marks: by how they begin, or by looking random. Hashes and ids look so too.
import { looksChosen } from './credentials.ts';
import { lead, matchesOf, type Match } from './match.ts';
import { looksLikeFragment, looksRandom } from './randomness.ts';

const STARTS = String.raw`github_pat_|g[l1I](?:pat|rt|ptt|dt|sa)[-_]|x[o0]x[abprs]-|xapp-\d|[spr]k[_ ](?:[l1]ive|test)[_ ]|whsec_|pypi-Ag|d[o0]p_v1_|shpat_|SG\.|ya29\.|hv[sb]\.|dckr_pat_|tskey-|GOCSPX-|A[Il1]{1,2}za`;
/** Ordinary words begin so too, and more must follow. */
const SHORT_STARTS = String.raw`gh[pousr][_ ]|[sp]k-|npm_(?![a-z]+_)|hf_(?![a-z]+_)|A[KS][I1lT]{1,2}A|ey[Jj)\]]`;
const KNOWN_START = new RegExp(
  String.raw`(?<![a-z\d])(?:(?:${STARTS})\S{8,}|(?:${SHORT_STARTS})(?=[^\s_]{14}|[\w-]{20})\S+|(?:${STARTS}|${SHORT_STARTS})[\w-]*(?:\.{3}|\*{3})\S*)`,
  'g',
);
const BEARER = /\b(?:Bearer|Basic|Token)[ \t](?<secret>\S{8,})/dgi;
const PRODUCT_KEY = /(?<![\w-])(?=\S*\d)(?=\S*[G-Z])[A-Z\d]{4,6}(?: ?- ?[A-Z\d]{4,6}){3,}(?![\w-])/g;
const HASH_NAME = String.raw`commit|merge|parent|tree|sha-?\d*(?:sum)?|md5(?:sum)?|digest|checksum|hash|rev(?:ision)?|etag|integrity|fingerprint|container|image|trace|span|[ug]uid|txid|nonce|version`;
/** The heading or the name of what is no secret. */
export const ID_NAME = new RegExp(
  String.raw`(?:(?<![a-z])(?:${HASH_NAME})|(?<![a-z])(?<!(?:key|session|secret)[ _-])ids?)(?: is)?\W*$`,
  'i',
);
const CAMEL_ID = /(?<![Kk]ey|[Ss]ession|[Ss]ecret)(?<=[a-z])(?:I[dD]|Hash)\W*$/;
const UUID = /^\W*(?:\w+[-_:])?\w{7,9}(?:-\w{3,5}){3}-\w{11,13}\b/;
/** The lengths of database ids, and of SHA-1 and SHA-256 hashes, give or take a misread sign. */
export const HASH = /^\W*(?:0x)?(?:[\da-fOl]{23,25}|[\da-fOl]{39,41}|[\da-fOl]{62,66})\W*$/;
const OTHER_NAMES = [
  UUID,
  HASH,
  /^\W*(?:sha\d+[-:]|0x|_Z[NL\d])/,
  /\.(?:png|jpe?g|gif|svg|webp|m?js|map|css|html|json|pdf|zip|gz|log|txt|tmp|so|dll|exe|jar|whl|deb|rpm|iso|woff2?)\W*$/,
  // What payment and cloud services call their objects.
  /^\W*(?:cus|pi|ch|pm|in|sub|evt|req|acct|prod|price|txn|user|usr|org|msg|run|job)_(?!.*secret)/,
  /^\W*(?:i|ami|vpc|subnet|sg|vol|snap|eni)-[\da-f]+\W*$/,
  // A name with a short hash, as containers and builds have.
  /^\W*(?:[a-z]{3,}\d?[-_.])+(?:[a-z\d]{1,12}[-_.]?){1,3}(?<![a-z\d]{13})\W*$/,
  /^\W*[\da-f]{6,12}\.{2,3}[\da-f]{6,12}\W*$/,
];
const WORD = /(?<!\S)(?:["']?[A-Za-z_-][\w.-]{1,40}["']?(?:=(?!=|\W?(?:\s|$))|:(?!\/\/)))?(?<secret>\S+)/dg;

const isPath = (word: string): boolean =>
  /:\/\/|^\W?(?:~|\.{0,2})\/[a-z.]{2,}\/|^\W?\w:[\\/]|^[a-z.-]{3,}\/[a-z.-]{3,}\//.test(word);

function isCutShort(word: string): boolean {
  const [, head = ''] = /^\W?([\w+/-]{10,})\.{3}\W?$/.exec(word) ?? [];
  return /[a-z]/.test(head) && /[A-Z]/.test(head) && /\d/.test(head) && looksLikeFragment(head);
}

function isToken(word: string, found: RegExpExecArray): boolean {
  const label = lead(found) + found[0].slice(0, -word.length);
  return (
    word.length <= 2000 &&
    (looksRandom(word) || isCutShort(word)) &&
    !ID_NAME.test(label) &&
    !CAMEL_ID.test(label) &&
    !OTHER_NAMES.some((form) => form.test(word))
  );
}

export function findTokens(text: string): Match[] {
  const links = matchesOf('token', text, /\S+/g, (word) => word.includes('://'));
  const inLinks = matchesOf('token', text, /(?<=[/=#])[\w%+-]{20,}(?![\w.])/g, isToken);
  const guesses = [
    ...matchesOf(
      'token',
      text,
      WORD,
      (word, found) => !isPath(found[0]) && !isPath(word) && isToken(word, found),
    ),
    ...inLinks.filter(({ from }) => links.some((link) => link.from <= from && from < link.to)),
  ];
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
      PRODUCT_KEY,
      (key) => /\d.*\d/.test(key) && !/[AEIOU]\w*[AEIOU].*-[A-Z]{4,}-/.test(key),
    ),
    ...guesses.map((match) => ({ ...match, isGuess: true })),
  ];
}
