import { outputOf, type GuestSession } from './guest-commands.js';

/** A clock that is this close to the right time is left alone. */
const TOLERANCE_SECONDS = 2;
/** A guest whose clock is further than this from the host's was meant to live at another time. */
const DELIBERATE_OFFSET_SECONDS = 86_400;

/** How far a resumed guest's clock should be ahead of the host's, given how far it was when the guest was saved. */
export function offsetAfterResuming(savedOffsetSeconds: number): number {
  return Math.abs(savedOffsetSeconds) > DELIBERATE_OFFSET_SECONDS ? savedOffsetSeconds : 0;
}

/**
 * A stopped guest's clock stands still, and new certificates and package indexes then seem to come from the future.
 * This puts it forward to the host's time plus an offset, as root or through `sudo` or `doas` without a password. It
 * resolves to how many seconds the clock is still behind, or to undefined if that is unknown.
 */
export async function setGuestClock(
  session: GuestSession,
  offsetSeconds: number,
  signal: AbortSignal,
): Promise<number | undefined> {
  const target = Math.ceil(Date.now() / 1000 + offsetSeconds);
  // The first form is for GNU and BusyBox, and the second for the BSDs.
  const script = `set_clock() { "$@" date -u -s @${target} || "$@" date -u -f %s ${target}; }
    if [ "$(date +%s)" -lt ${target - TOLERANCE_SECONDS} ]; then
      if [ "$(id -u)" = 0 ]; then set_clock; else set_clock sudo -n || set_clock doas -n; fi
    fi </dev/null >/dev/null 2>&1
    echo "packwright-clock $(date +%s)"`;
  const shown = /packwright-clock (\d+)/.exec(await outputOf(session, script, signal))?.[1];
  if (shown === undefined) return undefined;
  const lag = target - Number(shown);
  return lag > TOLERANCE_SECONDS ? lag : 0;
}
