// The report goes to standard output as Markdown, and progress to standard error.

export function progress(message: string): void {
  console.error(`[${process.uptime().toFixed(0).padStart(3)} s] ${message}`);
}

export function printText(text: string): void {
  console.log(`${text}\n`);
}

export function printTable(title: string, head: readonly string[], rows: readonly (readonly string[])[]): void {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  printText(`### ${title}\n\n${lines.join('\n')}`);
}

export function figure(value: number, decimals: number = 0): string {
  return value.toLocaleString('en', { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}

export const verdict = (met: boolean): string => (met ? 'met' : '**missed**');
