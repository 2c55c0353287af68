package dev.hybrid.verify.pricing;

/** The cheapest real route of a group for some customers. Its stops are in order, and may hold reloads. */
record ListedRoute(int group, int[] stops, long cost) {}
