"""Times as people read them. A time is seconds from the midnight that begins the first day."""

DAY_S = 86_400


def clock_text(time_s: float, *, seconds: bool = True) -> str:
    """`09:30:00`, with `+1` after it on the second day."""
    day, rest = divmod(round(time_s), DAY_S)
    text = f"{rest // 3600:02}:{rest // 60 % 60:02}"
    if seconds:
        text += f":{rest % 60:02}"
    return f"{text}{day:+}" if day else text


def duration_text(duration_s: float) -> str:
    """`42 s`, or `3:05` from 100 s up."""
    whole = round(duration_s)
    if abs(whole) < 100:
        return f"{whole} s"
    return f"{'-' if whole < 0 else ''}{abs(whole) // 60}:{abs(whole) % 60:02}"
