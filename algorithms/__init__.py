from tailproof._cases import Point
from tailproof.algorithms._algorithm import Algorithm
from tailproof.algorithms._arithmetic import Outcome, Status
from tailproof.algorithms._claims import Claim, Observed, Run
from tailproof.algorithms._registry import registered
from tailproof.algorithms._routines import Results

__all__ = ["Algorithm", "Claim", "Observed", "Outcome", "Point", "Results", "Run", "Status", "registered"]
