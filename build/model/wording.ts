// What the training lines say. Much of it is made up, since keys and numbers are what people most need right.
import { BASE62, DIGITS, HEX, LOWER, UPPER, type Random } from '../random.ts';
import type { Corpus } from './corpus.ts';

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
  !% !%.% &% $% $/% %(&%) %|% %␣||␣% %␣!=␣# Il% Al% %[#] #␣% @% { } }); }, ]; ) [ ] }} ), => == != >>> ... ---- ------------ ==== ****** || && | / - + * ^C x^# [x] [␣] <- -> $ > ? : Ctrl+X`.split(
    /\s+/,
  );

const SHORT_FORMS =
  '# # # # 0 1 ## ## ### #. ##␣. { } }, }; }) ] ], ) ); ( [ / * # $ > ? No ID IP OK UP on up x N/A v=# #k'.split(
    ' ',
  );

export class Wording {
  constructor(
    private readonly random: Random,
    private readonly corpus: Corpus,
  ) {}

  /** `isCode` leans towards what terminals and editors show. */
  line(isCode: boolean): string {
    const { random, corpus } = this;
    const text = random.weighted<() => string>([
      [isCode ? 14 : 42, () => this.message(corpus.messages)],
      [isCode ? 42 : 9, () => random.pick(corpus.code)],
      [32, () => this.several(() => this.item())],
      [7, () => this.several(() => this.word())],
      [3, () => this.message(corpus.accented)],
      [isCode ? 2 : 7, () => this.message(corpus.foreign)],
    ])();
    const cut = this.cut(
      text,
      random.weighted([
        [15, 12],
        [62, 28],
        [21, 40],
        [2, 80],
      ]),
    );
    return random.chance(4) ? cut.toUpperCase() : cut;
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
    return this.random.pick(stock).replace(/%[\d$.l-]*[sdu]|%\d/g, () => this.item());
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
    if (random.chance(45)) return random.pick(corpus.words);
    return random.pick(random.pick(corpus.messages).match(/[A-Za-z]{2,}/g) ?? ['name']);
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

  private filled(form: string): string {
    const { random } = this;
    const fill: Record<string, () => string> = {
      '#': () => random.pick(DIGITS),
      '%': () => (random.chance(80) ? this.word().toLowerCase() : this.word()),
      '~': () => (/[:␣]~/.test(form) ? '~' : String(random.between(0, random.pick([9, 99, 255])))),
      '¤': () => random.pick(MONTHS),
      '¬': () => random.text(HEX, 2),
      '␣': () => ' ',
    };
    return form.replace(/[#%~¤¬␣]/g, (sign) => fill[sign]!());
  }
}
