const SVG = 'http://www.w3.org/2000/svg';

/** Drawn as SVG: a chart object per row would make an overview of hundreds of columns crawl. */
export function sparkline(values: number[]): SVGElement {
  const low = Math.min(...values);
  const span = Math.max(...values) - low;
  const line = document.createElementNS(SVG, 'polyline');
  line.setAttribute('points', values.map((value, t) => `${t},${span > 0 ? 1 - (value - low) / span : 0.5}`).join(' '));
  const svg = document.createElementNS(SVG, 'svg');
  svg.setAttribute('class', 'sparkline');
  svg.setAttribute('viewBox', `0 -0.05 ${Math.max(values.length - 1, 1)} 1.1`);
  svg.setAttribute('preserveAspectRatio', 'none');
  svg.setAttribute('aria-hidden', 'true');
  svg.append(line);
  return svg;
}
