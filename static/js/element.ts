// The element <logical-piano>. logical-piano.ts declares its interface, and has the compiler check it.
import type { Widget } from "engine";
import { addFonts } from "./fonts.js";
import { download, engine, load } from "./load.js";
import { causeOf } from "./protocol.js";
import { onTrap } from "./traps.js";
import { endIdleWorkers, startJob } from "./workers.js";

const CONTENT = ["view", "src", "link", "word"];
const OPTIONS = ["theme", "readonly", "autoplay", "panels"];

interface Methods {
  getDocument(): Promise<string>;
  setDocument(data: string | Uint8Array): Promise<void>;
  step(by?: number): Promise<void>;
  reset(): Promise<void>;
}

/** Takes off the indentation that the host's HTML gave a text. */
function dedent(text: string): string {
  const lines = text.split("\n");
  const indents = lines.slice(1).flatMap((line) => (line.trim() ? [line.search(/\S/)] : []));
  const margin = indents.reduce((least, indent) => Math.min(least, indent), Infinity);
  return [lines[0], ...lines.slice(1).map((line) => line.slice(margin))].join("\n").trim();
}

function part(parent: ParentNode, tag: string, className: string): HTMLElement {
  return parent.appendChild(Object.assign(document.createElement(tag), { className }));
}

