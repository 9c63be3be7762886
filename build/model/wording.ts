// What the training lines say. Much of it is made up, since keys and numbers are what people most need right.
import { BASE62, DIGITS, HEX, LOWER, UPPER, type Random } from '../random.ts';
import { ACCENTED, CYRILLIC, WIDE_PUNCTUATION } from '../../core/recognition/model/alphabet.ts';
import type { Characters, WideLanguage } from './characters.ts';
import type { Corpus, Language } from './corpus.ts';

const PUNCTUATION = '!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~';
const ACRONYMS =
  `AI API ID IP UI URI URL CI CLI IO I/O OK OS DNS IPv4 IPv6 TLS SSL SQL XML HTML HTTP HTTPS JSON IAM
  PID UID UUID GUI IDE ISO CPU GPU KiB MiB GiB All Alt OpenAI IIS II III I In If It Is Id OAuth SSH TCP UDP VPN`.split(
    /\s+/,
  );
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec January March June July October'.split(' ');
/** # is a digit, % a word, ~ a number below 256, ¤ a month and ¬ two hex digits. */
const FORMS =
  String.raw`~.~.~.~ 192.168.~.~ 10.0.~.~/## 127.0.0.1:#### 0.0.0.0 172.1#.0.# 255.255.255.0 fe80::¬¬:¬¬:¬¬
  ¬:¬:¬:¬:¬:¬ ¬¬¬¬-¬¬-¬¬-¬¬-¬¬¬¬¬¬ 0x¬¬ 0x0000¬¬¬¬ ¬␣¬␣¬␣00␣¬ sha256:¬¬¬¬¬¬ 20##-0#-1# 20##-1#-0#T1#:0#:##Z ##:##:## #:##␣PM
  1#:##:##.### #/##/20## 0#.1#.20## ¤␣#,␣20## ##␣¤␣20## v#.#.# #.#.## #.##s ~ms ~␣KB #.#␣MB #.#G (#) [#] [##/##] $#,###.## €##,## £#.##
  ¥### ##° +1␣(###)␣###-#### +##␣###␣####### ###-###-#### ####␣####␣####␣#### # # ## ## ~ ### #### 0 0 1 1 0.00 -# #.###### ####x###
  %@%.com %.%@%.org %##@gmail.com %@example.com %@%.co... %@%:~$ [%@%␣~]$ https://%.%.com/%/% http://localhost:####/% www.%.io
  /usr/%/%.% /home/%/.%/% ./%␣-% C:\Users\%\%.exe C:\%\%> PS␣C:\%> \\%\% --% --%-%=% %_% %_%_% __%__ %.%() %(%,␣%) %::% %->% <%>
  "%":␣"%", '%' ${'`%`'} ${'`%␣%`'} *.% *.* %... %… ©␣20## %® %™ §# «%» “%” ‘%’ %’s %␣—␣% %␣–␣% drwxr-xr-x -rw-r--r-- -a--- d----- lrwxrwxrwx
  !% !%.% &% $% $/% %(&%) %|% %␣||␣% %␣!=␣# Il% Al% %[#] #␣% @% { } }); }, ]; ) [ ] }} ), => == != >>> ... ---- ------------ ==== ****** || && | / - + * ^C x^# [x] [␣] <- -> $ > ? : Ctrl+X -␣% -␣% -␣%:␣% -␣%␣% *␣% +␣% –␣% –␣%_%=# #␣% ##␣% #.␣% %:␣%`.split(
    /\s+/,
  );

const SHORT_FORMS =
  '# # # # 0 1 ## ## ### #. ##␣. { } }, }; }) ] ], ) ); ( [ / * # $ > ? No ID IP OK UP on up x N/A v=# #k'.split(
    ' ',
  );

