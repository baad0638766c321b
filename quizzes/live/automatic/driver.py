"""The automatic driver. The engine drives a train by itself; this hands one over to it."""

from aspects import interlocking as il


def taken_over(layout: il.Layout, state: il.State, name: str) -> il.State:
    """Return the state in which a train that a person drove obeys the signals by itself.

    An instruction that waits is read back as it was given, and still needs its confirmation.
    """
    train = state.train(name)
    if train is None:
        return state
    train = train._replace(controls=None, wanted=None, goal=None)
    if not train.duties:
        train = train._replace(pantograph=True, breaker=True)
    return state.with_train(train)
