"""A small picture of a station's track and main signals, by which to know it in a list."""

from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.stations.editor.network import Network
from quizzes.scenarios.stations.editor.shapes import shapes

WIDTH, HEIGHT, MARGIN = 300, 100, 12
MAX_HEIGHTENING = 2  # parallel tracks would merge in a long station drawn to scale
SIGNAL_GAP = 5
_MAIN_SIGNALS = ("entry", "exit", "protective", "block")


def sketch_of(source: str) -> SafeString:
    """Return the SVG. Its colours suit both themes, since an image cannot read the page's."""
    document = Document.read(source)
    network = Network(document)
    paths = [path for piece in network.pieces.values() for path in piece.paths]
    xs, ys = zip(*[point for path in paths for point in path] or [(0, 0)], strict=True)
    left, right, top, bottom = min(xs), max(xs), min(ys), max(ys)
    across = (WIDTH - 2 * MARGIN) / (right - left or 1)
    down = min((HEIGHT - 2 * MARGIN) / (bottom - top or 1), across * MAX_HEIGHTENING)

    def placed(x: float, y: float, below: float = 0) -> str:
        sketch_x = WIDTH / 2 + (x - (left + right) / 2) * across
        sketch_y = HEIGHT / 2 + (y - (top + bottom) / 2) * down + below
        return f"{sketch_x:.1f} {sketch_y:.1f}"

    drawn = shapes(document, network)
    eastbound = -SIGNAL_GAP if document.data.get("signal_side") == "left" else SIGNAL_GAP
    signals = [
        placed(*shape.at, eastbound if shape.direction == "east" else -eastbound)
        for name, signal in document["signals"].items()
        if signal["kind"] in _MAIN_SIGNALS and (shape := drawn.get(f"signals/{name}"))
    ]
    track = ["L".join(placed(*point) for point in path) for path in paths]
    context = {"width": WIDTH, "height": HEIGHT, "track": track, "signals": signals}
    return render_to_string("scenarios/stations/_sketch.svg", context)
