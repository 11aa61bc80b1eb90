/** Reports an undeclared name by its place, because the name may really be a later line of a secret. */
export function hiddenNameDetail(entry: number, origin: string): string {
  return (
    `Entry ${entry} of ${origin} names no declared variable. The name is not shown, since it may be a line of the ` +
    'secret before it. To pass a secret of several lines, write every entry as name: ${{ toJSON(secrets.X) }}.'
  );
}
