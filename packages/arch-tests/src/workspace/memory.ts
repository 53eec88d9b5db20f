import { hash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { onDisk } from './project.ts';

// Every file is read through here, and each result notes the files that went into it. It is reused in a later run only
// if all of those are unchanged, so a run that remembers and one that does not give the same verdict.

type Result = readonly [value: unknown, files: readonly number[]];

interface Saved {
  /** Stands for all that no result notes: the gate itself, the libraries, and which files there are. */
  readonly ground: string;
  readonly files: readonly (readonly [path: string, digest: string])[];
  readonly results: Readonly<Record<string, Result>>;
}

const files = new Map<string, { readonly index: number; readonly text: string | undefined }>();
const results = new Map<string, Result>();
let reading: Set<number> | undefined;
let hasNews = false;

const digestOf = (text: string | undefined): string => (text === undefined ? '' : hash('sha1', text, 'base64'));

/** A file's text, or undefined if there is no such file. */
export function read(path: string): string | undefined {
  let file = files.get(path);
  if (!file) {
    const place = onDisk(path);
    file = {
      index: files.size,
      text: existsSync(place) ? readFileSync(place, 'utf8').replaceAll('\r\n', '\n') : undefined,
    };
    files.set(path, file);
  }
  reading?.add(file.index);
  return file.text;
}

function traced(work: () => unknown): Result {
  const [outer, own] = [reading, new Set<number>()];
  reading = own;
  try {
    return [work(), [...own]];
  } finally {
    reading = outer;
  }
}

function use<Value>([value, indexes]: Result): Value {
  if (reading) for (const index of indexes) reading.add(index);
  return value as Value;
}

/** Does the work when it is first needed in this run. */
export function lazily<Value>(work: () => Value): () => Value {
  let result: Result | undefined;
  return () => {
    result ??= traced(work);
    return use(result);
  };
}

/** Like `lazily`, and also from one run to the next. The result must be JSON. */
export function remember<Value>(key: string, work: () => Value): Value {
  let result = results.get(key);
  if (!result) {
    result = traced(work);
    results.set(key, result);
    hasNews = true;
  }
  return use(result);
}

export function writeWhole(file: string, value: object): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(`${file}.${process.pid}`, JSON.stringify(value));
  renameSync(`${file}.${process.pid}`, file);
}

/** Takes in what still holds of an earlier run, and gives the way to save this one. */
export function recall(file: string, ground: string): () => void {
  const saved: Saved | undefined = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
  if (saved?.ground === ground) {
    const indexes = saved.files.map(([path, digest]) =>
      digestOf(read(path)) === digest ? files.get(path)?.index : undefined,
    );
    for (const [key, [value, own]] of Object.entries(saved.results)) {
      const now = own.map((index) => indexes[index]);
      if (now.every((index) => index !== undefined)) results.set(key, [value, now]);
    }
  }
  return () => {
    const digests = (): Saved['files'] => [...files].map(([path, { text }]) => [path, digestOf(text)]);
    if (hasNews) writeWhole(file, { ground, files: digests(), results: Object.fromEntries(results) } satisfies Saved);
  };
}
