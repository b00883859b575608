interface Props {
  label: string;
  kind: string;
  value: number;
  whole: number;
  unit?: string;
}

export function GaugeBar({ label, kind, value, whole, unit }: Props) {
  const text = `${String(value)}${unit ?? ` / ${String(whole)}`}`;
  return (
    <div
      class={`bar ${kind}`}
      role="meter"
      aria-label={label}
      aria-valuemin={0}
      aria-valuemax={whole}
      aria-valuenow={value}
      aria-valuetext={text}
      data-low={value < whole / 3}
    >
      <span>{label}</span>
      <span>{text}</span>
      <i style={{ "--full": `${String((100 * value) / whole)}%` }} />
    </div>
  );
}
