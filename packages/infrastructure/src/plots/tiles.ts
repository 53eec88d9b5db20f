import type { TileAnswer } from '@guildhall/domain/plots';

const patienceMs = 8000;

/** Asks as a member's browser would, with the site's origin as the referrer. A page's policy allows no redirect. */
export async function fetchTile(url: string, site: URL): Promise<TileAnswer> {
  try {
    const response = await fetch(url, {
      redirect: 'manual',
      headers: { accept: 'image/*', referer: `${site.origin}/`, 'user-agent': 'Guildhall' },
      signal: AbortSignal.timeout(patienceMs),
    });
    await response.body?.cancel();
    const { status, headers } = response;
    if (status >= 300) return { outcome: status < 400 ? 'redirected' : 'refused', status };
    const isPicture = status === 200 && headers.get('content-type')?.startsWith('image/');
    return { outcome: isPicture && headers.get('content-length') !== '0' ? 'ok' : 'notPicture', status };
  } catch {
    return { outcome: 'unreachable', status: null };
  }
}
