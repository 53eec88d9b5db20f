import { cruise, type ICruiseOptions, type ICruiseResult } from 'dependency-cruiser';
import extractOptions from 'dependency-cruiser/config-utl/extract-depcruise-options';

export const cruiserConfiguration = '.dependency-cruiser.cjs';

export function readCruiserOptions(): Promise<ICruiseOptions> {
  return extractOptions(`./${cruiserConfiguration}`);
}

/** The graph, with its violations of the configured rules. Those are read from it, never from an exit code. */
export async function cruiseImports(files: string[]): Promise<ICruiseResult> {
  const { output } = await cruise(files, { ...(await readCruiserOptions()), cache: false });
  if (typeof output === 'string') throw new Error(`${cruiserConfiguration} must not set an output type`);
  return output;
}
