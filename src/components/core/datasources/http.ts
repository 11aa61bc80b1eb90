import { isUtf8 } from 'node:buffer';
import type { IncomingHttpHeaders } from 'node:http';
import { Failure } from '../../../diagnostics/failure.js';
import { mapOf, objectOf, STRING } from '../../../hcl/values/type.js';
import { mapValue, objectValue, stringValue, type Value } from '../../../hcl/values/value.js';
import { defineDatasource } from '../../../sdk/define.js';
import { httpRequest, readBody } from '../../../system/http/client.js';
import { field } from '../../../sdk/schema/field.js';

export const httpDatasource = defineDatasource({
  summary:
    'Makes one HTTP request, which must be answered with a 2xx status and at most 32 MiB of text. It gives `url`, ' +
    "`body` and, under Packer's name `request_headers`, the headers of the answer.",
  schema: {
    url: field.string({ required: true, doc: 'An `http://` or `https://` address. Redirects are followed.' }),
    method: field.choice(['GET', 'HEAD', 'POST', 'PUT', 'DELETE', 'OPTIONS', 'PATCH'], {
      default: 'GET',
      doc: 'The method of the request.',
    }),
    request_headers: field.stringMap({ doc: 'Headers to send. A redirect to another origin drops most of them.' }),
    request_body: field.string({ doc: 'Text to send.' }),
  },
  checks: [
    ({ url }, { error }) => {
      if (!/^https?:\/\//i.test(url)) error('url', 'The address must start with "http://" or "https://".');
    },
  ],
  output: objectOf([
    ['body', STRING],
    ['request_headers', mapOf(STRING)],
    ['url', STRING],
  ]),
  async read({ url, method, request_headers, request_body }, { host, signal, ui }) {
    const headers = Object.fromEntries(request_headers);
    const response = await httpRequest(url, { host, signal, method, headers, body: request_body });
    // Without the query and the user, which may be credentials.
    const address = `${response.url.origin}${response.url.pathname}`;
    if (response.status < 200 || response.status > 299) {
      response.body.destroy();
      throw new Failure(`${method} ${address} was answered with status ${response.status}.`);
    }
    const body = await readBody(response);
    if (!isUtf8(body)) ui.error(`The answer from ${address} is not UTF-8 text, so "body" is not a true copy of it.`);
    return objectValue([
      ['body', stringValue(body.toString('utf8'))],
      ['request_headers', headersValue(response.headers)],
      ['url', stringValue(url)],
    ]);
  },
});

/** Templates look headers up by Go's spelling, as in `Content-Type`. */
function headersValue(headers: IncomingHttpHeaders): Value {
  const entries = Object.entries(headers).map(([name, value = '']) => {
    const capitalized = name.replace(/(?<=^|-)[a-z]/g, (letter) => letter.toUpperCase());
    return [capitalized, stringValue([value].flat().join(', '))] as const;
  });
  return mapValue(STRING, entries);
}
