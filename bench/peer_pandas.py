"""Times pandas and numpy on the moment statistics of a survey, without any binning.

Usage: peer_pandas.py TRUCKS.csv RESULTS.xlsx. Reading the CSV is timed, starting
Python is not. Every axle is taken to be on the span, which holds for these trucks.
"""
import sys
import time

import numpy as np
import pandas as pd

from tables import table


def reduced(f):
    return -np.log(-np.log(f))


def statistics(path, spans):
    frame = pd.read_csv(path).fillna(0)
    weights = frame.filter(like="W").to_numpy() * 9.81e-3
    positions = np.cumsum(np.column_stack([np.zeros(len(frame)), frame.filter(like="S").to_numpy()]), axis=1)
    keep = weights.sum(axis=1) >= 2.9 * 9.81 - 1e-9
    weights, positions = weights[keep], positions[keep]
    total = weights.sum(axis=1, keepdims=True)
    offset = positions - (weights * positions).sum(axis=1, keepdims=True) / total
    ahead = np.cumsum(weights, axis=1) * positions - np.cumsum(weights * positions, axis=1)
    n, found = len(weights), {}
    top = -(-n // 10)
    overall, afresh = reduced(np.arange(1, n + 1) / (n + 1)), reduced(np.arange(1, top + 1) / (top + 1))
    for span in spans:
        x = np.sort((total / span * ((span + offset) / 2) ** 2 - ahead).max(axis=1))
        for case, values, eta in (("overall", x, overall), ("upper tail", x[-top:], overall[-top:]), ("extreme", x[-top:], afresh)):
            slope, intercept = np.polyfit(values, eta, 1)
            life, year, half, two, month, day = (reduced(1 - 1 / np.array([2e7, 3e5, 1.5e5, 5e4, 3e4, 1e3])) - intercept) / slope
            k = 1 - 30 / span
            found[case, span] = max(life, year + k * x.mean(), half + k * day, (1 + k) * month), two, np.pi / 6**0.5 / (np.euler_gamma - intercept)
    return found


def main(survey, results):
    start = time.perf_counter()
    found = statistics(survey, (50, 60, 70, 80))
    seconds = time.perf_counter() - start
    gap = 0
    for row in table(results, "Live Load"):
        ours = row["One-lane bias"] * row["Lane moment (kNm)"], row["Two-lane bias"] * row["Lane moment (kNm)"], row["COV"]
        gap = max(gap, *(abs(a / b - 1) for a, b in zip(ours, found[row["Case"], row["Span (m)"]])))
    print(f"pandas {pd.__version__} and numpy {np.__version__}: {seconds:.2f} s; largest relative difference {gap:.1e}")


main(*sys.argv[1:])
