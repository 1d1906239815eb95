const UNREACHABLE =
  "Part of the add-in could not be loaded. Check the connection, then try again. If that fails, restart the add-in.";

/** Gives a failure to fetch a part of the site a message that its user can act on. */
export function loaded<Result>(loading: Promise<Result>): Promise<Result> {
  return loading.catch((cause: unknown) => Promise.reject(new Error(UNREACHABLE, { cause })));
}
