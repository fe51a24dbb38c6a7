"""The speed-ups as an SVG bar chart."""

from collections.abc import Iterator, Mapping
from html import escape
from statistics import geometric_mean

PANEL_WIDTH, LABEL_WIDTH, LONGEST_BAR, HEADING_HEIGHT, LINE_HEIGHT, MARGIN, TOP = (
    420,
    112,
    240,
    46,
    22,
    20,
    70,
)
# The chart brings its own background, since a page's theme need not be the browser's.
STYLE = """
text { font: 13px system-ui, sans-serif; fill: #1f2328 }
.title { font-size: 17px; font-weight: 600 }
.heading { font-size: 14px; font-weight: 600 }
.quiet { fill: #59636e }
.page { fill: #ffffff }
.bar { fill: #2f7fd1 }
.par { stroke: #1f2328; stroke-dasharray: 3 2 }
@media (prefers-color-scheme: dark) {
  text { fill: #f0f6fc }
  .quiet { fill: #9198a1 }
  .page { fill: #0d1117 }
  .par { stroke: #f0f6fc }
}
"""


def panel(title: str, speedups: Mapping[str, float], unit: float) -> Iterator[str]:
    yield f'<text class="heading" y="14">{escape(title)}</text>'
    yield f'<text class="quiet" y="32">geometric mean {geometric_mean(speedups.values()):.1f}x</text>'
    for line, (workload, speedup) in enumerate(speedups.items()):
        y, width = HEADING_HEIGHT + line * LINE_HEIGHT, speedup * unit
        yield f'<text x="{LABEL_WIDTH - 8}" y="{y + 12}" text-anchor="end">{escape(workload)}</text>'
        yield f'<rect class="bar" x="{LABEL_WIDTH}" y="{y}" width="{width:.1f}" height="16" rx="2"/>'
        yield f'<text x="{LABEL_WIDTH + max(width, unit) + 6:.1f}" y="{y + 12}">{speedup:.1f}x</text>'
    height = len(speedups) * LINE_HEIGHT + 2
    yield f'<path class="par" d="M{LABEL_WIDTH + unit:.1f} {HEADING_HEIGHT - 4}v{height}"/>'


def chart(panels: Mapping[str, Mapping[str, float]]) -> str:
    """Panels by title, two abreast, each with its speed-ups by workload."""
    panel_height = HEADING_HEIGHT + LINE_HEIGHT * max(map(len, panels.values())) + MARGIN
    width, height = 2 * PANEL_WIDTH + MARGIN, TOP + panel_height * ((len(panels) + 1) // 2)
    title = "How many times faster lowlink is than the fastest peer"
    legend = "The dashed line is the peer. Each panel has its own scale."
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" width="{width}" role="img">',
        f"<title>{title}</title><style>{STYLE}</style>",
        f'<rect class="page" width="{width}" height="{height}" rx="6"/>',
        f'<text class="title" x="{MARGIN}" y="30">{title}</text>',
        f'<text class="quiet" x="{MARGIN}" y="50">{legend}</text>',
    ]
    for number, (heading, speedups) in enumerate(panels.items()):
        x, y = MARGIN + number % 2 * PANEL_WIDTH, TOP + number // 2 * panel_height
        unit = LONGEST_BAR / max(1, *speedups.values())
        parts += [f'<g transform="translate({x} {y})">', *panel(heading, speedups, unit), "</g>"]
    return "\n".join([*parts, "</svg>\n"])
