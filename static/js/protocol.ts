// What passes between the page and its workers.

/** The body is DOT, a job, a sequential machine to run on a file, a sheet with its files' paths, or a sheet to pack. */
export type Request = [kind: "layout" | "job" | "file" | "class" | "scorm" | "gradescope", body: string, files: File[]];

export type Reply =
  | ["progress", what: string, count: number, most: number, isTotal: boolean]
  | ["done", text: string, download?: Blob]
  | ["failed", cause: string];

export type Message = { request: Request; release: string; module?: WebAssembly.Module };

export const STALE = "A new release has come out since this page loaded. Reload it.";

export function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** In a worker: answers each message. */
export function serve(answer: (message: Message) => Promise<[text: string, download?: Blob]>): void {
  addEventListener("message", ({ data }: MessageEvent<Message>) => {
    (data.release === RELEASE ? answer(data) : Promise.reject(STALE)).then(
      (result) => postMessage(["done", ...result] satisfies Reply),
      (error: unknown) => postMessage(["failed", causeOf(error)] satisfies Reply),
    );
  });
}
