import { afterEach, expect, test, vi } from 'vitest';
import { readMapping } from '../../../src/action/inputs/variable-mapping.js';
import { decodeYaml } from '../../../src/hcl/functions/yaml-decode.js';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test.each(['LOG_STREAM', 'LOG_TOKENS'])("a job's own %s does not make the YAML library print secrets", (name) => {
  vi.stubEnv(name, 'builds');
  const printers = [vi.spyOn(console, 'log'), vi.spyOn(console, 'dir')].map((spy) => spy.mockImplementation(() => {}));
  decodeYaml('pw: Zq7pass');
  readMapping('pw: Zq7pass', { isSecret: true, builds: true }, () => {});
  expect(printers.flatMap(({ mock }) => mock.calls)).toEqual([]);
  expect(process.env[name]).toBe('builds');
});
