"""What answers need to show as pictures in a notebook."""

from collections.abc import Callable
from typing import Any, TypeVar

# A notebook asks for a picture of whatever it shows, so that has to be quick. Past these sizes there is no
# painter, and so an answer does not keep a large input alive.
MAX_VERTICES = 2500
MAX_EDGES = 5000
MAX_CLAUSES = 2000

Painter = Callable[[], str]
Answer = TypeVar("Answer", bound="Pictured")


class Pictured:
    """An answer that can draw the input that it came from. A copy or a pickle holds the answer alone."""

    def _repr_svg_(self) -> str | None:
        paint: Painter | None = vars(self).get("_paint")
        return paint() if paint else None

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "_paint"}


def pictured(answer: Answer, paint: Painter | None) -> Answer:
    """Gives the answer its picture, even if it is frozen."""
    object.__setattr__(answer, "_paint", paint)
    return answer
