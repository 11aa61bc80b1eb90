import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { joinSshArguments } from '../../../src/components/ansible/ssh-arguments.js';

const split = (text: string) =>
  execFileSync('sh', ['-c', `printf '%s\\n' ${text}`], { encoding: 'utf8' })
    .trimEnd()
    .split('\n');

test.each([
  [['-o', 'ProxyCommand=ssh -W %h:%p jump']],
  [['-o ProxyCommand=ssh -o A=b -W %h:%p jump', '-o IdentitiesOnly=yes']],
  [[`-o ProxyCommand=sh -c "aws ssm start-session --parameters 'port=%p'"`]],
  [['-o SetEnv=A="b -c"']],
  [['-i', "/keys/o'brien's key", '-v']],
])('each of %j is one argument', (elements) => {
  expect(split(joinSshArguments(elements))).toEqual(elements);
});

test.each([
  ['-o A=b -o C=d', ['-o', 'A=b', '-o', 'C=d']],
  ['-F config', ['-F', 'config']],
  [`-o 'ProxyCommand=ssh -W %h:%p jump'`, ['-o', 'ProxyCommand=ssh -W %h:%p jump']],
  [`-o ProxyCommand="ssh -W %h:%p jump" -o A=b`, ['-o', 'ProxyCommand=ssh -W %h:%p jump', '-o', 'A=b']],
])('%s can only mean several arguments', (element, words) => {
  expect(split(joinSshArguments([element]))).toEqual(words);
});
