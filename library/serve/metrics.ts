/** What a server counts, in the text format that Prometheus reads. */
import process from "node:process";

/** What is true at the moment of asking. */
export interface Readings {
  /** By the kind of line. */
  readonly sessions: ReadonlyMap<string, number>;
  readonly sessionLimit: number;
  readonly isDraining: boolean;
}

type Sample = number | {
  readonly label: string;
  readonly by: ReadonlyMap<string, number>;
};

const CONTENT_TYPE = "text/plain; version=0.0.4; charset=utf-8";
/** These start at zero, so that an alert on their rate sees the first of them. */
const USUAL_EVENTS = [
  "open",
  "close",
  "refused",
  "denied",
  "garbled",
  "error",
  "uncaught",
  "unsaved",
];
const MICROSECONDS = 1e6;

export class Metrics {
  receivedBytes = 0;
  sentBytes = 0;
  readonly #events = new Map(USUAL_EVENTS.map((event) => [event, 0]));

  count(event: string): void {
    this.#events.set(event, (this.#events.get(event) ?? 0) + 1);
  }

  respond({ sessions, sessionLimit, isDraining }: Readings): Response {
    const { user, system } = process.cpuUsage();
    const families = [
      family("blockform_sessions", "Sessions that are up.", { label: "line", by: sessions }),
      family("blockform_session_limit", "The most sessions at once.", sessionLimit),
      family("blockform_draining", "1 once the server is stopping.", Number(isDraining)),
      family("blockform_events_total", "Events in the log.", { label: "event", by: this.#events }),
      family("blockform_received_bytes_total", "Data from terminals.", this.receivedBytes),
      family("blockform_sent_bytes_total", "Data to terminals.", this.sentBytes),
      family("process_cpu_seconds_total", "Processor time.", (user + system) / MICROSECONDS),
      family("process_resident_memory_bytes", "Resident memory.", Deno.memoryUsage().rss),
      family("process_start_time_seconds", "When it started.", performance.timeOrigin / 1000),
    ];
    return new Response(families.join(""), { headers: { "Content-Type": CONTENT_TYPE } });
  }
}

/** The labels' values are our own words, and need no escaping. */
function family(name: string, help: string, sample: Sample): string {
  const lines = typeof sample === "number"
    ? [`${name} ${sample}`]
    : [...sample.by].map(([value, count]) => `${name}{${sample.label}="${value}"} ${count}`);
  const type = name.endsWith("_total") ? "counter" : "gauge";
  return [`# HELP ${name} ${help}`, `# TYPE ${name} ${type}`, ...lines, ""].join("\n");
}
