package dev.hybrid.result;

import dev.hybrid.problem.Internal;

/**
 * A stop that the plan leaves out, and why.
 *
 * @param id the stop
 * @param unreachable whether it is proven that no plan at all can serve it; otherwise this plan has no room
 * @param constraint what blocks it: {@code capacity}, {@code length}, {@code windows}, {@code delays},
 *     {@code skills}, {@code shift}, {@code break}, {@code stops}, {@code travel}, {@code distance},
 *     {@code release}, {@code price} or {@code none}
 * @param reason the same in plain words
 */
public record Omission(String id, boolean unreachable, String constraint, String reason) {
    @Internal
    public Omission {}
}
