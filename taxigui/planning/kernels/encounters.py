"""Exactly when two aircraft that move in straight lines come too close."""

from __future__ import annotations

import math

from taxigui.planning.kernels.compiling import part


@part
def share_within(x: float, y: float, dx: float, dy: float, radius: float) -> tuple[float, float]:
    """The range of s in [0, 1] with |(x, y) + s·(dx, dy)| < radius; lo > hi if there is none."""
    a, b, c = dx * dx + dy * dy, x * dx + y * dy, x * x + y * y - radius * radius
    if a < 1e-12:
        return (0.0, 1.0) if c < 0 else (1.0, 0.0)
    discriminant = b * b - a * c
    if discriminant <= 0:
        return 1.0, 0.0
    root = math.sqrt(discriminant)
    return max(0.0, (-b - root) / a), min(1.0, (-b + root) / a)


@part
def unsafe_leads(
    x: float,
    y: float,
    ax: float,
    ay: float,
    own: float,
    bx: float,
    by: float,
    other: float,
    radius: float,
) -> tuple[float, float]:
    """How much later than the other's leg ours may not begin; lo > hi if it always may.

    Our leg A takes `own` and theirs, B, takes `other`; ours begins at C = (x, y) from theirs. At
    shares a and b of them the two are |C + aA - bB| apart, which happens at one instant if ours
    began b·other - a·own later. The unsafe (a, b) are an ellipse cut by the unit square, so that
    lead is least and greatest on the square's sides or where a level line touches the ellipse.
    """
    lo, hi = math.inf, -math.inf
    for side in (0.0, 1.0):
        b0, b1 = share_within(x + side * ax, y + side * ay, -bx, -by, radius)
        if b0 <= b1:
            lo, hi = min(lo, b0 * other - side * own), max(hi, b1 * other - side * own)
        a0, a1 = share_within(x - side * bx, y - side * by, ax, ay, radius)
        if a0 <= a1:
            lo, hi = min(lo, side * other - a1 * own), max(hi, side * other - a0 * own)
    determinant = bx * ay - ax * by
    if abs(determinant) > 1e-9:
        gx, gy = own * by - other * ay, other * ax - own * bx
        scale = radius / math.sqrt(gx * gx + gy * gy)
        for sign in (-scale, scale):
            dx, dy = sign * gx - x, sign * gy - y
            a, b = (bx * dy - by * dx) / determinant, (ax * dy - ay * dx) / determinant
            if 0 <= a <= 1 and 0 <= b <= 1:
                lo, hi = min(lo, b * other - a * own), max(hi, b * other - a * own)
    return lo, hi
