const encoder = new TextEncoder();

/** The longest start of a text that takes no more than so many bytes of UTF-8. */
export const cutToBytes = (text: string, bytes: number) =>
  text.slice(0, encoder.encodeInto(text, new Uint8Array(bytes)).read);

/** Each name made to fit, no two alike in any case. Those that fit already are not touched. */
export function fittedNames(
  names: Iterable<string>,
  bytes: number,
  clean = (name: string) => name,
  mark = '~',
): Map<string, string> {
  const all = [...new Set(names)];
  const fitted = new Map<string, string>();
  const taken = new Set<string>();
  const claim = (name: string, made: string) =>
    !!made && !taken.has(made.toUpperCase()) && !!taken.add(made.toUpperCase()) && !!fitted.set(name, made);
  const stemOf = (name: string, room = bytes) => cutToBytes(clean(name), room).trimEnd();
  const serials = new Map<string, number>();
  for (const name of all.filter((one) => stemOf(one) !== one || !claim(one, one))) {
    for (let made = stemOf(name); !claim(name, made);) {
      const serial = (serials.get(stemOf(name)) ?? 0) + 1;
      serials.set(stemOf(name), serial);
      made = `${stemOf(name, bytes - String(serial).length - 1)}${mark}${serial}`;
    }
  }
  return fitted;
}
