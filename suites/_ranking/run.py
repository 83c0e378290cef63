"""The job of ranking: every entry in every cell, on all cores."""

import contextlib
import math
import statistics
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any, NamedTuple

from tailproof._checks import positive_seconds, whole_number
from tailproof._errors import InputError, NotCertified, TailproofError
from tailproof._families import FAMILIES
from tailproof._progress import progress_bar
from tailproof.suites._cases.parameters import rounded
from tailproof.suites._execution.failure import Failure
from tailproof.suites._execution.jobs import Execution
from tailproof.suites._execution.pool import ordered_map
from tailproof.suites._judging.argument_order import check_argument_order
from tailproof.suites._judging.verdicts import Verdict
from tailproof.suites._ranking import cases as drawing
from tailproof.suites._ranking.cases import DEFAULT_DRAWS, RANKED_REGIMES, TASKS, Proven
from tailproof.suites._ranking.entries import REFERENCE, Entrant, Entrants, Entry, families_with_methods
from tailproof.suites._ranking.maps import map_fastest
from tailproof.suites._ranking.scoring import Score, score
from tailproof.suites._targets.naming import Names, Selection, select

_Record = dict[str, Any]

_MOST_DRAWS = 100_000
_MAP = "map"  # it stands in place of a regime


class Ranking(NamedTuple):
    """What `rank` returns, and `reports.leaderboard` shows.

    Attributes:
        rows: A record for each family, task, regime and entry, with the columns of `leaderboard.csv`.
        fastest: A record for each point of a family's map and each of 6 and 12 `digits`. It names the
            `algorithm` and `options` that reach them in the fewest `microseconds`, or is empty there. The
            point is a `case`, at a `size` of the main parameter and a `tail` that is `upper` or not.
        versions: The version of each library, and of each target of the user's.
    """

    rows: list[_Record]
    fastest: list[_Record]
    versions: dict[str, str]


class _Part(NamedTuple):
    family: str
    regime: str
    tasks: Sequence[str]


def rank(
    *targets: object,
    family: Names = None,
    function: Names = None,
    arguments: Names = None,
    draws: int = DEFAULT_DRAWS,
    seed: int = 0,
    timeout: float = 3.0,
    workers: int | None = None,
    progress: bool = True,
) -> Ranking:
    """Measure the error and the time of every algorithm, and of the targets, on the same cases.

    The arguments are those of `reports.leaderboard`, which makes a frame and a page of the result.
    """
    selection = select(family, function, arguments)
    tasks = _tasks(selection.functions)
    draws = whole_number(draws, "draws", 1, _MOST_DRAWS)
    entrants = Entrants(positive_seconds(timeout, "timeout"))
    with contextlib.closing(entrants.runners):
        entrants.add_registered()
        yours = [entrants.add_target(target, selection, isolate=workers != 0) for target in targets]
        chosen = selection.families or families_with_methods()
        families = [name for name in FAMILIES if name in chosen]
        _check_targets(yours, selection, [(name, task) for name in families for task in tasks])
        parts = _parts(list(entrants), families, tasks)
        count = Execution(workers).within(entrants.runners.can_be_copied).worker_count()
        found = _run(partial(_measure, entrants, draws, seed), parts, count, progress)
        rows = [row for part in parts if part.regime != _MAP for row in found[part]]
        _check_argument_orders(yours, rows)
        named = (entrant for entrant in entrants if entrant.entry.kind in ("library", "yours"))
        return Ranking(
            sorted(rows, key=lambda row: (families.index(row["family"]), tasks.index(row["task"]))),
            [cell for part in parts if part.regime == _MAP for cell in found[part]],
            {entry.algorithm: runner.description.version for entry, runner in named},
        )


def _tasks(functions: Sequence[str]) -> list[str]:
    ranked = [name for pair in TASKS.values() for name in pair]
    if others := [name for name in functions if name not in ranked]:
        raise InputError(f"the leaderboard ranks {', '.join(ranked)}, and not {others[0]}; audit that")
    return [task for task, pair in TASKS.items() if not functions or set(pair) & set(functions)]


def _check_targets(yours: Sequence[Entrant], selection: Selection, cells: Sequence[tuple[str, str]]) -> None:
    for entrant in yours:
        if not any(entrant.offers(*cell) for cell in cells):
            raise InputError(f"{entrant.entry.algorithm} offers none of the chosen tails and quantiles")
    if selection.arguments and all(entrant.runner.description.is_algorithm for entrant in yours):
        raise InputError("--arguments is for a function of your own; a registered algorithm knows its order")


