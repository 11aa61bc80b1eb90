import net from 'node:net';
import ssh2 from 'ssh2';
import { createKeyPair } from '../../src/communicators/ssh/key-pair.js';
import { listen } from './servers.js';

type Answer = (command: string) => { status?: number; stdout?: string } | 'drop' | undefined;

/** An SSH server that runs nothing: it notes commands and uploads. Its only log-in is keyboard-interactive. */
export async function recordingGuest(answer: Answer = () => undefined) {
  const commands: string[] = [];
  const uploads = new Map<string, string>();
  const { privateKey } = await createKeyPair(
    { temporary_key_pair_type: 'ecdsa', temporary_key_pair_bits: 256 },
    'guest',
  );

  function receive(channel: ssh2.ServerChannel) {
    let pending = '';
    let file: { name: string; size: number } | undefined;
    channel.write('\0');
    channel.on('end', () => (channel.exit(0), channel.end()));
    channel.on('data', (chunk: Buffer) => {
      pending += chunk.toString('latin1');
      const [header, size, name] = /^C\d+ (\d+) (.*)\n/.exec(pending) ?? [];
      if (!file && header) {
        [file, pending] = [{ name, size: Number(size) }, pending.slice(header.length)];
        channel.write('\0');
      }
      if (file && pending.length > file.size) {
        uploads.set(file.name, Buffer.from(pending.slice(0, file.size), 'latin1').toString());
        [file, pending] = [undefined, ''];
        channel.write('\0');
      }
    });
  }

  const server = new ssh2.Server({ hostKeys: [privateKey] }, (client) => {
    client.on('error', () => {});
    client.on('authentication', (attempt) => {
      if (attempt.method !== 'keyboard-interactive') return attempt.reject(['keyboard-interactive']);
      attempt.prompt({ prompt: 'Password:', echo: false }, ([typed]) =>
        typed === 'open-sesame' ? attempt.accept() : attempt.reject(),
      );
    });
    client.on('session', (accept) =>
      accept().on('exec', (open, _refuse, { command }) => {
        const channel = open();
        if (/^scp /.test(command)) return receive(channel);
        const encoded = /-EncodedCommand (\S+)/i.exec(command)?.[1];
        const text = encoded ? Buffer.from(encoded, 'base64').toString('utf16le') : command;
        const asksForShell = text.includes('PACKWRIGHT_UNSET');
        if (!asksForShell) commands.push(text);
        const result = asksForShell ? undefined : answer(text);
        if (result === 'drop') return client.end();
        channel.write(result?.stdout ?? '');
        channel.exit(result?.status ?? 0);
        channel.end();
      }),
    );
  });
  const { port } = await listen(net.createServer({ noDelay: true }, (socket) => server.injectSocket(socket)));
  const logIn = { ssh_host: '127.0.0.1', ssh_port: port, ssh_username: 'Administrator', ssh_password: 'open-sesame' };
  return { logIn, commands, uploads };
}
