import { renderDiagnostic } from '../diagnostics/report.js';
import type { MessageEvent, ProgressEvent, RunEvent, Speaker } from '../engine/session/events.js';
import {
  describeProgress,
  MAX_AGE_ADVICE,
  outcomeLine,
  prefixLines,
  ProgressPace,
  skipLines,
  speakerName,
} from '../presentation/wording.js';
import type { Streams } from './terminal.js';

const BUILD_COLOURS = [32, 36, 35, 33, 34];
const RED = 31;

/** Writes for people, or as the lines of `-machine-readable`. It is handed only text that has been redacted. */
export class Printer {
  /** Colours the lines of each build. */
  colour: boolean;
  timestamps = false;
  /** Off when the command prints its diagnostics itself. */
  showsDiagnostics = true;
  /** On when standard output is for the command's own product, such as JSON. The log then goes to standard error. */
  keepsOutputFree = false;
  readonly isMachineReadable: boolean;
  readonly #streams: Streams;
  readonly #colours = new Map<string, number>();
  readonly #pace = new ProgressPace();
  #hasOpenLine = false;

  constructor(streams: Streams, options: { machineReadable: boolean; colour: boolean }) {
    this.#streams = streams;
    this.isMachineReadable = options.machineReadable;
    this.colour = options.colour;
  }

  say(text: string): void {
    if (this.isMachineReadable) this.machine('', 'ui', 'say', text);
    else if (this.keepsOutputFree) this.error(text);
    else this.write(`${text}\n`);
  }

  error(text: string): void {
    if (this.isMachineReadable) this.machine('', 'ui', 'error', text);
    else this.#streams.stderr.write(`${this.#clearOpenLine()}${text}\n`);
  }

  /** Puts a command's own product on standard output, as it is. */
  write(content: string | Uint8Array): void {
    if (this.#hasOpenLine) this.#streams.stdout.write(this.#clearOpenLine());
    this.#streams.stdout.write(content);
  }

  machine(target: string, type: string, ...data: (string | number)[]): void {
    if (!this.isMachineReadable) return;
    const escape = (field: string | number): string => String(field).replace(/[^]{1,65536}/g, escapePiece);
    this.write(`${Math.floor(Date.now() / 1000)},${escape(target)},${type},${data.map(escape).join(',')}\n`);
  }

  readonly onEvent = (event: RunEvent): void => {
    switch (event.kind) {
      case 'diagnostic':
        if (this.showsDiagnostics) this.error(`${renderDiagnostic(event.diagnostic)}\n`);
        break;
      case 'message':
        this.#message(event);
        break;
      case 'machine':
        this.machine(event.speaker.build ?? '', event.type, ...event.data);
        break;
      case 'progress':
        this.#progress(event);
        break;
      case 'skip-decided':
        for (const line of skipLines(event)) this.#speak({ build: event.build }, 'say', line);
        if (event.decision.reason === 'blind-spots') this.#speak({ build: event.build }, 'say', MAX_AGE_ADVICE);
        break;
      case 'build-finished': {
        const { fullName, status } = event.result;
        this.#speak({ build: fullName }, status === 'succeeded' ? 'say' : 'error', outcomeLine(event.result));
        break;
      }
      default:
    }
  };

  #message({ speaker, level, text }: MessageEvent): void {
    const name = speakerName(speaker);
    const time = this.timestamps ? `${new Date().toISOString().replace(/\.\d+/, '')}: ` : '';
    const prefix = time + (name === undefined ? '' : `==> ${name}: `);
    const lines = prefixLines(prefix, text);
    this.#speak(speaker, level === 'error' || level === 'stderr' ? 'error' : 'say', lines);
  }

  /** A build's errors stay on standard output with the rest of its lines, so that their order holds. */
  #speak({ build }: Speaker, level: 'say' | 'error', text: string): void {
    if (this.isMachineReadable) this.machine('', 'ui', level, text);
    else if (!this.colour || build === undefined) this.say(text);
    else this.say(`\x1b[${level === 'error' ? RED : this.#colourOf(build)}m${text}\x1b[0m`);
  }

  #colourOf(build: string): number {
    const colour = this.#colours.get(build) ?? BUILD_COLOURS[this.#colours.size % BUILD_COLOURS.length] ?? 0;
    this.#colours.set(build, colour);
    return colour;
  }

  /** One line that is written over on a terminal; elsewhere a line now and then, for work that takes a while. */
  #progress(event: ProgressEvent): void {
    if (this.#streams.stdout.isTTY && !this.isMachineReadable) {
      this.write(event.finished ? '' : `\x1b[?7l${describeProgress(event)}\x1b[?7h`);
      this.#hasOpenLine = !event.finished;
    } else if (this.#pace.isDue(event)) {
      this.#message({ kind: 'message', speaker: event.speaker, level: 'message', text: describeProgress(event) });
    }
  }

  #clearOpenLine(): string {
    const wasOpen = this.#hasOpenLine;
    this.#hasOpenLine = false;
    return wasOpen ? '\r\x1b[K' : '';
  }
}

/** Escapes a part of a field. Splitting and joining gives flat text, where `replaceAll` keeps an object for each match. */
function escapePiece(piece: string): string {
  return piece.split(',').join('%!(PACKER_COMMA)').split('\r').join('\\r').split('\n').join('\\n');
}
