/**
 * A value kept in sessionStorage, which lasts as long as the tab, or in localStorage, which has no
 * end. If the browser blocks storage, the value is kept only in memory.
 */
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
      // Storage is blocked or full. The value is still in memory, and is lost only on a reload.
    }
  }
}
