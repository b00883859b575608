/** A value that lasts as long as the tab does, or in localStorage for good, where the browser allows that. */
export class StoredValue<T> {
  private value: T | undefined;

  constructor(
    private readonly key: string,
    private readonly storage: "sessionStorage" | "localStorage" = "sessionStorage",
  ) {
    try {
      this.value =
        (JSON.parse(globalThis[storage].getItem(key) ?? "null") as T | null) ?? undefined;
    } catch {
      this.value = undefined;
    }
  }

  get(): T | undefined {
    return this.value;
  }

  set(value: T | undefined): void {
    this.value = value;
    try {
      globalThis[this.storage].setItem(this.key, JSON.stringify(value ?? null));
    } catch {
      // Storage is blocked or full. The game goes on; only a reload will forget.
    }
  }
}
