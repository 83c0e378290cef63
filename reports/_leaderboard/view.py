"""All that the templates need to show a ranking, on its own page or in the report."""

import os
from functools import partial
from typing import Any

from tailproof._casefile.writer import write_cases
from tailproof._families import FAMILIES
from tailproof.reports._leaderboard import answer, board, pictures
from tailproof.suites import Ranking

CSV_NAME = "leaderboard.csv"
CSV_MARK = rb"family,task,regime,algorithm,options,cases,answered,"


def view_of(ranking: Ranking) -> dict[str, Any]:
    shown = board.Board(ranking.rows)
    tables = answer.winners_tables(shown)
    points = {family: [p for p in ranking.fastest if p["family"] == family] for family in shown.families}
    return {
        "board": shown,
        "words": board,
        "tables": tables,
        "conclusions": answer.conclusions(shown, tables[0]),
        "example": answer.example_of(shown, tables[0]),
        "work_precision": partial(pictures.work_precision, shown),
        "maps": {family: pictures.fastest_maps(shown, found) for family, found in points.items()},
        "fixed": {family: pictures.fixed_text(found) for family, found in points.items() if found},
        "across": {family: FAMILIES[family].main_parameter for family in shown.families},
        "versions": list(dict.fromkeys(ranking.versions.values())),
    }


def write_rows(ranking: Ranking, folder: str | os.PathLike[str]) -> None:
    with write_cases(os.path.join(folder, CSV_NAME), list(ranking.rows[0]), ()) as write:
        for row in ranking.rows:
            write(["" if cell != cell else str(cell) for cell in row.values()], ())
