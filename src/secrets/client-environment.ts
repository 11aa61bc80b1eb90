import fs from 'node:fs';
import path from 'node:path';
import { createSecureContext } from 'node:tls';
import { Failure, fileProblem } from '../diagnostics/failure.js';
import { decodeText } from '../diagnostics/text-encoding.js';
import { hostPath, type Host } from '../sdk/host.js';
import type { TlsOptions } from '../system/http/proxy.js';

/** The names of the variables that set up a store's TLS. */
export interface TlsVariables {
  readonly caFile: string;
  readonly caText?: string;
  readonly caFolder: string;
  readonly certificate: string;
  readonly key: string;
}

const BOOLEANS = /^(?:(1|t|T|true|True|TRUE)|0|f|F|false|False|FALSE)$/;
const CERTIFICATE = '-----BEGIN CERTIFICATE-----';

/** Reads a store's settings from the environment. An empty variable is an unset one, as it is to the Go clients. */
export class ClientEnvironment {
  readonly #host: Host;

  constructor(host: Host) {
    this.#host = host;
  }

  text(variable: string): string | undefined {
    const value = this.#host.env[variable];
    return value === '' ? undefined : value;
  }

  /**
   * Reads and parses a variable. `parse` returns undefined for invalid text, and `expected` describes valid text for
   * the error.
   */
  parsed<T>(variable: string, expected: string, parse: (text: string) => T | undefined): T | undefined {
    const text = this.text(variable);
    const value = text === undefined ? undefined : parse(text);
    if (text !== undefined && value === undefined) throw new Failure(`${variable} must be ${expected}.`);
    return value;
  }

  flag(variable: string): boolean | undefined {
    return this.parsed(variable, 'true or false', (text) => {
      const match = BOOLEANS.exec(text);
      return match === null ? undefined : match[1] !== undefined;
    });
  }

  /** Reads a variable whose value is sent in an HTTP header. */
  header(variable: string): string | undefined {
    const expected = 'printable ASCII; look for a line end or a stray character in it';
    return this.parsed(variable, expected, (text) => (/^[ -~]+$/.test(text) ? text : undefined));
  }

  /** The text of the file that a variable names. */
  file(variable: string): string | undefined {
    const name = this.text(variable);
    return name === undefined ? undefined : this.#reading(variable, name, readText);
  }

  /** The name that the server's certificate must have. A port after it is dropped. */
  serverName(variable: string): Pick<TlsOptions, 'servername'> {
    const name = this.text(variable)?.replace(/^([^:]*):\d+$/, '$1');
    return name === undefined ? {} : { servername: name };
  }

  certificates(variables: TlsVariables): Pick<TlsOptions, 'ca' | 'cert' | 'key'> {
    const cert = this.file(variables.certificate);
    const key = this.file(variables.key);
    const pair = `${variables.certificate} and ${variables.key}`;
    if ((cert === undefined) !== (key === undefined)) throw new Failure(`Set both ${pair}, or neither.`);
    try {
      if (cert !== undefined) createSecureContext({ cert, key });
    } catch (error) {
      throw new Failure(`${pair} must name a PEM certificate and its own unencrypted key.`, { cause: error });
    }
    return { ca: this.#authorities(variables), cert, key };
  }

  /**
   * Reads the certificate authorities from the first of the three variables that is set. They replace the system's
   * own.
   */
  #authorities({ caFile, caText, caFolder }: TlsVariables): string[] | undefined {
    const variable = [caFile, caText, caFolder].find((name) => name !== undefined && this.text(name) !== undefined);
    if (variable === undefined) return undefined;
    const value = this.text(variable) ?? '';
    const read = variable === caFolder ? readFolder : (file: string): string[] => [readText(file)];
    const texts = variable === caText ? [value] : this.#reading(variable, value, read);
    const certificates = texts.filter((text) => text.includes(CERTIFICATE));
    if (certificates.length === 0) throw new Failure(`${variable} leads to no PEM certificate.`);
    return certificates;
  }

  #reading<T>(variable: string, name: string, read: (absolute: string) => T): T {
    // A key pasted where its path belongs must not be shown.
    if (name.includes('-----BEGIN')) throw new Failure(`${variable} must be the path of a file, not its content.`);
    try {
      return read(hostPath(this.#host, name));
    } catch (error) {
      throw new Failure(`Cannot read "${name}", which ${variable} names: ${fileProblem(error)}.`, { cause: error });
    }
  }
}

function readText(file: string): string {
  return decodeText(fs.readFileSync(file)).text;
}

function readFolder(folder: string): string[] {
  return fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => path.join(folder, name))
    .filter((file) => fs.statSync(file).isFile())
    .map(readText);
}
