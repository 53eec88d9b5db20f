const trees = Array.from({ length: 26 }, (_, index) => {
  const [x, y] = [18 + ((index * 37) % 84), 98 + ((index * index * 7) % 47)];
  return `<circle cx="${x}" cy="${y}" r="${3 + (index % 3)}" fill="#8fbc83" stroke="#76a56b" stroke-width="0.4"/>`;
});

const drawing = `<svg xmlns="http://www.w3.org/2000/svg" width="1200" height="800" viewBox="0 0 240 160">
  <rect width="240" height="160" fill="#e3efd6"/>
  <path d="M150 112c14-14 44-12 58 2s-2 28-26 28-44-16-32-30z" fill="#b5dcec" stroke="#8ec3d8" stroke-width="0.6"/>
  <path d="M0 80h240M120 0v160" stroke="#efe5cc" stroke-width="8"/>
  <circle cx="120" cy="80" r="10" fill="#efe5cc"/>
  ${trees.join('')}
</svg>`;

/** A made-up field with paths, trees and a pond: a PNG, in base64. */
export async function drawSamplePlan(): Promise<string> {
  const { default: sharp } = await import('sharp');
  return (await sharp(Buffer.from(drawing)).png().toBuffer()).toString('base64');
}
