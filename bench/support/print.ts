export function printRow(work: string, measured: string, target: string): void {
  console.log(`${work.padEnd(62)}${measured.padEnd(34)}target: ${target}`);
}
