// A resumed build must log in anew. This file tells whether a new login would get what the build's own has.
import { outputOf, type GuestSession } from './guest-commands.js';

const MARK = 'packwright-session';
/** The markers set our lines apart from what the user's login scripts print. */
const DESCRIBE_LOGIN = `echo ${MARK}; echo "groups=$(id -G)"; echo "umask=$(umask)"; env; echo ${MARK}`;
/** Variables that differ between any two logins. */
const OF_ONE_LOGIN = /^(?:SSH_|XDG_|DBUS_|KRB5|MOTD_|GPG_TTY$|_$)/;

/** The groups, umask and variables of a session, by name. */
export async function describeLogin(session: GuestSession, signal: AbortSignal): Promise<Map<string, string>> {
  const output = await outputOf(session, DESCRIBE_LOGIN, signal);
  const lines = (output.split(MARK)[1] ?? '').matchAll(/^(\w+)=(.*?)\r?$/gm);
  const entries = Array.from(lines, ([, name = '', value = '']) => [name, value] as const);
  return new Map(entries.filter(([name]) => !OF_ONE_LOGIN.test(name)));
}

/** The names whose values differ between two logins. */
export function differences(one: ReadonlyMap<string, string>, other: ReadonlyMap<string, string>): string[] {
  return [...new Set([...one.keys(), ...other.keys()])].filter((name) => one.get(name) !== other.get(name));
}
