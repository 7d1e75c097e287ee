"""The rule for repeating a timing, which native.rs and node.mjs follow too."""


def wants_another_run(times: list[float]) -> bool:
    """Run at least 5 times and for half a second, but start no run after 5 seconds."""
    return sum(times) < 0.5 or (len(times) < 5 and sum(times) < 5)
