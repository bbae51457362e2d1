type Loaded<F> = F extends (...args: infer A) => infer R ? (...args: A) => Promise<Awaited<R>> : never

/** A module's function, which loads the module when it is first called. */
export function lazy<M, K extends keyof M>(load: () => Promise<M>, name: K): Loaded<M[K]> {
  const call = async (...args: unknown[]): Promise<unknown> =>
    ((await load())[name] as (...args: unknown[]) => unknown)(...args)
  return call as Loaded<M[K]>
}
