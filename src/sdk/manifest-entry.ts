/** Scripts rely on the order of these keys, and on `null` for an empty list or map. */
export interface ManifestEntry {
  readonly name: string;
  readonly builder_type: string;
  /** Seconds since 1970. */
  readonly build_time?: number;
  readonly files: readonly ManifestFile[] | null;
  readonly artifact_id: string;
  readonly packer_run_uuid: string;
  readonly custom_data: Readonly<Record<string, string>> | null;
}

export interface ManifestFile {
  readonly name: string;
  /** Zero for a file that is gone. */
  readonly size: number;
}

/** An entry that a post-processor has added to a manifest. */
export interface WrittenEntry {
  /** The manifest's absolute path. */
  readonly file: string;
  readonly entry: ManifestEntry;
}
