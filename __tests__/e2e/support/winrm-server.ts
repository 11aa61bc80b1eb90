import { randomUUID } from 'node:crypto';
import { text } from 'node:stream/consumers';
import { httpServer } from '../../support/servers.js';

const SHELL = 'http://schemas.microsoft.com/wbem/wsman/1/windows/shell';
const TRANSFER = 'http://schemas.xmlsoap.org/ws/2004/09/transfer';
const NAMESPACES = {
  s: 'http://www.w3.org/2003/05/soap-envelope',
  a: 'http://schemas.xmlsoap.org/ws/2004/08/addressing',
  w: 'http://schemas.dmtf.org/wbem/wsman/1/wsman.xsd',
  x: TRANSFER,
  rsp: SHELL,
};

/** With `drops`, the output is sent, and the connection is cut in place of the status. */
export type CommandResult = { stdout?: string; stderr?: string; status?: number; drops?: boolean };

export interface WinRmMachine {
  /** A request that comes while this is false gets no answer. */
  isUp(isNewShell: boolean): boolean;
  run(commandLine: string): CommandResult;
}

/** The remote shell operations of Microsoft's [MS-WSMV], over HTTP with basic authentication. */
export async function winRmServer(machine: WinRmMachine, logIn: string) {
  const results = new Map<string, CommandResult>();
  return httpServer(async (request, response) => {
    const message = await text(request);
    if (request.headers.authorization !== `Basic ${btoa(logIn)}`) return void response.writeHead(401).end();
    const action = /:Action[^>]*>([^<]+)/.exec(message)![1];
    if (!machine.isUp(action === `${TRANSFER}/Create`)) return void request.socket.destroy();
    const reply = (body = '') => {
      const namespaces = Object.entries(NAMESPACES).map(([prefix, name]) => `xmlns:${prefix}="${name}"`);
      const header = `<s:Header><a:Action>${action}Response</a:Action></s:Header>`;
      response.writeHead(200, { 'content-type': 'application/soap+xml;charset=UTF-8' });
      response.end(`<s:Envelope ${namespaces.join(' ')}>${header}<s:Body>${body}</s:Body></s:Envelope>`);
    };
    const id = randomUUID();
    if (action === `${TRANSFER}/Create`) {
      const selector = `<w:SelectorSet><w:Selector Name="ShellId">${id}</w:Selector></w:SelectorSet>`;
      const reference = `<a:ReferenceParameters>${selector}</a:ReferenceParameters>`;
      reply(
        `<x:ResourceCreated>${reference}</x:ResourceCreated><rsp:Shell><rsp:ShellId>${id}</rsp:ShellId></rsp:Shell>`,
      );
    } else if (action === `${SHELL}/Command`) {
      results.set(id, machine.run(/<!\[CDATA\[([^]*?)\]\]>/.exec(message)![1]));
      reply(`<rsp:CommandResponse><rsp:CommandId>${id}</rsp:CommandId></rsp:CommandResponse>`);
    } else if (action === `${SHELL}/Receive`) {
      const commandId = /CommandId="([^"]+)"/.exec(message)![1];
      const result = results.get(commandId);
      results.delete(commandId);
      if (result === undefined) request.socket.destroy();
      else reply(receiveResponse(commandId, result));
    } else {
      // Signal and Delete have nothing to tell.
      reply();
    }
  });
}

function receiveResponse(id: string, result: CommandResult) {
  const streams = (['stdout', 'stderr'] as const).map((name) => {
    const bytes = Buffer.from(result[name] ?? '').toString('base64');
    return `<rsp:Stream Name="${name}" CommandId="${id}">${bytes}</rsp:Stream>`;
  });
  const status = result.drops ? '' : `<rsp:ExitCode>${result.status ?? 0}</rsp:ExitCode>`;
  const phase = result.drops ? 'Running' : 'Done';
  const state = `<rsp:CommandState CommandId="${id}" State="${SHELL}/CommandState/${phase}">${status}</rsp:CommandState>`;
  return `<rsp:ReceiveResponse>${streams.join('')}${state}</rsp:ReceiveResponse>`;
}
