const CIRCLE = "M8 1.5a6.5 6.5 0 1 0 0 13a6.5 6.5 0 0 0 0-13Z";

const PATHS = {
  back: "M10 3 5 8l5 5",
  forward: "m6 3 5 5-5 5",
  down: "m3.5 6 4.5 4.5L12.5 6",
  info: `${CIRCLE}M8 7.5V11M8 5v.01`,
  good: `${CIRCLE}M5.2 8.2l2 2 3.6-4`,
  warning: "M8 2 1.5 13.5h13ZM8 6.5v3M8 11.5v.01",
  danger: `${CIRCLE}M8 4.8v3.7M8 11v.01`,
  table: "M2 3h12v10H2ZM2 6.5h12M6 3v10",
  plan: "M1.5 2.5h2l1.7 7.5h7l1.6-5.5H4M6 13v.01M11.5 13v.01",
  optimize: "M2 2v12h12M4.5 4.5c1 7.5 6.5 7.5 9 1",
  backtest: "M2.3 9A5.8 5.8 0 1 0 3 5M2.5 2v3.2h3.2M8 5v3.2l2 1.3",
  study: "M8 4C6.5 2.8 4 2.6 1.8 3v9.5c2.2-.4 4.7-.2 6.2 1 1.5-1.2 4-1.4 6.2-1V3C12 2.6 9.5 2.8 8 4v9.5",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name, size = 16 }: { name: IconName; size?: number }) {
  return (
    <svg class="icon" width={size} height={size} viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
