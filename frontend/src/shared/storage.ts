/** Browsers throw from their storage when it is full or switched off. */
export function attempt<T>(useStorage: () => T): T | undefined {
  try {
    return useStorage();
  } catch {
    return undefined;
  }
}
