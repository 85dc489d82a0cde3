"""The ranges of the numbers that `stress` and `roads` take."""

from cavmerge.errors import InputError

MAX_SEED = 2**31 - 1_000


def check_whole_number(flag: str, value: object, least: int, most: int) -> None:
    if not isinstance(value, int) or isinstance(value, bool) or not least <= value <= most:
        raise InputError(f"{flag} {value} is not allowed: it must be a whole number from {least} to {most}")