/** As in FORMS, with % for some words of the language. */
const LOCAL_FORMS: Readonly<Record<Exclude<Language, 'en'>, readonly string[]>> = {
  de: ['„%“', '„%“', '»%«', '#.###,##␣€', '%:', '%?', '%-%', '§␣##␣%'],
  fr: [
    '«␣%␣»',
    'l’%',
    "d'%",
    '%␣:',
    '%␣?',
    '%␣!',
    'À␣%',
    'où␣%',
    'à␣%',
    'cœur',
    'Œuvre',
    'n°␣##',
    '#␣###,##␣€',
  ],
  es: ['¿%?', '¿%?', '¡%!', '¡%!', '¿%␣%?', '«%»', '#.º', '#.ª␣%', '%:'],
  pt: ['%:', 'nº␣###', '#º␣%', '#ª␣%', 'R$␣##,##', 'É␣%', '%?'],
  ru: ['«%»', '%:', '№␣###', '###␣₽', '%␣—␣%', '%?', '##␣%␣20##␣г.', '%-%'],
  ja: '「%」 『%』 【%】 %（%） %： %？ %！ %、%。 %・% 20##年#月##日 ##件 #,###円 %(A) #〜##'.split(' '),
  zh: '“%” 《%》 【%】 %（%） %： %？ %！ %，%。 %、%； 20##年#月##日 共##条 ¥##元 %(A) 第#页'.split(' '),
};
const RUSSIAN = 'абвгдеёжзийклмнопрстуфхцчшщъыьэюя';

const isWide = (language: Language): language is WideLanguage => language === 'ja' || language === 'zh';

export class Wording {
  /** For each sign, some words that hold it. They bring rare signs up often enough to be learnt. */
  private readonly wordsWith = new Map<Language, string[][]>();
  private readonly kanaWords: string[][];
  private readonly unknown: RegExp;

  constructor(
    private readonly random: Random,
    private readonly corpus: Corpus,
    private readonly characters: Characters,
  ) {
    for (const language of ['de', 'fr', 'es', 'pt', 'ru', 'ja', 'zh'] as const) {
      const signs = isWide(language) ? characters[language] : language === 'ru' ? RUSSIAN : ACCENTED;
      const lists = new Map([...signs].map((sign) => [sign, isWide(language) ? [sign] : []]));
      for (const word of corpus[language].words) {
        if (isWide(language) && (word.length > 3 || [...word].some((sign) => !lists.has(sign)))) continue;
        for (const sign of word) lists.get(sign)?.push(word);
      }
      this.wordsWith.set(
        language,
        [...lists.values()].filter((list) => isWide(language) || list.length > 9),
      );
    }
    this.kanaWords = this.wordsWith.get('ja')!.filter(([sign]) => sign! < '\u3100');
    this.unknown = new RegExp(
      `[^\\0-\\u2fff${WIDE_PUNCTUATION}${characters.ja.join('')}${characters.zh.join('')}]`,
      'g',
    );
  }

  /** `isCode` leans towards what terminals and editors show. */
  line(isCode: boolean, language: Language): string {
    const { random } = this;
    const isEnglish = language === 'en' || random.chance(isWide(language) ? 4 : 8);
    const text = isEnglish ? this.english(isCode) : this.local(language);
    const length = random.weighted([
      [15, 12],
      [62, 28],
      [21, 40],
      [2, 80],
    ]);
    const cut = isWide(language) && !isEnglish ? text.slice(0, length - 7).trim() : this.cut(text, length);
    return random.chance(isEnglish ? 5 : 9) ? cut.toUpperCase() : cut;
  }

  private english(isCode: boolean): string {
    const { random, corpus } = this;
    return random.weighted<() => string>([
      [isCode ? 14 : 38, () => this.message(corpus.en.messages)],
      [isCode ? 42 : 14, () => random.pick(corpus.code)],
      [34, () => this.several(() => this.item())],
      [9, () => this.several(() => this.word())],
      [isCode ? 1 : 4, () => this.message(corpus.foreign)],
    ])();
  }

