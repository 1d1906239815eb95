import { CommandError } from "./command-error";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "there is no such folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied, or it is open in another program",
  EBUSY: "it is open in another program",
  ENOSPC: "the disk is full",
  EDQUOT: "your share of the disk is full",
  EFBIG: "the file is larger than the system allows",
  EROFS: "the disk is read-only",
};

export function diskFailure(verb: string, file: string, { code = "", message }: NodeJS.ErrnoException): CommandError {
  return new CommandError(`Cannot ${verb} ${file}: ${CAUSES[code] ?? message}.`);
}

/** Turns the system's failure into one line. */
export function onDisk<Result>(verb: string, file: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code ? diskFailure(verb, file, error as NodeJS.ErrnoException) : error;
  }
}
