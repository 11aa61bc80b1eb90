import { Failure } from '../../diagnostics/failure.js';
import type { ComponentKind } from '../../sdk/component.js';
import type { Host } from '../../sdk/host.js';
import { programOutput } from '../../system/process/capture.js';
import { withDeadline } from '../../system/waiting.js';
import { Fields } from '../wire/fields.js';
import { API_VERSION } from './layout.js';

export interface PluginStoreContext {
  readonly host: Host;
  readonly signal: AbortSignal;
}

/** What a plugin says of itself. */
export interface Description {
  /** Without a `v` or build metadata. */
  readonly version: string;
  readonly speaksProtobuf: boolean;
  readonly components: Readonly<Record<ComponentKind, readonly string[]>>;
}

const DESCRIBE_MILLISECONDS = 60_000;

/** Runs the binary. Throws a `Failure` whose message is a lower-case phrase. */
export async function describePlugin(file: string, { host, signal }: PluginStoreContext): Promise<Description> {
  const onTimeout = (): Error => new Failure('it does not answer "describe"');
  const printed = await withDeadline({ milliseconds: DESCRIBE_MILLISECONDS, signal, onTimeout }, (limited) =>
    programOutput(file, ['describe'], { host, signal: limited }),
  );
  let fields: Fields;
  try {
    fields = new Fields(JSON.parse(printed));
  } catch {
    throw new Failure('its answer to "describe" is not that of a Packer plugin');
  }
  const api = fields.text('api_version');
  if (api !== API_VERSION) throw new Failure(`it has the plugin API "${api}", and ${API_VERSION} is needed`);
  return {
    version: fields.text('version').replace(/^v|\+.*$/g, ''),
    speaksProtobuf: fields.text('protocol_version') === 'v2',
    components: {
      builder: fields.texts('builders'),
      provisioner: fields.texts('provisioners'),
      'post-processor': fields.texts('post_processors'),
      datasource: fields.texts('datasources'),
    },
  };
}