  private local(language: Exclude<Language, 'en'>): string {
    const { random } = this;
    const { messages } = this.corpus[language];
    const word = (): string => {
      let found = random.pick(random.pick(this.wordsWith.get(language)!));
      // Some letters, such as most capitals with an accent, are in hardly any word.
      if (!isWide(language) && random.chance(22)) {
        const letter = random.pick(language === 'ru' ? CYRILLIC : ACCENTED.replace(/[¿¡ºª]/g, ''));
        const at = letter === letter.toLowerCase() ? random.between(0, found.length - 1) : 0;
        found = found.slice(0, at) + letter + found.slice(at + 1);
      }
      return random.chance(25) ? found[0]!.toUpperCase() + found.slice(1) : found;
    };
    const form = (): string => this.filled(random.pick(LOCAL_FORMS[language]), word);
    if (!isWide(language)) {
      return random.weighted<() => string>([
        [55, () => this.message(messages)],
        [20, () => this.several(word)],
        [15, () => this.several(form)],
        [13, () => this.several(() => random.pick([word, word, () => this.item(), () => this.word()])())],
      ])();
    }
    const run = (make: () => string): string => Array.from({ length: random.between(8, 18) }, make).join('');
    const sign = (): string => random.pick(this.characters[language]);
    return random
      .weighted<() => string>([
        [language === 'ja' ? 36 : 24, () => this.message(messages)],
        [42, () => run(() => (random.chance(60) ? sign() : word()))],
        [language === 'ja' ? 12 : 0, () => run(() => random.pick(random.pick(this.kanaWords)))],
        [10, () => run(() => (random.chance(45) ? form() : word()))],
        [8, () => this.several(() => (random.chance(30) ? form() : word()))],
        [6, () => [word(), this.item(), word()].join(random.pick(['', ' ', '：', ': ']))],
      ])()
      .replace(this.unknown, sign);
  }

  /** What stands alone in a cell or on a line of code. */
  short(): string {
    return this.filled(this.random.pick(SHORT_FORMS));
  }

  private cut(text: string, length: number): string {
    if (text.length <= length) return text;
    const start = this.random.chance(50) ? 0 : this.random.between(0, text.length - length);
    const from = start > 0 ? text.lastIndexOf(' ', start) + 1 : 0;
    const end = text.indexOf(' ', from + length - 3);
    return text.slice(from, end < 0 || end > from + length + 14 ? from + length + 8 : end).trim();
  }

  private message(stock: readonly string[]): string {
    return this.random.pick(stock).replace(/%[\d$.l-]*[sdu]|%\d|%[A-Z_]{3,}%?|\$\(\w+\)/g, () => this.item());
  }

  private several(make: () => string): string {
    const count = this.random.weighted([
      [4, 1],
      [3, 2],
      [2, 3],
      [2, 5],
    ]);
    return Array.from({ length: count }, make).join(this.random.pick([' ', ' ', ' ', '  ', ', ', ': ']));
  }

  private word(): string {
    const { random, corpus } = this;
    if (random.chance(45)) return random.pick(corpus.en.words);
    return random.pick(random.pick(corpus.en.messages).match(/[A-Za-z]{2,}/g) ?? ['name']);
  }

  private item(): string {
    const { random } = this;
    const scrambled = (alphabet: string, longest: number) => () =>
      random.text(alphabet, random.between(5, longest));
    return random.weighted<() => string>([
      [56, () => this.filled(random.pick(FORMS))],
      [12, () => this.word()],
      [5, () => random.pick(ACRONYMS)],
      [
        3,
        () =>
          Array.from({ length: random.between(2, 3) }, () => this.word())
            .join('_')
            .toUpperCase(),
      ],
      [3, () => `${this.word()}_${this.word()}=`.toUpperCase() + this.item()],
      [3, () => this.word().toLowerCase() + this.word().replace(/^./, (first) => first.toUpperCase())],
      [7, scrambled(HEX, 40)],
      [1, scrambled(HEX.toUpperCase(), 24)],
      [5, scrambled(BASE62, 32)],
      [2, scrambled(`${BASE62}+/-_=`, 32)],
      [2, scrambled(LOWER + DIGITS, 20)],
      [2, scrambled(UPPER + DIGITS, 20)],
      [2, scrambled(BASE62 + PUNCTUATION + PUNCTUATION, 14)],
    ])();
  }

  private filled(form: string, word?: () => string): string {
    const { random } = this;
    const fill: Record<string, () => string> = {
      '#': () => random.pick(DIGITS),
      '%': word ?? (() => (random.chance(80) ? this.word().toLowerCase() : this.word())),
      '~': () => (/[:␣]~/.test(form) ? '~' : String(random.between(0, random.pick([9, 99, 255])))),
      '¤': () => random.pick(MONTHS),
      '¬': () => random.text(HEX, 2),
      '␣': () => ' ',
    };
    return form.replace(/[#%~¤¬␣]/g, (sign) => fill[sign]!());
  }
}
