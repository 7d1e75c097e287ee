// The course system that hosts a SCORM 1.2 package, as its run-time interface offers it.

interface Api {
  LMSInitialize(nothing: ""): unknown;
  LMSGetValue(element: string): unknown;
  LMSSetValue(element: string, value: string): unknown;
  LMSCommit(nothing: ""): unknown;
  LMSFinish(nothing: ""): unknown;
  LMSGetLastError(): unknown;
}

/** What the system knows as a sitting begins. */
export interface Sitting {
  id: string;
  name: string;
  suspended: string;
}

export class Scorm {
  readonly #api: Api | undefined;

  /** The system puts its interface on a window around the package's, or on the one that opened it. */
  constructor(view: Window) {
    const windows = [...windowsFrom(view), ...windowsFrom(view.top?.opener)];
    this.#api = windows.map(apiOn).find(Boolean);
  }

  /** Nothing, if the system does not answer or does not say who is there. */
  begin(): Sitting | undefined {
    if (!this.#call((api) => api.LMSInitialize(""))) return undefined;
    const id = this.#get("cmi.core.student_id");
    const suspended = this.#get("cmi.suspend_data");
    // Work that could not be read must not be written over.
    if (!id || suspended === undefined) return undefined;
    return { id, name: this.#get("cmi.core.student_name") || id, suspended };
  }

  /** Says whether the system took them all. */
  set(values: Record<string, string>): boolean {
    const taken = Object.entries(values).map(([element, value]) =>
      this.#call((api) => api.LMSSetValue(element, value)),
    );
    return taken.every(Boolean);
  }

  commit(): boolean {
    return this.#call((api) => api.LMSCommit(""));
  }

  finish(): void {
    this.#call((api) => api.LMSFinish(""));
  }

  #get(element: string): string | undefined {
    let value = "";
    const isRead = this.#call((api) => {
      value = String(api.LMSGetValue(element) ?? "");
      return Number(api.LMSGetLastError()) === 0;
    });
    return isRead ? value : undefined;
  }

  #call(call: (api: Api) => unknown): boolean {
    try {
      return this.#api !== undefined && String(call(this.#api)) === "true";
    } catch {
      return false;
    }
  }
}

function windowsFrom(view: Window | null | undefined): Window[] {
  if (!view) return [];
  return view.parent === view ? [view] : [view, ...windowsFrom(view.parent)];
}

function apiOn(view: Window): Api | undefined {
  try {
    return (view as { API?: Api }).API;
  } catch {
    // It is of another origin.
    return undefined;
  }
}
