import { Failure, type Problems } from "./problem.js";

export function passes(problems: Problems, { strict }: { strict?: boolean | undefined }): boolean {
  return strict ? problems.all.length === 0 : !problems.hasErrors;
}

/** Turns what a user can cause into a problem. Anything else is a bug, and keeps its stack trace. */
export function reportFailure(error: unknown, problems: Problems): void {
  if (error instanceof Failure) {
    problems.error(error.finding);
  } else if (error instanceof Error && "syscall" in error) {
    const hint =
      "Check that the file or folder is there, may be read and written, is not open in another program, and that the disk has room.";
    problems.error({ code: "file-system", message: error.message, hint });
  } else {
    throw error;
  }
}
