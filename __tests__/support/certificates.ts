import { execFileSync } from 'node:child_process';
import type { Project } from './project.js';

/** Writes a self-signed `<name>.crt` and `<name>.key` that are good for the host `<name>.test`. */
export function makeCertificate(project: Project, name: string) {
  const options = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 1 -subj /CN=${name}.test
    -addext subjectAltName=DNS:${name}.test -keyout ${name}.key -out ${name}.crt`;
  execFileSync('openssl', options.split(/\s+/), { cwd: project.cwd, stdio: 'ignore' });
  return { cert: project.read(`${name}.crt`), key: project.read(`${name}.key`) };
}
