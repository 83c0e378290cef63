"""Turning recomputed tables and figures into HTML, LaTeX, Markdown, frames and pictures."""
