import type { Delivery } from '@guildhall/application/mail';
import type { FaultReason } from '@guildhall/domain/mail';

export interface SmtpError extends Error {
  readonly code?: string;
  /** The server's reply, if there was one. */
  readonly response?: string;
  readonly responseCode?: number;
  /** The command that it was a reply to. */
  readonly command?: string;
}

/** `message` is a fault of this message or its recipient. The others are the site's own. */
type Blame = FaultReason | 'message';
type Rules = readonly (readonly [RegExp, Blame])[];

/** By the subject and detail of the enhanced status code (RFC 3463), where those leave no doubt. */
const byStatus: Rules = [
  [/^(1\.([1-46]|10)|2\.[134]|3\.4|6\.\d+|7\.1[78])$/, 'message'],
  [/^(1\.[78]|7\.(2[0-7]|60))$/, 'sender'],
  [/^(4\.5|1\.90|7\.28)$/, 'quota'],
  [/^7\.([89]|1[1-4]|57|139)$/, 'authentication'],
];

/** For the vague codes, such as 5.7.1, and for servers that send none. */
const byWording: Rules = [
  [/gr[ae]ylist/, 'message'],
  [/(sending|sender|daily|hourly|submission|relay).{0,20}(quota|limit)|rate.?limit|emails per hour/, 'quota'],
  [
    /authenticat\w+ (is )?(required|needed)|not (logged in|authenticated)|must authenticate|unauthenticated sender/,
    'authentication',
  ],
  [/sender (address|verify|domain|rejected|refused)|from address|sendasdenied|is not verified/, 'sender'],
  [/relay(ing)? (access )?(denied|not|disallowed|prohibited)|(to|not|no|n't) relay|rcpthosts/, 'relay'],
  [/client host|ip address|block ?list|black ?list|spamhaus|\b(helo|ehlo)\b/, 'policy'],
  [/(sending|outgoing).{0,60}(paused|suspended|disabled|blocked)|unusual sending/, 'policy'],
  [/(user|recipient) unknown|unknown (user|recipient)|no such|mailbox|spam|virus|content/, 'message'],
];

const firstOf = (rules: Rules, text: string): Blame | undefined => rules.find(([pattern]) => pattern.test(text))?.[1];

export function deliveryOf({ code, response = '', responseCode = 0, command = '', message }: SmtpError): Delivery {
  const error = message.replaceAll('\0', '').slice(0, 500).toWellFormed();
  const [, statusClass, status = ''] = /(?:^\d{3}[ -]#?|\(#)([45])\.(\d{1,3}\.\d{1,3})\b/.exec(response) ?? [];
  const isPermanent = statusClass ? statusClass === '5' : responseCode >= 500;
  // Replies quote addresses, and an address may hold any word.
  const wording = response
    .slice(0, 1000)
    .toLowerCase()
    .replace(/\S+@\S+/g, '');
  const isAboutLetter = command === 'RCPT TO' || command === 'DATA';

  function byPlace(): Blame {
    if (!isPermanent) return 'message';
    if ([530, 534, 535, 538].includes(responseCode)) return 'authentication';
    if (command === 'MAIL FROM') return responseCode === 552 ? 'message' : 'sender';
    return !isAboutLetter || /^(7\.|(3\.[125]|5\.1)$)/.test(status) ? 'policy' : 'message';
  }

  const isSignIn = code === 'ENOAUTH' || (code === 'EAUTH' && (isPermanent || responseCode === 0));
  const said = isSignIn ? 'authentication' : (firstOf(byStatus, status) ?? firstOf(byWording, wording));
  // Until the recipient has been named, only the message's size can be at fault.
  const blame = said === 'message' && !isAboutLetter && status !== '3.4' ? byPlace() : (said ?? byPlace());
  if (blame !== 'message') return { outcome: 'blocked', reason: blame, error };
  return { outcome: isPermanent ? 'refused' : 'deferred', error };
}
