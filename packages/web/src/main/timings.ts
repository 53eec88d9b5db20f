/** The one timing decorator. It fits any service, since all their methods are asynchronous. */
export type Timed = <Service extends object>(name: string, service: Service) => Service;

type Method = (...args: unknown[]) => Promise<unknown>;

interface Series {
  readonly labels: string;
  /** How many calls took no longer than each bound. */
  readonly counts: number[];
  seconds: number;
}

const metric = 'guildhall_service_call_seconds';
const bounds: readonly number[] = [0.0001, 0.001, 0.005, 0.025, 0.1, 0.5, 2.5, Number.POSITIVE_INFINITY];

function observe(series: Series, start: number): void {
  const seconds = (performance.now() - start) / 1000;
  series.seconds += seconds;
  for (let index = bounds.length - 1; index >= 0 && seconds <= (bounds[index] ?? 0); index--) {
    series.counts[index] = (series.counts[index] ?? 0) + 1;
  }
}

function linesOf({ labels, counts, seconds }: Series): string[] {
  return [
    ...bounds.map(
      (bound, index) => `${metric}_bucket{${labels},le="${Number.isFinite(bound) ? bound : '+Inf'}"} ${counts[index]}`,
    ),
    `${metric}_sum{${labels}} ${seconds}`,
    `${metric}_count{${labels}} ${counts.at(-1)}`,
  ];
}

/**
 * A Prometheus histogram of service calls. The client library's own hashes its labels on every observation, which
 * costs more than most of the calls that the stores answer.
 */
export function createTimings(): { readonly timed: Timed; render(): string } {
  const all: Series[] = [];

  function time(labels: string, call: Method): Method {
    const seriesFor = (outcome: string): Series => ({
      labels: `${labels},outcome="${outcome}"`,
      counts: bounds.map(() => 0),
      seconds: 0,
    });
    const [ok, failed] = [seriesFor('ok'), seriesFor('failed')];
    all.push(ok, failed);
    return async (...args) => {
      const start = performance.now();
      let series = failed;
      try {
        const result = await call(...args);
        series = ok;
        return result;
      } finally {
        observe(series, start);
      }
    };
  }

  return {
    timed: (name, service) =>
      Object.fromEntries(
        Object.entries(service).map(([method, call]) => [method, time(`service="${name}",method="${method}"`, call)]),
      ) as typeof service,
    render() {
      const used = all.filter(({ counts }) => counts.at(-1) !== 0);
      return [
        `# HELP ${metric} How long calls to services take.`,
        `# TYPE ${metric} histogram`,
        ...used.flatMap(linesOf),
        '',
      ].join('\n');
    },
  };
}
