/** Docker lists Docker Hub's repositories by their short names, however they were written. */
function repositoryOf(reference: string): string {
  return reference
    .replace(/@.*|:[^:/]+$/, '')
    .replace(/^(?:index\.)?docker\.io\//, '')
    .replace(/^library\/(?=[^/]+$)/, '');
}

/** Of an image's `repository@digest` names, the one in the repository of `reference`. Digests differ between registries. */
export function digestIn(reference: string, repoDigests: readonly string[]): string | undefined {
  return repoDigests.find((name) => repositoryOf(name) === repositoryOf(reference));
}
