/** A fault in what the user gave. Its message says where, what, and what to do. Exit code 2, HTTP status 400. */
export class InputError extends Error {
  override readonly name = 'InputError';
  /** The study field at fault, such as `['stations', 0, 'lat']`, so that a form can show the message beside it. */
  readonly path: (string | number)[] | undefined;

  constructor(message: string, path?: (string | number)[]) {
    super(message);
    this.path = path;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