def _parts(entrants: Sequence[Entrant], families: Sequence[str], tasks: Sequence[str]) -> list[_Part]:
    parts = []
    for family in families:
        offered = tuple(task for task in tasks if any(one.offers(family, task) for one in entrants))
        regimes = [*RANKED_REGIMES] * bool(offered) + [_MAP] * ("tail" in offered)
        parts += [_Part(family, regime, offered) for regime in regimes]
    if not parts:
        raise InputError(f"no algorithm has a {' or '.join(tasks)} of {', '.join(families)}")
    return parts


def _run(work: Any, parts: Sequence[_Part], workers: int, progress: bool) -> dict[_Part, list[_Record]]:
    found = {}
    outcomes = ordered_map(work, parts, timeout=math.inf, workers=min(workers, len(parts)), chunk_size=1)
    with contextlib.closing(outcomes), progress_bar("Ranking", len(parts), progress) as advance:
        for part, outcome in outcomes:
            if isinstance(outcome, Failure):
                raise TailproofError(f"cannot rank {part.family}, {part.regime}: {outcome.reason}")
            found[part] = outcome
            advance()
    return found


def _measure(entrants: Entrants, draws: int, seed: int, part: _Part) -> list[_Record]:
    family, regime, tasks = part
    if regime == _MAP:
        mapped = [e for e in entrants if e.entry.kind in ("published", "yours") and e.offers(family, "tail")]
        return list(map_fastest(FAMILIES[family], mapped)) if mapped else []
    tails = drawing.draw_tails(family, regime, drawing.case_count(family, tasks[0], draws), seed)
    rows: list[_Record] = []
    for task in tasks:
        wanted = tails[: drawing.case_count(family, task, draws)]
        if cases := wanted if task == "tail" else list(_prove_quantiles(wanted)):
            scores = {e.entry: score(e.runner, cases) for e in entrants if e.offers(family, task)}
            scores[Entry(REFERENCE, f"digits={drawing.DIGITS}", "reference")] = _score_reference(cases)
            rows += ({"family": family, "task": task, "regime": regime, **row} for row in _rows(scores))
    return rows


def _prove_quantiles(tails: Sequence[Proven]) -> Iterator[Proven]:
    for case in drawing.quantile_cases(tails):
        with contextlib.suppress(NotCertified):
            yield drawing.prove(case)


def _score_reference(cases: Sequence[Proven]) -> Score:
    microseconds = 1e6 * statistics.fmean(found.seconds for found in cases)
    return Score(len(cases), 1.0, 0.0, 0.0, microseconds, 1.0, 0.0, "timed once, one call a case")


def _rows(scores: dict[Entry, Score]) -> Iterator[_Record]:
    """Round the figures, and mark the frontier: the entries that no other beats in both error and time."""
    points = {e: (rounded(s.microseconds, 3), rounded(s.median_error, 3)) for e, s in scores.items()}
    # Returning 0 costs nothing and has the error 1, so no entry with that error or more is on the frontier.
    useful = [point for point in points.values() if point[1] < 1 and not math.isnan(point[0])]
    for entry, found in scores.items():
        time, error = point = points[entry]
        is_beaten = any(other != point and other[0] <= time and other[1] <= error for other in useful)
        yield {
            "algorithm": entry.algorithm,
            "options": entry.options,
            "cases": found.cases,
            "answered": found.answered,
            "median_error": error,
            "worst_error": rounded(found.worst_error, 3),
            "microseconds": time,
            "frontier": point in useful and not is_beaten,
            "six_digits": found.six_digits,
            "complement": found.complement,
            "kind": entry.kind,
            "remark": found.remark,
        }


def _check_argument_orders(yours: Sequence[Entrant], rows: Sequence[_Record]) -> None:
    """Refuse to rank a function that fails in everyday cases only because its arguments are swapped."""
    for entry, runner in yours:
        for row in rows:
            if (row["algorithm"], row["regime"]) == (entry.algorithm, "everyday"):
                right = round(row["six_digits"] * row["cases"])
                verdicts = Counter({Verdict.OK: right, Verdict.WRONG: row["cases"] - right})
                for function in TASKS[row["task"]]:
                    if (row["family"], function) in runner.description.routines:
                        check_argument_order(runner, (row["family"], function), verdicts)
