"""A station's track diagram: `diagram_of` turns a state into data, and a tag draws that data.

    shown = diagram_of(catalogue(), layout, state, marks={"A": "selected", "E1": "target"})

    {% load diagrams %}{% track_diagram shown interactive=True id="panel" %}

`diagram_of(catalogue, layout, state=State(), *, marks={}, masked=(), blank=(), omit=(), around=())`

    marks   Element → "subject", "selected", "target" or "obstacle". A plain name marks every
            element of that name (a line and its section may share one); `(kind, name)` marks
            one. Names that the diagram lacks, and None, are ignored.
    masked  Signals that show "?" for their aspect, speed indicator and »Polazak«.
    blank   Signals that are drawn as an outline, with no aspect.
    omit    What to leave out: "aspects", "routes" (with overlaps and locks), "overlaps",
            "positions", "faults" (of signals), "consent", "markers" or "trains".
    around  Names of elements: only the stretch of the station that holds them is drawn.

A `Diagram` is a frozen pydantic model that needs neither layout nor catalogue to be drawn, and
holds nothing of what was masked or omitted. `Diagram.model_validate` reads its JSON back.

`{% track_diagram diagram interactive=False id="" %}` gives a `<figure class="diagram">` with a
scrolling frame, a "fit to width" button, a legend and its own script. Redraws with the same `id`
keep the scroll position, the fit, the legend and the focus. It scrolls to an obstacle, a subject
or a selected element that is out of sight. `uncaptioned=True` leaves the caption empty, for a page
that keeps the one it has: an interactive diagram's legend is the same in every state. `overlay`
is SVG from a template, in the drawing's own coordinates, which is drawn over it.

With `interactive`, each element is a focusable `<g role="button" data-kind data-element>`, with
`data-mark` if it is marked and a name that tells its state. The kinds are "signal", "section",
"switch" (derailers too), "line", "crossing" and "train". Enter and Space click it and the arrow
keys move between elements, so a page only has to listen for clicks:

    event.target.closest("[data-element]")

`describe(element)` is that name as a `Text`, for any of `diagram.elements`.
"""

from aspects.diagram.build import Layer, diagram_of
from aspects.diagram.model import Diagram, Mark
from aspects.diagram.words import describe

__all__ = ["Diagram", "Layer", "Mark", "describe", "diagram_of"]
