type Options = Record<string, unknown>;

interface Fixer {
  readonly section: 'builders' | 'provisioners' | 'post-processors';
  readonly types: RegExp;
  readonly fix: (options: Options) => void;
}

const ANY = /^/;
const AMAZON = /^amazon-/;

function take(options: Options, name: string): unknown {
  const value = options[name];
  Reflect.deleteProperty(options, name);
  return value;
}

/** A value under the new name wins. */
function renamed(from: string, to: string, convert = (value: unknown): unknown => value): Fixer['fix'] {
  return (options) => {
    const value = take(options, from);
    if (value !== undefined) options[to] ??= convert(value);
  };
}

function joinChecksum(options: Options): void {
  const [type, url, md5] = ['iso_checksum_type', 'iso_checksum_url', 'iso_md5'].map((name) => take(options, name));
  const sum = options.iso_checksum;
  if (typeof md5 === 'string') options.iso_checksum = `md5:${md5}`;
  else if (typeof url === 'string' && url !== '') options.iso_checksum = `file:${url}`;
  else if (type === 'none') options.iso_checksum = type;
  else if (typeof type === 'string' && type !== '' && typeof sum === 'string' && sum !== '')
    options.iso_checksum = `${type}:${sum}`;
}

/** A computed value stays, for validation to point at. */
function chooseInterface(options: Options): void {
  const match = /^(?:(1|t|true)|0|f|false)$/i.exec(String(options.ssh_private_ip));
  if (match) renamed('ssh_private_ip', 'ssh_interface', () => (match[1] ? 'private_ip' : 'public_ip'))(options);
}

function renameCleaningCalls(options: Options): void {
  for (const [name, value] of Object.entries(options)) {
    options[name] = JSON.parse(JSON.stringify(value).replace(/\bclean_(?:ami|image)_name\b/g, 'clean_resource_name'));
  }
}

/** PowerShell's special characters are now escaped for the user. */
function dropEscapes(options: Options): void {
  const plain = (value: unknown): unknown => (typeof value === 'string' ? value.replace(/`([$"`'])/g, '$1') : value);
  for (const name of ['elevated_user', 'elevated_password', 'environment_vars']) {
    const value = options[name];
    if (value !== undefined) options[name] = Array.isArray(value) ? value.map(plain) : plain(value);
  }
}

function mergeTags(options: Options): void {
  const tags = ['tag', 'tags'].flatMap((name) => {
    const value = take(options, name) ?? [];
    return typeof value === 'string' ? value.split(',').map((tag) => tag.trim()) : value;
  });
  if (tags.length > 0) options.tags = [...new Set(tags)];
}

function gatherOverrides(options: Options): void {
  for (const provider of ['aws', 'digitalocean', 'virtualbox', 'vmware']) {
    const value = take(options, provider);
    if (value !== undefined) options.override = { ...(options.override as Options | undefined), [provider]: value };
  }
}

const each = (section: Fixer['section'], types: RegExp, ...fixes: Fixer['fix'][]): Fixer[] =>
  fixes.map((fix) => ({ section, types, fix }));

const FIXERS: readonly Fixer[] = [
  ...each(
    'builders',
    ANY,
    joinChecksum,
    renameCleaningCalls,
    renamed('ssh_key_path', 'ssh_private_key_file'),
    renamed('ssh_disable_agent', 'ssh_disable_agent_forwarding'),
    renamed('ssh_wait_timeout', 'ssh_timeout'),
  ),
  ...each(
    'builders',
    AMAZON,
    renamed('shutdown_behaviour', 'shutdown_behavior'),
    renamed('enhanced_networking', 'ena_support'),
    chooseInterface,
    renamed('temporary_security_group_source_cidr', 'temporary_security_group_source_cidrs', (value) => [value]),
    (options) => take(options, 'spot_price_auto_product'),
  ),
  ...each('builders', /^docker$/, (options) => take(options, 'login_email')),
  ...each(
    'builders',
    /^qemu$/,
    renamed('ssh_host_port_min', 'host_port_min'),
    renamed('ssh_host_port_max', 'host_port_max'),
    (options) => {
      if (typeof options.disk_size === 'number') options.disk_size = `${options.disk_size}M`;
    },
  ),
  ...each('provisioners', /^powershell$/, dropEscapes),
  ...each('provisioners', /^ansible-local$/, renamed('galaxycommand', 'galaxy_command')),
  ...each('post-processors', /^docker-/, (options) => take(options, 'login_email')),
  ...each('post-processors', /^docker-tag$/, mergeTags),
  ...each('post-processors', /^manifest$/, renamed('filename', 'output')),
  ...each('post-processors', /^vagrant$/, gatherOverrides),
];

/** Replaces the options that Packer has retired. `text` is a JSON object. */
export function fixTemplate(text: string): string {
  const template = JSON.parse(text) as Options;
  for (const { section, types, fix } of FIXERS) {
    for (const component of [template[section]].flat(2) as (Options | null | undefined)[]) {
      if (typeof component?.type === 'string' && types.test(component.type)) fix(component);
    }
  }
  return `${JSON.stringify(template, undefined, 2)}\n`;
}
