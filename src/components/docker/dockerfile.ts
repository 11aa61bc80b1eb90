/** What a Dockerfile takes from outside its context. */
export interface DockerfileSources {
  /** The images of `FROM`, `COPY --from` and `RUN --mount`. A `$` remains where an argument has no known value. */
  readonly images: readonly { readonly name: string; readonly platform: string | undefined }[];
  /** Whether an `ADD` fetches a URL without a checksum. */
  readonly hasUncheckedDownload: boolean;
}

export function dockerfileSources(text: string, buildArguments: ReadonlyMap<string, string>): DockerfileSources {
  const values = new Map<string, string>();
  const stages = new Set(['scratch']);
  const images: { name: string; platform: string | undefined }[] = [];
  let hasUncheckedDownload = false;
  let isInStage = false;
  const expand = (word: string): string =>
    word
      .replace(/["']/g, '')
      .replace(/\$\{(\w+)(?::-([^}]*))?\}|\$(\w+)/g, (whole, braced?: string, fallback?: string, bare?: string) => {
        const value = values.get(braced ?? bare ?? '');
        return value === undefined || value === '' ? (fallback ?? value ?? whole) : value;
      });
  const addImage = (word: string, platform?: string): void => {
    const name = expand(word);
    if (!stages.has(name.toLowerCase()) && !/^\d+$/.test(name)) images.push({ name, platform });
  };

  const instructions = text
    .replace(/^[ \t]*#.*\n?/gm, '')
    .replace(/<<-?(["']?)(\w+)\1(.*)\n[^]*?^\s*\2\s*$/gm, '$3')
    .replace(/[\\`][ \t]*\r?\n/g, ' ');
  for (const line of instructions.split('\n')) {
    const [keyword = '', ...words] = line.trim().split(/\s+/);
    const operands = words.filter((word) => !word.startsWith('--'));
    switch (keyword.toUpperCase()) {
      case 'ARG':
        // Only an argument before the first stage can name an image.
        for (const word of isInStage ? [] : operands) {
          const [name = '', ...fallback] = word.split('=');
          const value = buildArguments.get(name) ?? (fallback.length > 0 ? expand(fallback.join('=')) : undefined);
          if (value !== undefined) values.set(name, value);
        }
        break;
      case 'FROM': {
        isInStage = true;
        const platform = expand(/--platform=(\S+)/.exec(line)?.[1] ?? '$');
        addImage(operands[0] ?? '', platform.includes('$') ? undefined : platform);
        if (operands[2] !== undefined) stages.add(operands[2].toLowerCase());
        break;
      }
      case 'ADD':
        if (/(?:^|[\s"])(?:\w+:\/\/|git@|\$)/.test(expand(line)) && !line.includes('--checksum='))
          hasUncheckedDownload = true;
        break;
      case 'COPY':
      case 'RUN':
        for (const word of words) {
          const source = /^--(?:from=|mount=(?:.*,)?from=)([^,]+)/.exec(word)?.[1];
          if (source !== undefined) addImage(source);
        }
        break;
      default:
    }
  }
  return { images, hasUncheckedDownload };
}
