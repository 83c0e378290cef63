"""What all papers share: recomputing a printed table, and judging and explaining each of its cells."""
