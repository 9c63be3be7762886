// What the app's other seven languages call a secret. The English words are in the rules that use these.
import { isWide } from '../wide.ts';

/** Small type can lose its accents, and Japanese and Chinese can be set with spaces between their signs. */
function loosely(word: string): string {
  return [...word]
    .map((sign) => {
      if (sign === ' ') return '[ _-]?';
      if (isWide(sign)) return ` ?${sign}`;
      return /[À-ÿœё']/.test(sign) ? '\\S{1,2}?' : sign;
    })
    .join('');
}

/** The source of a regular expression. A word that starts with `-` may end a compound. */
function anyOf(words: string): string {
  const forms = words.split(',').map((each) => {
    const word = each.trim();
    return word.startsWith('-')
      ? loosely(word.slice(1))
      : `${/^[a-zа-я]/.test(word) ? '(?<![a-zа-я])' : ''}${loosely(word)}`;
  });
  return `(?:${forms.join('|')})`;
}

/** As in "contraseña del administrador", where English has the qualifier in front. */
const QUALIFIED = String.raw`(?: [^\s\d:=]+){0,3}?`;

export const PASSWORD_WORDS = [
  anyOf(
    '-kennwort, -geheimzahl, -zugangscode, -sicherheitsschlüssel, netzwerkschlüssel, wlan schlüssel, セキュリティキー, 暗号化キー, パスワード, パスフレーズ, 暗証番号, 密码, 密碼, 口令',
  ),
  anyOf(
    "contraseña, clave de acceso, clave de seguridad, clé de sécurité, clé wifi, chave de segurança, ключ безопасности, mot de passe, phrase secrète, code secret, code d'accès, senha, palavra passe, пароль, пин код, кодовое слово",
  ) + QUALIFIED,
].join('|');

export const TOKEN_WORDS = anyOf(`
  api schlüssel, zugriffsschlüssel, zugangsschlüssel, lizenzschlüssel, produktschlüssel, geheimer schlüssel, -geheimnis,
  clave api, clave de api, clave secreta, clave de licencia, secreto, token de acceso,
  clé api, clé d'api, clé secrète, clé de licence, jeton d'accès, jeton,
  chave api, chave de api, chave secreta, chave de acesso, chave de licença, segredo, token de acesso,
  ключ api, api ключ, секретный ключ, ключ доступа, лицензионный ключ, токен доступа, токен, секрет,
  apiキー, アクセスキー, ライセンスキー, シークレット, トークン, 秘密鍵, 密钥, 令牌`);

export const KEY_WORDS = anyOf('-schlüssel, clave, clé, chave, ключ, キー');

export const PHONE_WORDS = anyOf(`
  -telefonnummer, -telefon, handynummer, handy, mobilnummer, rufnummer, teléfono, móvil, celular, téléphone, portable,
  telefone, telemóvel, телефона, телефон, тел, 電話番号, 電話, 携帯, 电话号码, 电话, 手机号码, 手机号, 手机`);

export const EMAIL_WORDS = anyOf(`
  e mail adresse, correo electrónico, correo, courriel, adresse e mail, почта, メールアドレス, メール, 电子邮件, 邮箱`);

export const RECOVERY_WORDS = anyOf(`
  wiederherstellungscode, wiederherstellungsschlüssel, sicherungscode, ersatzcode, notfallcode,
  código de recuperación, códigos de recuperación, códigos de respaldo, códigos de seguridad, códigos de reserva,
  code de récupération, codes de récupération, codes de secours, codes de sauvegarde,
  código de recuperação, códigos de recuperação, códigos de backup, códigos alternativos,
  код восстановления, коды восстановления, резервные коды, リカバリーコード, 回復コード, バックアップコード, 恢复码, 恢复代码, 备用码, 备用验证码`);

export const NAME_WORDS = anyOf(`
  vollständiger name, vorname, nachname, kunde, empfänger, kontoinhaber, ansprechpartner,
  nombre completo, nombre, apellidos, apellido, cliente, destinatario, titular,
  nom complet, nom de famille, nom, prénom, destinataire, titulaire, nome completo, nome, sobrenome, destinatário,
  фио, имя, фамилия, отчество, клиент, получатель, 氏名, お名前, 名前, 姓名, 名字, 联系人, 收件人`);

export const ADDRESS_WORDS = anyOf(`
  rechnungsadresse, lieferadresse, adresse de livraison, adresse de facturation, adresse, -anschrift, straße,
  dirección de envío, dirección de facturación, dirección, domicilio, calle, rue,
  endereço de entrega, endereço de cobrança, endereço, morada, rua, адрес доставки, адрес, улица,
  ご住所, 住所, 所在地, 收货地址, 住址, 地址`);
