const MAX_NAMED = 3;

/** `1 form`, `2 forms`. */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}

/** `“a”, “b”`, or `12 forms` where there are too many to name. */
export function quoted(names: readonly string[]): string {
  return names.length > MAX_NAMED ? counted(names.length, "form") : `“${names.join("”, “")}”`;
}

export function capitalized(word: string): string {
  return word[0].toUpperCase() + word.slice(1);
}
