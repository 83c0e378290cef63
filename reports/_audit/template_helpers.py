"""What the templates call to show an audit."""

from functools import partial

from tailproof._formatting import call_text, counts_text
from tailproof.reports._audit import ranking, scores
from tailproof.reports._audit.error_maps import LEGEND, error_maps
from tailproof.reports._audit.times import accuracy_against_time, target_looks
from tailproof.suites import Verdict

HELPERS = {
    "tables": scores,
    "ranking": ranking,
    "counts_text": partial(counts_text, order=Verdict),
    "accuracy_against_time": accuracy_against_time,
    "target_looks": target_looks,
    "legend": LEGEND,
    "error_maps": error_maps,
    "call_text": call_text,
}
