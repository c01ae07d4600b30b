const WIDTH = 120;
const HEIGHT = 22;

/** The shape of a series. A blank leaves a gap. */
export function Sparkline({ values }: { values: Float64Array }) {
  const top = values.reduce((most, value) => (value > most ? value : most), 0) || 1;
  const step = (WIDTH - 2) / Math.max(1, values.length - 1);
  const path = Array.from(values, (value, t) => {
    if (Number.isNaN(value)) return "";
    const point = `${(1 + t * step).toFixed(1)} ${(HEIGHT - 1 - ((HEIGHT - 2) * Math.max(0, value)) / top).toFixed(1)}`;
    return t === 0 || Number.isNaN(values[t - 1]) ? `M${point}h0` : `L${point}`;
  });
  return (
    <svg class="sparkline" width={WIDTH} height={HEIGHT} aria-hidden="true">
      <path d={path.join("")} />
    </svg>
  );
}
