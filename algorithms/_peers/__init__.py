"""Other projects' implementations, which are measured beside ours."""

from tailproof.algorithms._peers import r_peer, scipy_peer

ALGORITHMS = (*r_peer.ALGORITHMS, *scipy_peer.ALGORITHMS)
