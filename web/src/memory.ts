/** A value that lasts as long as the tab does, through reloads where the browser allows that. */
export class Memory<T> {
  private value: T | undefined;

  constructor(private readonly key: string) {
    try {
      this.value = (JSON.parse(sessionStorage.getItem(key) ?? "null") as T | null) ?? undefined;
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
      sessionStorage.setItem(this.key, JSON.stringify(value ?? null));
    } catch {
      // Storage is blocked or full. The game goes on; only a reload will forget.
    }
  }
}
