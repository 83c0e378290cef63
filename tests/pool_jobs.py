"""Work for the tests of the process pool, in a module that its workers can import."""

import os
import sys
import time


def obey(order):
    if order == "raise":
        raise ValueError("as\nordered")
    if order == "exit":
        sys.exit(3)
    if order == "crash":
        time.sleep(0.05)  # sooner, the pool may not know whose work died, and would call it a time-out
        os._exit(7)
    if order == "hang":
        time.sleep(600)
    if order == "unpicklable":
        return (item for item in ())
    return -order


def nap(seconds):
    time.sleep(seconds)
    return os.getpid()


class DiesOnArrival:
    """A job that kills each worker before the worker can say which chunk it took."""

    def __reduce__(self):
        return os._exit, (9,)


def first_of(orders):
    return obey(orders[0])


def add_second(orders, first):
    return first + obey(orders[1])
