// Two stocks of text with nothing in common: one to tune on, one held out. `#` stands for a digit, `§` for a secret.

type List = readonly string[];

export interface Wording {
  readonly sentences: List;
  readonly labels: List;
  /** Things that look a little like secrets, and are none. */
  readonly values: List;
  readonly console: List;
  readonly names: List;
  readonly domains: List;
  readonly phones: List;
  readonly settings: Record<'email' | 'phone' | 'card' | 'iban' | 'ip' | 'token' | 'password' | 'url', List>;
}

const list = (text: string): List => text.split(/\s*[|\n]\s*/);

export const TUNING: Wording = {
  sentences: list(`The quarterly report was moved to Thursday, so please review the figures before then.
    We shipped version 4.#.1# on 2024-03-1# and fixed ## bugs in the export dialog.
    Your password must have at least 12 characters and should not be used elsewhere.
    If the build fails again, clear the cache (about 1.# GB) and try once more.
    Jumping between windows is quicker with Alt+Tab than with the mouse.
    The invoice comes to $1,2##.50, including 19% tax and free delivery.
    Meetings start at 09:30 and usually finish by 10:45; bring your own questions!
    A token expires after 30 days unless an administrator renews it.
    I think we'll need a bigger margin on the "Overview" page, don't you?
    Open /usr/local/share/doc/index.html to read the full guide offline.`),
  labels:
    list(`Dashboard|Settings|Save changes|Cancel|Billing|Team members|Sign out|New project|Reports|Delete
    Upload file|Inbox|Notifications|Security|Help centre|Apply|Export CSV|Pending|Active|API keys`),
  values: list(`2024-11-2#|1#:4#:0#|v2.1#.#|$4#,9##.00|1#/0#/2023|##.#%|### MB|INV-20##-0###|1920x1080
    3 Mar 2025|1 2## ###|2025-01-1# 08:3#:11|Order 48####|120.0.60##.1##|src/main/index.ts`),
  console: list(`$ git commit -m "Fix the flaky upload test"|$ npm install --save-dev typescript@5.#.2
    added 3## packages in #s|drwxr-xr-x 2 root root 4096 Jan 1# 12:0# backups|NODE_ENV=production|PORT=80##
    2024-06-1#T08:15:3#Z INFO request finished in ## ms|const total = items.reduce((sum, x) => sum + x, 0);
    if (response.status !== 200) throw new Error('failed');|LOG_LEVEL=debug|MAX_TOKENS=40##
    at handleRequest (/srv/app/lib/server.js:1##:17)|"timeout": 3000,|$ cd ~/projects/website && make test
    function getElementByIdentifier(node) {|warning: unused variable 'count'|std::vector<int> values;`),
  names: list('Amber|Falcon|Juniper|Quartz|Willow|Marble|Pixel|Cobalt|Ginger|Lily'),
  domains: list('example.com|mail.example.org|example.net|shop.example|corp-mail.test'),
  phones: list('+1 (###) 555-01##|(###) 555-01##|###-555-01##|+44 20 7946 0###|+49 30 #######|07700 900###'),
  settings: {
    email: list('Write to § for help.|Email: §|From: <§>|§'),
    phone: list('Call § after lunch.|Phone: §|§'),
    card: list('Card number: §|Paid with § today.|§'),
    iban: list('IBAN: §|Transfer it to § by Friday.|§'),
    ip: list('Connected to § on port 22|inet §|Server: §|§'),
    token: list('API_KEY=§|Authorization: Bearer §|Use § to sign in.|"token": "§",|§'),
    password: list('DB_PASSWORD=§|"password": "§",|Password: §|export SECRET=\'§\''),
    url: list('postgres://admin:§@db.internal:5432/app|https://deploy:§@git.example.com/site.git'),
  },
};

export const HELD_OUT: Wording = {
  sentences: list(`Heavy rain is expected over the weekend, with winds of up to ## km/h near the coast.
    Release 1#.0.# (built 0#/12/2025) brings faster search and a quieter fan.
    Nobody could explain why the kitchen lights flicker whenever the lift moves.
    Keep your secret recovery phrase on paper, never in a photo.
    Tickets cost 2#.90 EUR each; children under 6 travel free of charge.
    The key to a good loaf is patience: let the dough rest for 1#-20 hours.
    Did the courier leave parcel ##### with a neighbour, or at the depot?
    Our library has 3#,500 books, and it's open from 8:00 to 21:30 daily.
    Logs are kept in C:\\ProgramData\\Vendor\\Logs for exactly two weeks.
    Six jovial zookeepers quickly fixed the broken gate before visitors arrived.`),
  labels: list(`Home|Library|Add to basket|Go back|Downloads|Account|Log in|Shared with me|Calendar|Remove
    Print preview|Archive|Privacy|Devices|Contact us|Continue|Import|Overdue|Approved|Reset password`),
  values:
    list(`2#.0#.2026|0#:1# PM|3.1#.0-beta.#|1#,4##.75 USD|Oct 1#, 2025|-#.##%|#.# GiB|PO-7####|2560 x 1440
    Week 4#|9#,###,###|2026/02/0# 17:2#|Ticket 91###|10.0.190##|docs/setup/linux.md`),
  console: list(`$ docker compose up --detach|$ python3 -m pip install requests==2.3#.0|Ran 1## tests in 0.#4s
    -rw-r--r-- 1 www www 18### Sep 2# 07:4# notes.txt|TZ=Europe/Berlin|WORKERS=1#|CACHE_DIR=/var/cache/site
    [2025-08-0# 23:59:1#] WARN queue length is ###|for index, row in enumerate(rows):|"retries": 5,
    SELECT name, price FROM products WHERE stock > 10;|File "/opt/tool/main.py", line ##, in <module>
    $ tar -xzf release-1.#.tar.gz|class AbstractRequestHandlerFactory {|error: could not find 'config.yaml'
    PASSWORD_MIN_LENGTH=1#|return self.cache.get(name)`),
  names: list('Otter|Maple|Indigo|Thistle|Raven|Saffron|Birch|Comet|Walnut|Iris'),
  domains: list('example.org|post.example.com|students.uni.example|my-firm.invalid|example.net'),
  phones: list('+1 ###-555-01##|###.555.01##|+33 1 99 00 ## ##|+61 2 5550 ####|020 7946 0###|+1###55501##'),
  settings: {
    email: list('Invite sent to §.|Reply-To: §|Owner (§) was told|§'),
    phone: list('Mobile §|You can reach us on §, any time.|§'),
    card: list('Visa or other: §|We charged § twice.|§'),
    iban: list('Account §|Refunds go to §.|§'),
    ip: list('Last login from §|Reply from §: bytes=32|host = §|§'),
    token: list('ACCESS_TOKEN=§|x-api-key: §|Your new key is § (copy it now)|client_secret = "§"|§'),
    password: list("SMTP_PASS=§|password: '§'|$ mysql --password=§ shop|ADMIN_PWD = §"),
    url: list('redis://default:§@cache.local:6379|Mirror: ftp://backup:§@files.example.net/daily'),
  },
};
