"""Fast search for motifs, regular expressions and weight matrices in sequences and sequence files."""

from ._core import version as __version__
from ._errors import Error, InputError, QueryError, SearchWarning
from ._names import count_names, tally_names
from ._rows import Count, Hit
from ._searcher import Searcher

__all__ = ["Count", "Error", "Hit", "InputError", "QueryError", "SearchWarning", "Searcher", "__version__",
           "count_names", "tally_names"]
