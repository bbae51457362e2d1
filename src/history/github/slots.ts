/** Lets a limited number of tasks run at once, in the order they came. */
export class Slots {
  private running = 0
  private readonly waiting: (() => void)[] = []

  constructor(public size: number) {}

  async run<T>(task: () => Promise<T>): Promise<T> {
    await new Promise<void>((start) => {
      this.waiting.push(start)
      this.admit()
    })
    try {
      return await task()
    } finally {
      this.running--
      this.admit()
    }
  }

  private admit(): void {
    while (this.running < this.size && this.waiting.length > 0) {
      this.running++
      this.waiting.shift()?.()
    }
  }
}
