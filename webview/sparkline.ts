const SVG = 'http://www.w3.org/2000/svg';

/**
 * Of heights from 0 to 100. Drawn as SVG: a chart object per row would make an overview of hundreds of columns crawl.
 */
export function sparkline(heights: string): SVGElement {
  const values = heights.split(' ').map(Number);
  const line = document.createElementNS(SVG, 'polyline');
  line.setAttribute('points', values.map((value, t) => `${t},${100 - value}`).join(' '));
  const svg = document.createElementNS(SVG, 'svg');
  svg.setAttribute('class', 'sparkline');
  svg.setAttribute('viewBox', `0 -5 ${Math.max(values.length - 1, 1)} 110`);
  svg.setAttribute('preserveAspectRatio', 'none');
  svg.setAttribute('aria-hidden', 'true');
  svg.append(line);
  return svg;
}
