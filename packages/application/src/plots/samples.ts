import { type Box, type Outline, toDegrees } from '@guildhall/domain/plots';
import type { CampsService } from '../contracts/camps.ts';
import type { PlotsService } from '../contracts/plots.ts';
import { pick, type Sampling } from '../kernel/index.ts';

interface Services {
  readonly camps: CampsService;
  readonly plots: PlotsService;
  /** A made-up field, half as wide again as it is high, in base64. */
  drawPlan(): Promise<string>;
}

/** Nowhere in particular. */
const frame = { latitude: 0, longitude: 0, width: 240 };

/** From metres east and south of the middle. */
const rectangle = ([left, top, right, bottom]: Box): Outline => ({
  type: 'Polygon',
  coordinates: [
    (
      [
        [left, top],
        [left, bottom],
        [right, bottom],
        [right, top],
      ] as const
    ).map((point) => [...toDegrees(frame, point)]),
  ],
});

const zones = [
  { kind: 'boundary', name: 'Fence (sample)', box: [-112, -72, 112, 72] },
  { kind: 'zone', name: 'Quiet (sample)', box: [-106, -66, -8, -8] },
  { kind: 'zone', name: 'Workshops (sample)', box: [8, -66, 106, -8] },
] as const;

const pitches: readonly Box[] = [
  [-70, -44, -24, -14],
  [20, -46, 74, -14],
];

export async function plotsSamples({ camps, plots, drawPlan }: Services, { actorId }: Sampling): Promise<void> {
  const [year] = await camps.openYears();
  if (year === undefined || (await plots.maps()).some((map) => map.year === year)) return;
  const { id } = await plots.createMap(actorId, { year, ...frame });
  await plots.setPlan(actorId, id, { plan: { content: await drawPlan() } });
  await plots.setPlacement(actorId, id, { placementOpen: true });
  for (const { box, ...zone } of zones) {
    const { id: zoneId, version } = await plots.addZone(actorId, id, zone);
    await plots.draw(actorId, zoneId, { outline: rectangle(box), version });
  }
  const sampleCamps = (await camps.participants(year)).filter(({ name }) => name.endsWith('(sample)'));
  for (const [index, { seasonId }] of sampleCamps.slice(0, pitches.length).entries()) {
    await plots.draw(actorId, seasonId, { outline: rectangle(pick(pitches, index)), version: 0 });
  }
}