/** The class is made in here because Node has no HTMLElement. */
export function elementClass(): new () => HTMLElement & Methods {
  const styles = new CSSStyleSheet();
  styles.replaceSync(WIDGET_CSS);
  const running = new Set<LogicalPiano>();

  class LogicalPiano extends HTMLElement {
    static observedAttributes = [...CONTENT, ...OPTIONS];

    static {
      const stop = () => {
        for (const element of running)
          element.#report("content", new Error("Its engine has stopped. Reload the page."));
      };
      onTrap(stop, (trace) => trace.includes("logical-piano"));
    }

    readonly #box = part(this.attachShadow({ mode: "open" }), "div", "widget");
    readonly #message = part(this.#box, "p", "loading");
    readonly #text = new MutationObserver(() => this.#reload());
    readonly #visibility = new IntersectionObserver((entries) => this.#noteVisible(entries), { rootMargin: "-15%" });
    #widget?: Widget;
    /** Calls are carried out one at a time, each once the last is on the screen. */
    #queue: Promise<unknown> = Promise.resolve();
    #isStale = true;
    #hasBeenSeen = false;
    /** The document that it held when it was taken out of the page. */
    #keptDocument?: string;
    readonly #faults = { options: "", content: "" };

    constructor() {
      super();
      (this.shadowRoot as ShadowRoot).adoptedStyleSheets = [styles];
      this.#message.textContent = "Logical Piano is loading…";
      // A host that turns slides on the arrows or on letters must not also hear those that were meant for the widget.
      this.#box.addEventListener("keydown", (event) => {
        if (event.defaultPrevented || (event.target as Element).matches("input, textarea")) event.stopPropagation();
      });
      // The host should hear only the element's own "change".
      this.#box.addEventListener("change", (event) => event.stopPropagation());
    }

    connectedCallback(): void {
      this.#text.observe(this, { childList: true, characterData: true, subtree: true });
      this.#visibility.observe(this);
      this.#enqueue(() => {});
    }

    disconnectedCallback(): void {
      this.#text.disconnect();
      this.#visibility.disconnect();
      this.#queue = this.#queue.then(() => {
        // It may only have been moved.
        if (this.isConnected || !this.#widget) return;
        this.#keptDocument = this.#widget.document();
        this.#widget.destroy();
        // Yew never lets go of a root, which would keep the whole element alive.
        this.#box.lastElementChild?.remove();
        this.#widget = undefined;
        running.delete(this);
        if (running.size === 0) endIdleWorkers();
      });
    }

    attributeChangedCallback(name: string, before: string | null, after: string | null): void {
      if (before === after) return;
      if (CONTENT.includes(name)) this.#reload();
      else if (this.isConnected) this.#enqueue(() => {});
    }

    getDocument(): Promise<string> {
      return this.#enqueue((widget) => widget.document() ?? Promise.reject(new Error(this.#faults.content)));
    }

    setDocument(data: string | Uint8Array): Promise<void> {
      return this.#enqueue((widget) => {
        widget.show(this.getAttribute("view"), data ?? undefined, null);
        this.#report("content");
      });
    }

    step(by = 1): Promise<void> {
      return this.#enqueue((widget) => widget.step(by));
    }

    async reset(): Promise<void> {
      await Promise.all([this.#enqueue((widget) => widget.reset()), this.step(-Infinity)]);
    }

    #reload(): void {
      this.#isStale = true;
      if (this.isConnected) this.#enqueue(() => {});
    }

    #noteVisible(entries: IntersectionObserverEntry[]): void {
      if (this.#hasBeenSeen || !entries.some((entry) => entry.isIntersecting)) return;
      this.#hasBeenSeen = true;
      this.#enqueue(() => {});
    }

    /** Brings the widget up to date with the element, and then acts. */
    #enqueue<T>(act: (widget: Widget) => T | Promise<T>): Promise<T> {
      const done = this.#queue.then(async () => {
        const widget = this.#widget ?? (await this.#start());
        const settle = () => new Promise<void>((resolve) => widget.settle(resolve));
        this.#configure(widget);
        if (this.#isStale) await this.#fill(widget);
        await settle();
        const result = await act(widget);
        await settle();
        return result;
      });
      this.#queue = done.catch(() => {});
      if (!this.isConnected) this.disconnectedCallback();
      return done;
    }

    async #start(): Promise<Widget> {
      addFonts();
      await load().catch((error: unknown) => {
        this.#report("content", error);
        throw error;
      });
      const fire = (name: string, detail: string) =>
        queueMicrotask(() => this.dispatchEvent(new CustomEvent(name, { bubbles: true, detail: JSON.parse(detail) })));
      // A click anywhere inside gives it the keys.
      const root = Object.assign(part(this.#box, "div", "widget-root"), { tabIndex: -1 });
      const widget = new (engine().Widget)(root, startJob, fire);
      if (this.#keptDocument) widget.show(null, this.#keptDocument, null);
      this.#widget = widget;
      this.#keptDocument = undefined;
      running.add(this);
      return widget;
    }

    #configure(widget: Widget): void {
      const mayMove = this.#hasBeenSeen && !matchMedia("(prefers-reduced-motion: reduce)").matches;
      const readonly = this.hasAttribute("readonly");
      const autoplay = this.hasAttribute("autoplay") && mayMove;
      this.#box.dataset.theme = this.getAttribute("theme") ?? "auto";
      try {
        widget.configure({ readonly, autoplay, panels: this.getAttribute("panels") });
        if (this.#faults.options) this.#report("options");
      } catch (error) {
        this.#report("options", error);
      }
    }

    async #fill(widget: Widget): Promise<void> {
      this.#isStale = false;
      const [view, src, link, word] = CONTENT.map((name) => this.getAttribute(name));
      try {
        if (link) widget.follow(link.trim(), word);
        else if (src) widget.show(view, new Uint8Array(await (await download(src)).arrayBuffer()), word);
        else widget.show(view, dedent(this.textContent ?? "") || null, word);
        this.#report("content");
      } catch (error) {
        this.#report("content", error);
      }
    }

    /** Shows a fault or, given none, takes it away. */
    #report(about: "options" | "content", error?: unknown): void {
      const cause = error ? causeOf(error) : "";
      const isNews = error && cause !== this.#faults[about];
      this.#faults[about] = cause;
      const text = `${this.#faults.content} ${this.#faults.options}`.trim();
      Object.assign(this.#message, { className: "notice", role: "alert", hidden: !text });
      this.#message.textContent = text && `This widget has a fault. ${text}`;
      if (isNews) this.dispatchEvent(new CustomEvent("error", { detail: { error } }));
    }
  }

  return LogicalPiano;
}
