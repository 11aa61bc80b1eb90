import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { Diagnostics } from '../../diagnostics/diagnostic.js';
import { entriesUnder } from '../../go/glob/file-tree.js';
import { hostPath } from '../../sdk/host.js';
import type { BuildValues, ComponentUse } from '../../template/model/template.js';
import { digestPath } from '../records/fingerprint/file-digest.js';
import { valuesInLateTexts } from '../records/fingerprint/late-texts.js';
import { Material } from '../records/fingerprint/material.js';
import type { PortablePaths } from '../records/fingerprint/portable-paths.js';
import { Redactor } from '../session/redactor.js';
import type { Session } from '../session/session.js';

/** Changing what goes into a key means a new number here. */
const HEADING = 'packwright checkpoint 1';
const NO_SECRETS = new Redactor(() => undefined);

/** A block, or one script of it, with what it is made from. */
export interface StepSource {
  readonly use: ComponentUse;
  readonly values: BuildValues;
  readonly optionsLeftOut: ReadonlySet<string>;
  /** The host's files and folders that it reads. */
  readonly files: readonly string[];
  /** What else it depends on, such as the base image. */
  readonly texts: readonly string[];
}

/**
 * Digests a step for a checkpoint's key. Unlike a fingerprint it takes the real time, random values and secrets, since
 * a later step of a resumed build must find in the guest exactly what a fresh build would have put there.
 */
export class StepDigest {
  readonly #source: StepSource;
  readonly #session: Session;
  readonly #paths: PortablePaths;

  constructor(source: StepSource, session: Session, paths: PortablePaths) {
    this.#source = source;
    this.#session = session;
    this.#paths = paths;
  }

  async digest(): Promise<string> {
    const material = await this.#whole(NO_SECRETS, this.#session.signal);
    return material.exactDigest();
  }

  /** Whether a value that is known to be secret occurs in its options or files. */
  async holdsSecret(signal: AbortSignal): Promise<boolean> {
    const { redactor } = this.#session;
    const options = await this.#options(redactor);
    if (options.holdsSecret || !redactor.hasSecrets) return options.holdsSecret;
    const whole = await this.#whole(redactor, signal);
    return whole.holdsSecret;
  }

  /** Is quick, and differs after any change to the step, even to a file that has been changed back since. */
  async stamp(): Promise<string> {
    const options = await this.#options(NO_SECRETS);
    const hash = createHash('sha256').update(options.exactDigest());
    for (const file of this.#source.files) {
      const top = hostPath(this.#session.host, file);
      const below = [...entriesUnder(top, { depth: Infinity })].map(({ relativePath }) => relativePath);
      for (const name of ['', ...below]) hash.update(`${name} ${changeMark(path.join(top, name))}\n`);
    }
    return hash.digest('hex');
  }

  async #options(redactor: Redactor): Promise<Material> {
    const { use, values, optionsLeftOut, files, texts } = this.#source;
    const portable = (text: string): string => (files.includes(text) ? this.#portableName(text) : text);
    const material = new Material(redactor, { heading: HEADING, portable });
    const evaluated = await use.evaluate(values, new Diagnostics());
    for (const text of [use.type, ...texts, ...valuesInLateTexts(evaluated, optionsLeftOut)]) material.add(text);
    material.addSettings(evaluated.settings, evaluated.interpolator, optionsLeftOut);
    return material;
  }

  /** The copy of a folder takes the folder's name, so that counts even for the checkout, whose place does not. */
  #portableName(file: string): string {
    const lastName = /[/\\]$/.test(file) ? '' : path.basename(file);
    return `${this.#paths.ofWrittenFile(file)} ${lastName}`;
  }

  async #whole(redactor: Redactor, signal: AbortSignal): Promise<Material> {
    const { host } = this.#session;
    const { use, values, files } = this.#source;
    const whole = await this.#options(redactor);
    const { interpolator } = await use.evaluate(values, new Diagnostics());
    const newMaterial = (): Material => new Material(redactor, { heading: HEADING });
    const { userVariables } = interpolator;
    const context = { signal, redactor, newMaterial, userVariables, searchesLargeFiles: redactor.hasSecrets };
    for (const file of files) {
      whole.addExact(this.#paths.ofFile(file));
      for (const { material } of await digestPath(hostPath(host, file), context)) whole.addMaterial(material);
    }
    return whole;
  }
}

function changeMark(file: string): string {
  try {
    const stats = fs.statSync(file, { bigint: true });
    // A folder's time also moves when an editor makes a file in it and removes it again. Its entries speak for it.
    return stats.isDirectory() ? String(stats.mode) : [stats.ino, stats.size, stats.ctimeNs].join(' ');
  } catch {
    return 'absent';
  }
}
