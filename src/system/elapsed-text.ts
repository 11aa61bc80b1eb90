export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** The two largest units, in words. */
export function elapsedText(milliseconds: number): string {
  const units = Object.entries({ hour: 3_600_000, minute: 60_000, second: 1000, millisecond: 1 });
  const amounts = units.map(
    ([unit, size], index) => [unit, Math.floor((milliseconds % (units[index - 1]?.[1] ?? Infinity)) / size)] as const,
  );
  const shown = amounts.filter(([, amount]) => amount > 0).slice(0, 2);
  return shown.map(([unit, amount]) => counted(amount, unit)).join(' ') || counted(0, 'millisecond');
}
