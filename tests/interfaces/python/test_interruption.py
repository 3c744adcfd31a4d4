"""A signal's handler runs during a long call, and what it raises ends the call."""

import signal
import sys
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest

import exacthull
from exacthull import convex_hull

SPHERE = np.random.default_rng(1).normal(size=(1_500_000, 3))
SPHERE /= np.linalg.norm(SPHERE, axis=1, keepdims=True)
CIRCLE = SPHERE[:200_000, :2] / np.linalg.norm(SPHERE[:200_000, :2], axis=1, keepdims=True)
BALL = convex_hull(SPHERE[:20_000])
QUERIES = np.broadcast_to([1.0, 2.0, 3.0], (20_000_000, 3))

CALLS = {
    "hull": lambda: convex_hull(SPHERE),
    "jarvis": lambda: convex_hull(CIRCLE, algorithm="jarvis"),
    "threads": lambda: exacthull.convex_hulls(
        SPHERE, offsets=[0, 9, 750_000, len(SPHERE)], threads=2
    ),
    "enclosing": lambda: BALL.enclosing(max_gap=Fraction(1, 10**4)),
    "any dimension": lambda: exacthull.convex_hull_d(SPHERE[:4000].reshape(-1, 12)),
    "half-spaces": lambda: exacthull.half_space_intersection(SPHERE, np.ones(len(SPHERE))),
    "queries": lambda: BALL.signed_distance(QUERIES),
}


def interrupted(call):
    """A call that does not listen lets the handler run only once, at its end."""
    heard = []

    def handler(number, frame):
        heard.append((frame, frame.f_lasti))
        if heard[-3:] == [heard[-1]] * 3:
            signal.setitimer(signal.ITIMER_REAL, 0)
            raise KeyboardInterrupt

    before = signal.signal(signal.SIGALRM, handler)
    signal.setitimer(signal.ITIMER_REAL, 0.01, 0.01)
    try:
        with pytest.raises(KeyboardInterrupt):
            call()
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, before)
        heard.clear()


@pytest.mark.parametrize("name", CALLS)
def test_a_long_call_is_interrupted(name):
    interrupted(CALLS[name])
    assert convex_hull(np.eye(3)).area == pytest.approx(3**0.5 / 2)


def test_nothing_is_left_behind():
    def state():
        lines = Path("/proc/self/status").read_text().splitlines()
        status = dict(line.split(":", 1) for line in lines)
        return int(status["VmSize"].split()[0]) * 1024, int(status["Threads"])

    interrupted(CALLS["threads"])
    (memory, threads), references = state(), sys.getrefcount(SPHERE)
    for _ in range(6):
        interrupted(CALLS["threads"])
    assert state()[0] < memory + 4 * SPHERE.nbytes and state()[1] == threads
    assert sys.getrefcount(SPHERE) == references
