package dev.hybrid.heuristic.fleet;

/** What a walk is after. Where penalties dwarf all costs, whom to serve and how are searched one after the other. */
enum Aim {
    /** The objective as it stands. */
    VALUE,
    /** Under dwarfing penalties, to serve as much as possible. Short routes count, since they leave room. */
    SERVING,
    /** Under dwarfing penalties, the least cost of serving as much. */
    ROUTING,
    /** The least cost of serving everybody, whatever their penalties. */
    ROUTING_ALL,
    /** The least travel among the plans of one value. */
    SHORTENING
}
