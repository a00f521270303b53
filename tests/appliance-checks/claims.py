"""What a check claims. Each claim that holds is printed, and the first that does not ends the check."""

import time

# Far more than anything takes, even in software on a busy machine.
PATIENCE = 300


def expect(claim, actual, expected):
    if actual != expected:
        raise AssertionError(f"{claim}: expected {expected!r}, got {actual!r}")
    print(f"   ok: {claim}")


def expect_in(claim, part, text):
    if part not in text:
        raise AssertionError(f"{claim}: expected {part!r} in {text!r}")
    print(f"   ok: {claim}")


def wait_for(what, condition):
    deadline = time.monotonic() + PATIENCE
    while not (result := condition()):
        if time.monotonic() > deadline:
            raise AssertionError(f"Gave up waiting for: {what}")
        time.sleep(0.3)
    return result
